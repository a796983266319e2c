/** @typedef {Node | string | number | false | null | undefined | Children} Child */
/** @typedef {Child[]} Children */

/**
 * Makes an element. Children that are not elements become text, so users' labels are never read as HTML.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, unknown>} properties
 * @param {Children} children
 */
export function h(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name === 'style') Object.assign(element.style, value);
    else if (name.startsWith('aria-') || name === 'role') element.setAttribute(name, String(value));
    else Object.assign(element, { [name]: value });
  }
  return fill(element, ...children);
}

/** @param {Child} child @returns {(Node | string)[]} */
function flattened(child) {
  if (Array.isArray(child)) return child.flatMap(flattened);
  if (typeof child === 'number') return [String(child)];
  return child ? [child] : [];
}

/**
 * Replaces an element's children. Lists are flattened, and false or missing children left out.
 * @template {Element} E
 * @param {E} element
 * @param {Children} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...flattened(children));
  return element;
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {Child} label @param {() => void} onclick @param {Record<string, unknown>} properties */
export const button = (label, onclick, properties = {}) => h('button', { type: 'button', onclick, ...properties }, label);

/** @param {string} kind @param {Child} text */
export const notice = (kind, text) => h('p', { className: `notice ${kind}` }, text);

/** @param {string} title @param {Children} children */
export const card = (title, ...children) => h('section', { className: 'card' }, title && h('h2', {}, title), children);

/** @param {Children} headings @param {Children[]} rows */
export function table(headings, rows) {
  const head = headings.map((heading) => (heading ? h('th', { scope: 'col' }, heading) : h('td')));
  const row = (/** @type {Children} */ cells) =>
    h(
      'tr',
      {},
      cells.map((cell) => h('td', {}, cell)),
    );
  return h('table', {}, h('thead', {}, h('tr', {}, head)), h('tbody', {}, rows.map(row)));
}

/** Hands a file to the browser's downloads. @param {string} name @param {Blob} content */
export function save(name, content) {
  const link = h('a', { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
