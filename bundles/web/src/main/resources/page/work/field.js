// The control for one declared parameter.
import { h } from '../vendor/preact/preact.module.js';
import { button, labelled, TextInput, typed } from './controls.js';
import { contentOf } from './sources.js';
import { inWords, labelOf, textOf, titleOf, unitOf } from './words.js';

/** @import { ComponentChildren } from '../vendor/preact/preact.module.js' */

/**
 * @typedef {object} Binding
 * @property {string} id
 * @property {Value} [value]
 * @property {string} [help]
 * @property {ComponentChildren} [fault]
 * @property {(value: Value | undefined) => unknown} onChange
 * @property {(isDrafting: boolean) => void} [onDraft]
 * @property {string} [automatic] what was chosen, where the user has left that open
 * @property {() => void} [onPick] starts picking nodes on the map
 */

/** @param {Parameter} parameter @param {Binding} binding */
export function field(parameter, { id, value, help, fault, automatic, onChange, onDraft, onPick }) {
  const { type, name, choices = [] } = parameter;
  const label = labelOf(parameter);
  const text = value === undefined ? '' : textOf(value);
  return labelled({ id, label, unit: unitOf(parameter), help, fault, kind: type }, (attributes) => {
    if (type === 'flag') {
      const checked = (text || parameter.default) === 'true';
      return h('input', {
        ...attributes,
        type: 'checkbox',
        checked,
        onChange: () => onChange(String(!checked) === parameter.default ? undefined : String(!checked)),
      });
    }
    if (type === 'choice') {
      const words = name === 'measure' ? titleOf : name === 'length-unit' ? String : inWords;
      const options = [...new Set([...choices, ...(text ? [text] : [])])].map((choice) => h('option', { value: choice }, words(choice)));
      return h(
        'select',
        { ...attributes, value: text, onChange: (/** @type {Event} */ event) => onChange(typed(event)) },
        h(
          'option',
          { value: '' },
          parameter.default
            ? `${words(parameter.default)} (default)`
            : automatic && !text
              ? `${words(automatic)} (automatic)`
              : 'Automatic',
        ),
        options,
      );
    }
    if (type === 'input' || type === 'inputs') {
      const choose = async (/** @type {Event} */ { currentTarget }) => {
        const input = /** @type {HTMLInputElement} */ (currentTarget);
        const files = await Promise.all([...(input.files ?? [])].map(contentOf));
        input.value = '';
        if (files.length > 0) onChange(type === 'input' ? files[0] : files);
      };
      return [
        h(
          'span',
          { class: 'chooser' },
          h('input', { ...attributes, type: 'file', multiple: type === 'inputs', onChange: choose }),
          text || 'Choose a file',
        ),
        text && button('Remove', () => onChange(undefined), { 'aria-label': `Remove ${text}` }),
      ];
    }
    return [
      h(TextInput, { text, attributes: { ...attributes, placeholder: parameter.default ?? ' ' }, onCommit: onChange, onDraft }),
      type === 'nodes' && onPick && button('Pick', onPick, { id: `pick-${name}`, 'aria-label': `Pick on the map: ${label}` }),
    ];
  });
}
