/** A number to a few digits. @param {number | undefined} value */
export function short(value, digits = 3) {
  if (value === undefined || !Number.isFinite(value)) return String(value ?? '');
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded);
}

/** @param {number} seconds */
export const duration = (seconds) => (seconds < 0.9995 ? `${short(seconds * 1000, 2)} ms` : `${short(seconds)} s`);

/** @param {number} number @param {string} noun */
export const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

/** An interval, with its ends rounded outwards so that it never looks narrower than it is. @param {Partial<Interval>} interval */
export function range({ value = Number.NaN, lower = value, upper = value }, digits = 4) {
  if (lower === upper) return short(lower, digits);
  const outwards = (/** @type {number} */ end, /** @type {(x: number) => number} */ round) => {
    const unit = 10 ** (Math.floor(Math.log10(Math.abs(end))) - digits + 1);
    return short(unit > 0 && unit < Infinity ? round(end / unit) * unit : end, digits);
  };
  return `${outwards(lower, Math.floor)} to ${outwards(upper, Math.ceil)}`;
}

/** A value's interval, if it has one that shows in the value's three digits. @param {Partial<Interval>} [interval] */
export const doubtOf = (interval) => interval && short(interval.lower) !== short(interval.upper) && range(interval, 3);
