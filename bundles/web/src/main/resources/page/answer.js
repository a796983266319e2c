// A finished step as cards, drawn from its parts. Figures are in the engine's words, whose rounding never overstates what is known.
import { Chart } from './chart.js';
import { card, h, notice, table } from './dom.js';
import { heatColour } from './map-style.js';
import { doubtOf, range, short } from './numbers.js';

/** @import { Child } from './dom.js' */

const MOST_RANKED = 8;
const MOST_ROWS = 1000;

/** The result that holds the step's value: its own, or the one within it. @param {Result} result */
export const estimateOf = (result) =>
  /** @type {Estimate | undefined} */ ([result, result.result].find((candidate) => candidate?.guarantee));

/** @param {Estimate} estimate */
export const guaranteeBadge = ({ guarantee }) => h('span', { className: `badge ${guarantee}` }, guarantee);

/** As an image, a plot can run no script. @param {string} svg @param {string} alt */
export const plotOf = (svg, alt) => card('', h('img', { className: 'plot', alt, src: `data:image/svg+xml,${encodeURIComponent(svg)}` }));

/** A job that netrel 1.0 stored has only text. @param {FinishedStep} step @returns {Part[]} */
export const partsOf = ({ parts, text }) => parts ?? [{ type: 'text', text: text.join('\n') }];

/** All that a step has, as a report shows it. @param {FinishedStep} step @returns {Child[]} */
export function cardsOf(step) {
  const { result, trace } = step;
  const parts = partsOf(step);
  const answer = answerOf(result, parts, true);
  const ranked = parts
    .filter((part) => part.type === 'table')
    .map(ranking)
    .filter(Boolean);
  const details = detailsOf(parts, Boolean(answer));
  return [
    answer,
    result.warnings.map((warning) => notice('warning', warning)),
    ranked,
    details.length > 0 &&
      (ranked.length > 0
        ? h('details', { className: 'card' }, h('summary', {}, 'All figures'), details)
        : card(result.optimiser ? 'Design' : 'Details', details)),
    plotsOf(parts),
    new Chart(trace).element,
    inputsOf(result),
  ];
}

/** @param {Part[]} parts */
export const plotsOf = (parts) => parts.filter((part) => part.type === 'series').map(({ svg, title }) => plotOf(svg, title));

/** @param {FigurePart} figure */
const wordsOf = ({ value, unit }) => [value.text, unit].filter(Boolean).join(' ');

/** @param {FigurePart} figure */
const sentenceOf = (figure) => wordsOf(figure) + figure.note.replace(/^(?=[^,])/, ' ');

/** @param {string} className @param {Child[][]} items */
const list = (className, items) =>
  h(
    'dl',
    { className },
    items.map(([label, value]) => h('div', {}, h('dt', {}, label), h('dd', {}, value))),
  );

/** The card with the step's answer, if it has one. @param {Result} result @param {Part[]} parts */
export function answerOf(result, parts, isUnfolded = false) {
  const estimate = estimateOf(result);
  const figures = (/** @type {string} */ role) => parts.filter((part) => part.type === 'figure').filter((figure) => figure.role === role);
  const stacked = (/** @type {FigurePart} */ figure) => [
    wordsOf(figure),
    h('small', {}, figure.note.replace(/^, /, '').replace(`(${estimate?.measure})`, '').trim()),
  ];
  const [first, ...others] = figures('headline');
  // Where only text tells of the value, the fields give it.
  const headline = first ? stacked(first) : estimate && Number.isFinite(estimate.value) && range(estimate.failure ?? estimate);
  if (!headline) return undefined;
  const title = first?.label ?? (estimate?.failure ? 'Failure probability' : 'Value');
  const saysTheSame = !estimate || title.toLowerCase().replace(' ', '-') === estimate.measure;
  const plugins = result.plugins.map(({ id, version }) => `${id} ${version}`).join(', ');
  return h(
    'section',
    { className: 'card answer' },
    h('h2', {}, saysTheSame ? title : `${title} · ${estimate.measure}`, estimate && guaranteeBadge(estimate)),
    h('p', { className: 'headline' }, headline),
    list(
      'figures',
      [...figures('key'), ...others].map((figure) => [figure.label, stacked(figure)]),
    ),
    h(
      'details',
      { open: isUnfolded },
      h('summary', {}, 'How it was found'),
      list('notes', [...figures('method').map((figure) => [figure.label, sentenceOf(figure)]), ['Plugins', plugins]]),
    ),
  );
}

/**
 * What the answer's card and the plots leave. Neighbouring lines of text make one block, and a figure takes in those without a label below it.
 * @param {Part[]} parts @param {boolean} hasAnswer
 */
export function detailsOf(parts, hasAnswer) {
  /** @type {{ part: Part, lines: string[] }[]} */
  const blocks = [];
  for (const part of parts) {
    if (part.type === 'series' || (part.type === 'figure' && part.role !== 'detail' && hasAnswer)) continue;
    const last = blocks.at(-1);
    const line = part.type === 'table' ? '' : part.type === 'figure' ? sentenceOf(part) : part.text;
    if (part.type === last?.part.type && (part.type === 'text' || (part.type === 'figure' && !part.label))) last.lines.push(line);
    else blocks.push({ part, lines: [line] });
  }
  return blocks
    .map(({ part, lines }) => {
      if (part.type === 'table') return sheetOf(part);
      if (part.type === 'figure') return h('dl', { className: 'row' }, h('dt', {}, part.label), h('dd', {}, lines.join('\n')));
      return lines.join('').trim() && h('pre', { tabIndex: 0 }, lines.join('\n').replace(/^\n+|\n+$/g, ''));
    })
    .filter(Boolean);
}

/** @param {TablePart} part */
function sheetOf({ title, headings, rows, size }) {
  const shown = rows.slice(0, MOST_ROWS);
  return h(
    'div',
    { className: 'sheet', tabIndex: 0 },
    title && h('p', { className: 'muted' }, title),
    table(
      headings,
      shown.map((row) => row.map((cell) => cell.text)),
    ),
    size > shown.length && h('p', { className: 'muted' }, `The first ${shown.length} of ${size} rows.`),
  );
}

/** The first rows of a ranked table as bars. @param {TablePart} part */
function ranking({ title, headings, rows, rankedBy }) {
  const scored = (rankedBy < 0 ? [] : rows)
    .map((row) => ({ name: row[0], scores: row[rankedBy].values.map(Number) }))
    .filter(({ scores: [score] }) => Number.isFinite(score) && score > 0);
  const most = Math.max(...scored.map(({ scores: [score] }) => score));
  return (
    scored.length > 0 &&
    card(
      title,
      table(
        [headings[0], '', headings[rankedBy]],
        scored.slice(0, MOST_RANKED).map(({ name, scores: [score, lower, upper] }) => {
          const bar = h('i', { style: { width: `${(100 * score) / most}%`, background: heatColour(score / most) } });
          return [
            name.type === 'element' ? name.values[2] : name.text,
            h('span', { className: 'track' }, bar),
            [short(score), h('small', {}, doubtOf({ lower, upper }))],
          ];
        }),
      ),
    )
  );
}

/** @param {Result} result */
export function inputsOf({ inputs }) {
  if (!inputs?.version || !inputs.options) return undefined;
  const typed = (/** @type {StepInputs} */ { command, options }) =>
    [command, ...Object.entries(options).map(([name, value]) => `--${name} ${value}`)].join(' ');
  return card(
    'Inputs',
    list('inputs', [
      ...inputs.files.map(({ name, sha256 }) => ['File', [name, sha256 && h('small', {}, `SHA-256 ${sha256}`)]]),
      ...(inputs.earlierSteps ?? []).map((earlier, index) => [`Step ${index + 1}`, typed(earlier)]),
      ['Command', typed(inputs)],
      ['Version', `netrel ${inputs.version}`],
    ]),
  );
}
