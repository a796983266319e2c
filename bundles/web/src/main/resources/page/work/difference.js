// Two answers compared, in words that claim no more than their intervals allow.
import { range, short } from '../numbers.js';

const ROUNDING = 1e-9;

/** What goes wrong, which keeps its digits where the value does not. @param {Estimate} estimate @returns {Interval} */
export const lossOf = (estimate) => estimate.failure ?? estimate.shortfall ?? estimate;

/** @param {Estimate} estimate */
export const lossName = ({ failure, shortfall, unit }) =>
  failure ? 'Failure probability' : `${shortfall ? 'Expected loss' : 'Value'}${unit ? ` (${unit})` : ''}`;

/** With enough digits to tell it from another. @param {Estimate} estimate */
export function lossText(estimate, other = estimate) {
  const digits = [3, 4, 5, 6].find((n) => short(lossOf(estimate).value, n) !== short(lossOf(other).value, n));
  return range(lossOf(estimate), digits ?? 3);
}

/** @param {Estimate} one @param {Estimate} other */
export const areComparable = (one, other) => one.measure === other.measure && lossName(one) === lossName(other);

/** @param {Estimate} before @param {Estimate} after @returns {{ trend: 'better' | 'worse' | 'level', text: string }} */
export function verdict(before, after) {
  if (!areComparable(before, after)) return { trend: 'level', text: 'They measure different things' };
  const [was, is] = [lossOf(before), lossOf(after)];
  const isExact = before.guarantee === 'exact' && after.guarantee === 'exact';
  if (isExact && Math.abs(is.value - was.value) <= ROUNDING * was.value) return { trend: 'level', text: 'No change' };
  if (is.lower <= was.upper && was.lower <= is.upper) return { trend: 'level', text: 'The intervals overlap, so no change is shown' };
  const ratio = is.value / was.value;
  if (Math.abs(ratio - 1) < 1e-4) return { trend: 'level', text: 'A change of less than 0.01%' };
  const isLoss = Boolean(after.failure ?? after.shortfall);
  const trend = ratio > 1 === isLoss ? 'worse' : 'better';
  const amount =
    ratio === 0 || ratio === Infinity
      ? `${ratio ? 'from' : 'to'} nothing`
      : ratio >= 2
        ? `${short(ratio, 2)} times as high`
        : ratio < 0.1
          ? `${short(1 / ratio, 2)} times lower`
          : `${short(100 * Math.abs(ratio - 1), 2)}% ${ratio > 1 ? 'higher' : 'lower'}`;
  return { trend, text: `${trend === 'worse' ? 'Worse' : 'Better'}: ${isExact || amount.endsWith('nothing') ? '' : 'about '}${amount}` };
}
