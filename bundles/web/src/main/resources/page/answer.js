// A finished step as cards. Figures come from the engine's own text, whose rounding never overstates what is known.
import { Chart } from './chart.js';
import { card, h, notice, table } from './dom.js';
import { heatColour } from './map-style.js';
import { duration, short } from './numbers.js';

const LABEL_WIDTH = 21;
const HEADLINES = ['Reliability', 'Expected value'];
const FIGURES = ['Failure probability', 'Nines', 'Downtime per year', 'Shortfall', 'Threshold'];
const NOTES = ['Guarantee', 'Method', 'Search'];
const SHOWN_ELSEWHERE = ['Time', 'Network'];
const MOST_RANKED = 8;

/** The result that holds the step's value: its own, or the one within it. */
export const estimateOf = (result) => [result, result.result].find((candidate) => candidate?.guarantee);

export const guaranteeBadge = ({ guarantee }) => h('span', { className: `badge ${guarantee}` }, guarantee);

export function cardsOf({ result, text, trace }) {
  const estimate = estimateOf(result);
  const known = estimate ? [...HEADLINES, ...FIGURES, ...NOTES, ...SHOWN_ELSEWHERE] : [];
  const labelOf = (line) => line.slice(0, LABEL_WIDTH).trimEnd();
  const rows = new Map(text.map((line) => [labelOf(line), line.slice(LABEL_WIDTH)]));
  const rest = text.filter((line) => !known.includes(labelOf(line))).join('\n').trim();
  const ranked = Array.isArray(result.elements) && ranking(result.elements);
  const details = rest && h('pre', { tabIndex: 0 }, rest);
  return [
    estimate && answer(estimate, rows, result),
    result.warnings.map((warning) => notice('warning', warning)),
    ranked,
    details && (ranked
      ? h('details', { className: 'card' }, h('summary', {}, 'All figures'), details)
      : card(result.optimiser ? 'Design' : 'Details', details)),
    new Chart(trace).element,
  ];
}

/** Sets a figure's interval on a smaller line of its own. */
function withInterval(text) {
  const [figure, interval] = text.split(/,? (?=between |at time )/);
  return [figure, interval && h('small', {}, interval)];
}

function answer(estimate, rows, { plugins, seconds }) {
  const pairs = (labels) => labels.filter((label) => rows.has(label)).map((label) => [label, rows.get(label)]);
  const list = (className, items) => h('dl', { className }, items.map(([label, value]) => h('div', {}, h('dt', {}, label), h('dd', {}, className === 'figures' ? withInterval(value) : value))));
  const [title, value] = pairs(HEADLINES)[0] ?? ['Value', String(estimate.value)];
  return h('section', { className: 'card answer' },
    h('h2', {}, `${title} · ${estimate.measure}`, guaranteeBadge(estimate)),
    h('p', { className: 'headline' }, withInterval(value.replace(` (${estimate.measure})`, ''))),
    list('figures', pairs(FIGURES)),
    list('notes', [...pairs(NOTES), ['Time', duration(seconds)], ['Plugins', plugins.map(({ id, version }) => `${id} ${version}`).join(', ')]]));
}

function ranking(elements) {
  const top = elements.filter(({ criticality }) => criticality > 0).sort((a, b) => b.criticality - a.criticality).slice(0, MOST_RANKED);
  return top.length > 0 && card('What matters most', table(['Element', '', 'Criticality'], top.map(({ name, id, criticality }) => {
    const share = criticality / top[0].criticality;
    const bar = h('i', { style: { width: `${100 * share}%`, background: heatColour(share) } });
    return [name ?? id, h('span', { className: 'track' }, bar), short(criticality)];
  })));
}
