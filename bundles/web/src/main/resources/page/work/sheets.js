// The tables of an answer and of the network, with the items that each row is about.
import { d3 } from '../d3.js';
import { keyOf } from '../graph.js';
import { short } from '../numbers.js';
import { cutsOf, tablesOf } from '../scene.js';

/** @import { Graph, Item } from '../graph.js' */
/** @typedef {{ cells: Cell[], keys: string[] }} Row */
/** @typedef {{ title: string, note?: string, headings: string[], rows: Row[], size: number, part?: TablePart }} Sheet */

const collator = new Intl.Collator('en', { numeric: true });

/** The quantities that an element may have, with their headings. @type {[keyof Drawn, string][]} */
const QUANTITIES = [
  ['q', 'Chance down'],
  ['failure-rate', 'Failures a year'],
  ['failures-per-km', 'Failures per km and year'],
  ['mtbf', 'Hours between failures'],
  ['mttr', 'Hours to repair'],
  ['demand', 'Demand'],
  ['supply', 'Supply'],
  ['customers', 'Customers'],
  ['capacity', 'Capacity'],
  ['length', 'Length'],
  ['radius', 'Radius'],
  ['cost', 'Cost'],
];

/** @param {string} text @returns {Cell} */
const textCell = (text) => ({ type: 'text', values: [text], text });

/** @param {unknown} value @returns {Cell} */
function numberCell(value) {
  const number = Number(value);
  return { type: 'number', values: [number], text: Number.isNaN(number) ? String(value ?? '') : short(number, 4) };
}

/** @param {string} title @param {string[]} headings @param {Row[]} rows @returns {Sheet} */
const sheetOf = (title, headings, rows) => ({ title, headings, rows, size: rows.length });

/** @type {WeakMap<Graph, Sheet[]>} */
const inventories = new WeakMap();

/** @param {Graph} graph */
function inventoryOf(graph) {
  /** @param {string} title @param {Item[]} items @param {string} heading @param {(item: Item) => Cell} last */
  const listing = (title, items, heading, last) => {
    const present = QUANTITIES.filter(([key]) => items.some(({ data }) => key in data));
    const hasNames = items.some(({ id, name }) => id !== name);
    const cells = (/** @type {Item} */ item) => [
      ...(hasNames ? [textCell(item.name)] : []),
      textCell(item.id),
      ...present.map(([key]) => numberCell(item.data[key])),
      last(item),
    ];
    const headings = [...(hasNames ? ['Name'] : []), 'Id', ...present.map(([, words]) => words), heading];
    return sheetOf(
      title,
      headings,
      items.map((item) => ({ cells: cells(item), keys: [item.key] })),
    );
  };
  const sheets = inventories.get(graph) ?? [
    listing('Nodes', graph.nodes, 'Links', ({ links }) => numberCell(links.length)),
    listing('Links', graph.links, 'Hazards', ({ hazards }) => textCell(hazards.map(({ id }) => id).join('; '))),
    listing('Hazards', graph.hazards, 'Members', ({ members }) => numberCell(members.length)),
  ];
  inventories.set(graph, sheets);
  return sheets;
}

/** @param {Graph | undefined} graph @param {FinishedStep | undefined} step @returns {Sheet[]} */
export function sheetsOf(graph, step) {
  const cuts = step ? cutsOf(step.result) : [];
  const cutKeys = cuts.map(({ elements }) => elements.map(({ kind, id }) => keyOf(kind, id)));
  const sections = step?.result.sections;
  /** @type {Sheet[]} */
  const sheets = tablesOf(step).map((part, index) => {
    const section = sections?.find(({ title }) => title === part.title);
    const keysOf = (/** @type {number} */ row) =>
      section?.id === 'cuts' ? cutKeys[row] : part.elements?.[row].map(([kind, id]) => keyOf(kind, id));
    const rows = part.rows.map((cells, row) => ({ cells, keys: keysOf(row) ?? [] }));
    return { title: part.title || `Table ${index + 1}`, note: section?.note, headings: part.headings, rows, size: part.size, part };
  });
  if (!sections) {
    const names = (/** @type {string[]} */ keys) =>
      graph
        ?.all(keys)
        .map(({ name }) => name)
        .join('; ') ?? '';
    const rows = cuts.map(({ probability, share }, i) => ({
      cells: [textCell(names(cutKeys[i])), numberCell(probability), numberCell(100 * share)],
      keys: cutKeys[i],
    }));
    sheets.push(sheetOf('The likeliest ways to fail', ['Down at the same time', 'Chance', 'Share of the risk (%, about)'], rows));
  }
  const own = graph ? inventoryOf(graph) : [];
  const renamed = (/** @type {Sheet} */ sheet) =>
    own.some(({ title }) => title === sheet.title) ? { ...sheet, title: `${sheet.title} found` } : sheet;
  return [...sheets.map(renamed), ...own].filter(({ rows }) => rows.length > 0);
}

/** @param {Cell} cell */
export const isNumeric = ({ type }) => type === 'number' || type === 'interval';

/** Cells with no number come last in either direction. @param {Row[]} rows @param {number} column @param {1 | -1} direction */
export function sorted(rows, column, direction) {
  const number = (/** @type {Cell} */ { values }) => Number(values[0] ?? Number.NaN);
  return rows.toSorted(({ cells: { [column]: a } }, { cells: { [column]: b } }) => {
    if (!isNumeric(a)) return direction * collator.compare(a.text, b.text);
    return +Number.isNaN(number(a)) - +Number.isNaN(number(b)) || direction * d3.ascending(number(a), number(b)) || 0;
  });
}

/** Rows as CSV, with every digit and both ends of an interval. No text can become a formula. @param {Sheet} sheet @param {Row[]} rows */
export function csvOf({ headings, rows: [first] }, rows) {
  const guarded = (/** @type {string} */ text) => (/^[=+\-@\t\r'#%/]/.test(text) ? `'${text}` : text);
  const flat = (/** @type {Cell} */ cell) =>
    isNumeric(cell) ? cell.values.map((value) => (Number.isNaN(Number(value ?? Number.NaN)) ? '' : String(value))) : [guarded(cell.text)];
  const heads = headings.flatMap((heading, i) =>
    first.cells[i].type === 'interval' ? [heading, `${heading}, lower`, `${heading}, upper`] : [heading],
  );
  return `\ufeff${d3.csvFormatRows([heads.map(guarded), ...rows.map(({ cells }) => cells.flatMap(flat))])}\n`;
}
