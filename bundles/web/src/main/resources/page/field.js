// The control for one declared parameter.
import { h } from './dom.js';
import { contentOf } from './sources.js';

const HINTS = { nodes: 'Click the map, or type', duration: 'e.g. 30s', size: 'e.g. 2G', list: 'a, b' };

/** Names as a list parameter writes them: with commas between, and quotes round any that holds one. */
export const joinNames = (names) => names.map((name) => (/,|^\s|\s$/.test(name) ? `"${name}"` : name)).join(', ');

export const splitNames = (text = '') => [...text.matchAll(/\s*(?:"([^"]*)"\s*|([^,]+))(?:,|$)/g)]
  .map(([, quoted, plain]) => quoted ?? plain.trim()).filter(Boolean);

/** A select; each option is a value and its label. */
export function select(options, chosen, properties) {
  return h('select', properties, options.map(([value, label]) => h('option', { value, selected: value === chosen }, label)));
}

function control(parameter, value, onChange) {
  const common = { id: `field-${parameter.name}`, 'aria-description': parameter.description };
  const onchange = ({ target }) => onChange(target.value);
  switch (parameter.type) {
    case 'flag':
      return h('input', {
        ...common, type: 'checkbox', checked: (value || parameter.default) === 'true',
        onchange: ({ target }) => onChange(String(target.checked) === parameter.default ? '' : String(target.checked)),
      });
    case 'choice':
      return select([['', parameter.default ? `default (${parameter.default})` : 'automatic'], ...parameter.choices.map((choice) => [choice, choice])], value, { ...common, onchange });
    case 'input':
      return h('input', { ...common, type: 'file', onchange: async ({ target }) => onChange(target.files[0] && await contentOf(target.files[0])) });
    case 'inputs':
      return h('input', {
        ...common, type: 'file', multiple: true,
        onchange: async ({ target }) => onChange(target.files[0] && await Promise.all([...target.files].map(contentOf))),
      });
    default:
      return h('input', {
        ...common, value: value ?? '', placeholder: parameter.default ?? HINTS[parameter.type] ?? '',
        autocomplete: 'off', spellcheck: false, onchange,
      });
  }
}

export function field(parameter, value, onChange) {
  const input = control(parameter, value, onChange);
  const files = [value].flat().map((file) => file?.name).filter(Boolean).join(', ');
  return h('div', { className: `field ${parameter.type}`, title: parameter.description },
    h('label', { htmlFor: input.id }, parameter.name, files && ` (${files})`),
    input);
}
