/** Makes an element. Children that are not elements become text, so users' labels are never read as HTML. */
export function h(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name === 'style') Object.assign(element.style, value);
    else if (name.startsWith('aria-') || name === 'role') element.setAttribute(name, value);
    else element[name] = value;
  }
  return fill(element, ...children);
}

/** Replaces an element's children. Lists are flattened, and false or missing children left out. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export const byId = (id) => document.getElementById(id);

export const button = (label, onclick, properties = {}) => h('button', { type: 'button', onclick, ...properties }, label);

export const notice = (kind, text) => h('p', { className: `notice ${kind}` }, text);

export const card = (title, ...children) => h('section', { className: 'card' }, title && h('h2', {}, title), children);

export function table(headings, rows) {
  return h('table', {},
    h('thead', {}, h('tr', {}, headings.map((heading) => h('th', { scope: 'col' }, heading)))),
    h('tbody', {}, rows.map((cells) => h('tr', {}, cells.map((cell) => h('td', {}, cell))))));
}
