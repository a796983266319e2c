import { guaranteeBadge } from './answer.js';
import { button, card, h, table } from './dom.js';
import { duration, range } from './numbers.js';

const intervalOf = (result) => result.failure ?? result;

/** Answers on one axis, narrowest first. An entry has a name, and a result or the reason for none. */
export function comparison(title, entries, onOpen) {
  const width = ({ result }) => intervalOf(result).upper - intervalOf(result).lower;
  const answered = entries.filter((entry) => entry.result)
    .sort((a, b) => width(a) - width(b) || a.result.seconds - b.result.seconds);
  const refused = entries.filter((entry) => !entry.result);
  const bar = barsFor(answered.map(({ result }) => intervalOf(result)));
  const rows = answered.map((entry) => [
    [onOpen ? button(entry.name, () => onOpen(entry), { className: 'link' }) : entry.name, h('br'), guaranteeBadge(entry.result)],
    [range(intervalOf(entry.result)), bar(intervalOf(entry.result))],
    duration(entry.result.seconds),
  ]);
  const element = card(title,
    rows.length > 0 && table(['Estimator', answered[0].result.failure ? 'Failure probability' : 'Value', 'Time'], rows),
    refused.length > 0 && h('details', { open: rows.length === 0 },
      h('summary', {}, `${refused.length} gave no answer`),
      refused.map(({ name, reason }) => h('p', { className: 'muted' }, h('strong', {}, name), ` ${reason}`))));
  element.classList.add('comparison');
  return element;
}

/** Draws intervals on one axis. It spans the narrower ones, so that one very wide interval does not flatten the rest. */
function barsFor(narrowestFirst) {
  const spanned = narrowestFirst.slice(0, Math.ceil(narrowestFirst.length * 0.8));
  const least = Math.min(...spanned.map(({ lower }) => lower));
  const span = Math.max(...spanned.map(({ upper }) => upper)) - least;
  const agree = span <= Math.abs(least) * 1e-9;
  const percent = (end) => {
    const offset = agree ? Math.sign(Math.trunc((end - least) / (Math.abs(least) * 1e-9)) || 0) : (end - least) / span - 0.5;
    return Math.max(0, Math.min(100, 50 + 80 * offset));
  };
  return ({ lower, upper }) => h('span', { className: 'track' },
    h('i', { style: { marginLeft: `${percent(lower)}%`, width: `${percent(upper) - percent(lower)}%` } }));
}
