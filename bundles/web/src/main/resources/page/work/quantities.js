// The values of an element that the inspector edits.
import { short } from '../numbers.js';

/** @import { Graph, Item } from '../graph.js' */
/** @typedef {{ key: keyof Drawn, label: string, unit?: string, kinds: Kind[], onlyIfGiven?: boolean }} Quantity */

/** @type {Kind[]} */
const ALL = ['node', 'link', 'hazard'];

/** Stands for the network's own unit. */
const OF_DEMAND = 'demand';

/** @type {Quantity[]} */
const QUANTITIES = [
  { key: 'q', label: 'Chance that it is down', unit: '0 to 1, or %', kinds: ALL },
  { key: 'failure-rate', label: 'Failures', unit: 'per year', kinds: ALL, onlyIfGiven: true },
  { key: 'failures-per-km', label: 'Failures', unit: 'per km and year', kinds: ALL, onlyIfGiven: true },
  { key: 'mtbf', label: 'Time between failures', unit: 'hours', kinds: ALL, onlyIfGiven: true },
  { key: 'mttr', label: 'Time to repair', unit: 'hours', kinds: ALL },
  { key: 'demand', label: 'Demand', unit: OF_DEMAND, kinds: ['node'] },
  { key: 'supply', label: 'Supply', unit: OF_DEMAND, kinds: ['node'] },
  { key: 'customers', label: 'Customers', kinds: ['node'], onlyIfGiven: true },
  { key: 'radius', label: 'Sensing radius', unit: 'km, or units of x and y', kinds: ['node'], onlyIfGiven: true },
  { key: 'capacity', label: 'Capacity', unit: OF_DEMAND, kinds: ['link'] },
];

/** @param {Graph} graph @param {Pick<Item, 'kind' | 'data'>} item */
export const quantitiesOf = (graph, { kind, data }) =>
  QUANTITIES.filter(({ key, kinds, onlyIfGiven }) => kinds.includes(kind) && (!onlyIfGiven || key in data)).map((quantity) =>
    quantity.unit === OF_DEMAND ? { ...quantity, unit: graph.drawing.attributes?.['demand-unit'] } : quantity,
  );

/** @param {unknown} value */
export const shown = (value) => (value === undefined ? '' : Number.isNaN(Number(value)) ? String(value) : short(Number(value), 6));

/** Why a text is no value for a quantity, if it is not. @param {string} key @param {string} text */
export function faultIn(key, text) {
  const [, digits, percent] = /^((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(%?)$/i.exec(text) ?? [];
  const value = Number(digits) / (percent ? 100 : 1);
  if (!text || (key === 'supply' && text === 'unlimited')) return undefined;
  if (key === 'q') return value <= 1 ? undefined : 'Give a number from 0 to 1, such as 0.001, or a percentage.';
  return Number.isFinite(value) && !percent ? undefined : 'Give a number of 0 or more, such as 12 or 0.5.';
}
