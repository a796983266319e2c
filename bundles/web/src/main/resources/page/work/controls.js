// The small parts that the panels are made of. Preact writes every string as text, so users' labels are never read as HTML.
import { fill } from '../dom.js';
import { Component, h } from '../vendor/preact/preact.module.js';

/** @import { Child } from '../dom.js' */
/** @import { ComponentChildren, JSX } from '../vendor/preact/preact.module.js' */

/** @param {ComponentChildren} label @param {() => unknown} onClick @param {JSX.ButtonHTMLAttributes<HTMLButtonElement>} properties */
export const button = (label, onClick, properties = {}) => h('button', { type: 'button', onClick, ...properties }, label);

/** A button that looks like a link. @param {ComponentChildren} label @param {() => unknown} onClick */
export const link = (label, onClick) => button(label, onClick, { class: 'link' });

/** @param {string} kind @param {ComponentChildren} text */
export const notice = (kind, text) => h('p', { class: `notice ${kind}`, role: kind === 'error' ? 'alert' : undefined }, text);

/** @param {string} title @param {ComponentChildren[]} children */
export const card = (title, ...children) => h('section', { class: 'card' }, title && h('h2', {}, title), ...children);

/** @param {ComponentChildren} text */
export const muted = (text) => text && h('p', { class: 'muted' }, text);

/** @param {ComponentChildren[][]} pairs */
export const definitions = (pairs) =>
  h(
    'dl',
    { class: 'pairs' },
    pairs.map(([term, value]) => h('div', {}, h('dt', {}, term), h('dd', {}, value))),
  );

/** @param {string[]} headings @param {ComponentChildren[][]} rows */
export function table(headings, rows) {
  const head = headings.map((heading) => (heading ? h('th', { scope: 'col' }, heading) : h('td', {})));
  return h(
    'table',
    {},
    h('thead', {}, h('tr', {}, head)),
    h(
      'tbody',
      {},
      rows.map((cells) =>
        h(
          'tr',
          {},
          cells.map((cell) => h('td', {}, cell)),
        ),
      ),
    ),
  );
}

/** The value of the field that an event came from. @param {Event} event */
export const typed = ({ currentTarget }) => /** @type {HTMLInputElement} */ (currentTarget).value;

/**
 * Holds elements that the report draws too. They are made again only for another subject.
 * @extends {Component<{ subject: unknown, make: () => Child }>}
 */
export class Drawn extends Component {
  componentDidMount() {
    fill(/** @type {Element} */ (this.base), this.props.make());
  }

  /** @param {{ subject: unknown }} before */
  componentDidUpdate({ subject }) {
    if (subject !== this.props.subject) this.componentDidMount();
  }

  render() {
    return h('div', { class: 'drawn' });
  }
}

/**
 * A text field that keeps what is being typed until it is entered or left, whatever is drawn meanwhile.
 * Text that was entered and not taken over gives way with the next version of what the field belongs to.
 * @extends {Component<{ text: string, version?: unknown, attributes: JSX.InputHTMLAttributes<HTMLInputElement>, onCommit: (text: string) => unknown, onDraft?: (isDrafting: boolean) => void }>}
 */
export class TextInput extends Component {
  /** The text that was last shown or handed over. */
  #settled = '';

  get #input() {
    return /** @type {HTMLInputElement} */ (this.base);
  }

  componentDidMount() {
    this.#settled = this.props.text;
    this.#input.value = this.props.text;
  }

  /** @param {{ text: string, version?: unknown }} before */
  componentDidUpdate({ text, version }) {
    const isOutdated = this.props.version && version !== this.props.version && this.#input.value === this.#settled;
    if (isOutdated || text !== this.props.text) this.componentDidMount();
  }

  componentWillUnmount() {
    if (this.#input.value !== this.props.text) this.props.onDraft?.(false);
    this.#input.value = this.#settled;
  }

  /** The browser also reports a field as left when it is taken off the page. */
  #commit() {
    if (!this.base || this.#input.value === this.#settled) return;
    this.#settled = this.#input.value;
    this.props.onCommit(this.#settled.trim());
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.key === 'Enter') this.#commit();
    if (event.key !== 'Escape' || this.#input.value === this.props.text) return;
    event.stopPropagation();
    this.componentDidMount();
    this.props.onDraft?.(false);
  }

  render() {
    return h('input', {
      autocomplete: 'off',
      spellcheck: false,
      ...this.props.attributes,
      onInput: () => this.props.onDraft?.(this.#input.value !== this.props.text),
      onBlur: () => this.#commit(),
      onKeyDown: (/** @type {KeyboardEvent} */ event) => this.#press(event),
    });
  }
}

/**
 * A label with its unit, a control, and under them any fault and help.
 * @param {{ id: string, label: string, unit?: string, help?: string, fault?: ComponentChildren, kind?: string }} about
 * @param {(attributes: { id: string, 'aria-invalid': boolean, 'aria-describedby': string }) => ComponentChildren} control
 */
export function labelled({ id, label, unit, help, fault, kind = '' }, control) {
  return h(
    'div',
    { class: `field ${kind}`, key: id },
    h('label', { for: id, title: help }, label, unit && [' ', h('span', { class: 'unit' }, `(${unit})`)]),
    h('div', { class: 'control' }, control({ id, 'aria-invalid': Boolean(fault), 'aria-describedby': `${id}-notes` })),
    h('div', { id: `${id}-notes` }, fault && h('p', { class: 'fault' }, fault), help && h('p', { class: 'help' }, help)),
  );
}
