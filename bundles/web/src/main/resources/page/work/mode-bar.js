// Says what a click on the map does while that is not to inspect.
import { joinNames } from '../names.js';
import { count } from '../numbers.js';
import { h } from '../vendor/preact/preact.module.js';
import { button } from './controls.js';
import { labelOf } from './words.js';

/** @import { Workspace } from './workspace.js' */

/** @param {Workspace} workspace */
export function endMode(workspace) {
  const { mode } = workspace.view;
  workspace.look({ mode: undefined });
  document.getElementById(mode?.type === 'pick' ? `pick-${mode.parameter.name}` : 'pick-end')?.focus({ preventScroll: true });
}

/** @param {Workspace} workspace */
export function modeBar(workspace) {
  const { mode } = workspace.view;
  if (!mode) return undefined;
  const cancel = button('Cancel', () => endMode(workspace));
  if (mode.type === 'link')
    return h('div', { class: 'mode' }, h('p', { role: 'status' }, `Click the node to link ${mode.from.name} to.`), cancel);
  const done = () => {
    workspace.report(workspace.set({ [mode.parameter.name]: joinNames(mode.names) }));
    endMode(workspace);
  };
  return h(
    'div',
    { class: 'mode' },
    h('p', { role: 'status' }, h('strong', {}, labelOf(mode.parameter)), `: click or search. ${count(mode.names.length, 'node')} picked.`),
    button('Done', done, { class: 'primary', id: 'done' }),
    cancel,
  );
}
