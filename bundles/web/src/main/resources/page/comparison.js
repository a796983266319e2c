import { estimateOf, guaranteeBadge } from './answer.js';
import { card, h, table } from './dom.js';
import { duration, range } from './numbers.js';

/** An entry has a name, and a result or the reason for none. @typedef {{ name: string, result?: Result, reason?: string }} Entry */

/** Answers on one axis, narrowest first. @param {string} title @param {Entry[]} entries */
export function comparison(title, entries) {
  const answered = entries
    .flatMap(({ name, result }) => {
      const estimate = result && estimateOf(result);
      const interval = estimate?.failure ?? estimate;
      return estimate && interval ? [{ name, estimate, interval, width: interval.upper - interval.lower }] : [];
    })
    .sort((a, b) => a.width - b.width || a.estimate.seconds - b.estimate.seconds);
  const refused = entries.filter((entry) => !entry.result);
  const bar = barsFor(answered.map(({ interval }) => interval));
  const rows = answered.map(({ name, estimate, interval }) => [
    [name, h('br'), guaranteeBadge(estimate)],
    [range(interval), bar(interval)],
    duration(estimate.seconds),
  ]);
  const element = card(
    title,
    rows.length > 0 && table(['Estimator', answered[0].estimate.failure ? 'Failure probability' : 'Value', 'Time'], rows),
    refused.length > 0 &&
      h(
        'details',
        { open: rows.length === 0 },
        h('summary', {}, `${refused.length} gave no answer`),
        refused.map(({ name, reason }) => h('p', { className: 'muted' }, h('strong', {}, name), ` ${reason}`)),
      ),
  );
  element.classList.add('comparison');
  return element;
}

/** Draws intervals on one axis. It spans the narrower ones, so that one very wide interval does not flatten the rest. @param {Interval[]} narrowestFirst */
function barsFor(narrowestFirst) {
  const spanned = narrowestFirst.slice(0, Math.ceil(narrowestFirst.length * 0.8));
  const least = Math.min(...spanned.map(({ lower }) => lower));
  const span = Math.max(...spanned.map(({ upper }) => upper)) - least;
  const agree = span <= Math.abs(least) * 1e-9;
  const percent = (/** @type {number} */ end) => {
    const offset = agree ? Math.sign(Math.trunc((end - least) / (Math.abs(least) * 1e-9)) || 0) : (end - least) / span - 0.5;
    return Math.max(0, Math.min(100, 50 + 80 * offset));
  };
  return (/** @type {Interval} */ { lower, upper }) =>
    h(
      'span',
      { className: 'track' },
      h('i', { style: { marginLeft: `${percent(lower)}%`, width: `${percent(upper) - percent(lower)}%` } }),
    );
}
