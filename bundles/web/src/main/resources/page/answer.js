// A finished step as cards. Figures come from the engine's own text, whose rounding never overstates what is known.
import { Chart } from './chart.js';
import { card, h, notice, table } from './dom.js';
import { heatColour } from './map-style.js';
import { doubtOf, duration, short } from './numbers.js';
import { blocksOf, drawBlock } from './text.js';

const HEADLINES = ['Reliability', 'Expected value', 'Mean life'];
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
  const blocks = blocksOf(text);
  const rows = new Map(blocks.map(({ label, lines }) => [label, lines.join(' ')]));
  const details = blocks.filter(({ label }) => !known.includes(label)).map(drawBlock);
  const ranked = Array.isArray(result.elements) && ranking(result.elements);
  return [
    estimate && answer(estimate, rows, result),
    result.warnings.map((warning) => notice('warning', warning)),
    ranked,
    details.length > 0 && (ranked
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
  const [[title, value] = ['Value', short(estimate.value, 6)], ...others] = pairs(HEADLINES);
  const saysTheSame = title.toLowerCase().replace(' ', '-') === estimate.measure;
  return h('section', { className: 'card answer' },
    h('h2', {}, saysTheSame ? title : `${title} · ${estimate.measure}`, guaranteeBadge(estimate)),
    h('p', { className: 'headline' }, withInterval(value.replace(` (${estimate.measure})`, ''))),
    list('figures', [...pairs(FIGURES), ...others]),
    list('notes', [...pairs(NOTES), ['Time', duration(seconds)], ['Plugins', plugins.map(({ id, version }) => `${id} ${version}`).join(', ')]]));
}

/** The elements come ranked: where criticalities are uncertain, by what is sure of them. */
function ranking(elements) {
  const top = elements.filter(({ criticality }) => criticality > 0).slice(0, MOST_RANKED);
  const most = elements.reduce((greatest, { criticality }) => (criticality > greatest ? criticality : greatest), 0);
  return top.length > 0 && card('What matters most', table(['Element', '', 'Criticality'], top.map(({ name, id, criticality, intervals }) => {
    const share = criticality / most;
    const bar = h('i', { style: { width: `${100 * share}%`, background: heatColour(share) } });
    const doubt = doubtOf(intervals?.criticality);
    return [name ?? id, h('span', { className: 'track' }, bar), [short(criticality), doubt && h('small', {}, doubt)]];
  })));
}
