// Lists as a parameter writes them: with commas between, and quotes round any name that holds one.

/** @param {string[]} names */
export const joinNames = (names) => names.map((name) => (/,|^[\s"]|\s$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name)).join(', ');

/** The names in a value, which may be a list already. @param {Value} [value] @returns {string[]} */
export function namesIn(value = []) {
  if (typeof value !== 'string') return [value].flat().filter((name) => typeof name === 'string');
  const found = [...value.matchAll(/\s*(?:"((?:[^"]|"")*)"\s*|([^,]+))(?:,|$)/g)];
  return found.map(([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain.trim()).filter(Boolean);
}
