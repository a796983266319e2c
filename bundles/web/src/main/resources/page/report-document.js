// An audit as a document to read and print: plain words, the map, the tables, and what it all rests on.
import { h } from './dom.js';

/**
 * @typedef {{ text: string, type: string, values: unknown[] }} Cell
 * @typedef {{ type: string, title?: string, headings: string[], rows: Cell[][], size: number, rankedBy: number, heat?: unknown[] }} Table
 * @typedef {{ id: string, title: string, summary: string, note: string, figures: { label: string, text: string }[] }} Section
 * @typedef {{ command: string, options: Record<string, unknown> }} Command
 * @typedef {Command & { version: string, files: { name: string, sha256?: string }[], earlierSteps?: Command[] }} Inputs
 * @typedef {object} Audit
 * @property {{ name: string, nodes: number, links: number }} network
 * @property {string} reason
 * @property {Section[]} sections
 * @property {{ text: string }[]} missing
 * @property {{ text: string }[]} unused
 * @property {string[]} assumptions
 * @property {string[]} warnings
 * @property {Inputs} [inputs]
 * @typedef {{ result: Audit, parts: Table[] }} Step
 */

/** A table prints this many rows, unless the reader has asked for all. */
const FIRST_ROWS = 10;

/** @param {{ result: { sections?: unknown, assumptions?: unknown } }} step */
export const isDocument = ({ result }) => Array.isArray(result.sections) && Array.isArray(result.assumptions);

/**
 * @param {Step} step
 * @param {string} date
 * @param {(coloured: Table | undefined) => HTMLElement | undefined} mapOf draws the network in the colours of a table
 * @returns {HTMLElement}
 */
export function documentOf({ result, parts }, date, mapOf) {
  const { network, reason, sections, missing, unused, assumptions, warnings, inputs } = result;
  const [first, ...rest] = sections;
  const coloured = parts.findLast((part) => part.heat);
  const map = mapOf(coloured);
  const told = unused.map(({ text }) => text);
  /** @param {Section} section */
  const tableOf = ({ title }) => parts.find((part) => part.type === 'table' && part.title === title);
  return h('article', { className: 'document' },
    h('header', {},
      h('p', { className: 'kicker' }, 'Reliability audit'),
      h('h1', {}, network.name),
      h('p', { className: 'note' }, `${grouped(network.nodes)} nodes and ${grouped(network.links)} links · ${date}`)),
    first && h('p', { className: 'lead' }, first.summary),
    bullets(rest.map(({ summary }) => summary)),
    h('p', { className: 'note' }, withOptions(reason)),
    missing.length > 0 && h('aside', {}, h('h2', {}, 'What this audit cannot tell yet'), bullets(missing.map(({ text }) => text))),
    map && h('figure', {}, map, coloured && h('figcaption', { className: 'note' }, `The colours follow the table “${coloured.title}”.`)),
    sections.map((section) => sectionOf(section, tableOf(section))),
    block('Assumptions', bullets([...assumptions, ...told])),
    warnings.some((text) => !told.includes(text)) && block('Warnings', bullets(warnings.filter((text) => !told.includes(text)))),
    inputs && block('Inputs', inputsOf(inputs)));
}

/** @param {number} count */
const grouped = (count) => count.toLocaleString('en');

/** @type {(title: string, ...content: unknown[]) => HTMLElement} */
const block = (title, ...content) => h('section', {}, h('h2', {}, title), content);

/** @param {string[]} texts */
const bullets = (texts) => texts.length > 0 && h('ul', {}, texts.map(withOptions).map((text) => h('li', {}, text)));

/** @param {string} text */
const withOptions = (text) => text.split(/((?<![\w-])--[a-z][a-z-]*)/).map((piece, i) => (i % 2 ? h('code', {}, piece) : piece));

/** @param {[string, unknown][]} pairs */
const definitions = (pairs) => h('dl', {}, pairs.map(([term, value]) => h('div', {}, h('dt', {}, term), h('dd', {}, value))));

/**
 * @param {Section} section
 * @param {Table | undefined} table
 */
function sectionOf({ title, note, figures }, table) {
  return (table || figures.length > 0) && block(title,
    note && h('p', { className: 'note' }, note),
    figures.length > 0 && definitions(figures.map(({ label, text }) => [label, text])),
    table && sheetOf(table));
}

/** @param {Table} table */
function sheetOf({ title, headings, rows, size }) {
  const alignments = rows[0].map(({ type }) => (type === 'number' || type === 'interval' ? `amount ${type}` : ''));
  /** @param {Cell[]} cells */
  const rowOf = (cells) => h('tr', {}, cells.map(({ text }, i) => h('td', { className: alignments[i] }, text)));
  const body = h('tbody', {}, rows.slice(0, FIRST_ROWS).map(rowOf));
  /** @param {number} shown */
  const extent = (shown) => (shown < size ? `The first ${grouped(shown)} of ${grouped(size)}. ` : '');
  const caption = h('span', {}, extent(FIRST_ROWS));
  const more = h('button', {
    type: 'button',
    onclick: () => {
      body.append(...rows.slice(FIRST_ROWS).map(rowOf));
      caption.textContent = extent(rows.length);
      more.remove();
    },
  }, rows.length < size ? `Show ${grouped(rows.length)}` : 'Show all');
  return [
    h('div', { className: 'rows', tabIndex: 0, role: 'group', 'aria-label': title },
      h('table', {}, h('thead', {}, h('tr', {}, headings.map((heading, i) => h('th', { scope: 'col', className: alignments[i] }, heading)))), body)),
    size > FIRST_ROWS && h('p', { className: 'note' }, caption, more),
  ];
}

/** @param {Inputs} inputs */
function inputsOf({ version, files, earlierSteps = [], ...step }) {
  /** @param {Command} typed */
  const words = ({ command, options }) => h('code', {}, [command, ...Object.entries(options).map(([name, value]) => `--${name} ${value}`)].join(' '));
  /** @type {[string, unknown][]} */
  const pairs = [];
  for (const { name, sha256 } of files) pairs.push(['File', [name, sha256 && h('small', {}, `SHA-256 ${sha256}`)]]);
  for (const [index, earlier] of earlierSteps.entries()) pairs.push([`Step ${index + 1}`, words(earlier)]);
  return definitions([...pairs, ['Command', words(step)], ['Version', `netrel ${version}`]]);
}
