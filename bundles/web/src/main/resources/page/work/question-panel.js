// The question as a form, built from what the installed plugins declare.
import { namesIn } from '../names.js';
import { h } from '../vendor/preact/preact.module.js';
import { has, isDesign } from './catalogue.js';
import { button, labelled, muted, typed } from './controls.js';
import { field } from './field.js';
import { faultyField, plainWords } from './messages.js';
import { helpOf, inOrder, titleOf } from './words.js';

/** @import { Group } from './catalogue.js' */
/** @import { Question, Workspace } from './workspace.js' */

/** @param {Workspace} workspace @param {Question} question */
export function questionPanel(workspace, question) {
  if (question.isRecord) {
    return [
      h('h2', {}, 'A stored job'),
      muted('It has several steps, or options that no installed plugin takes, so its inputs are listed with its answer.'),
      button('Work on this network', () => workspace.report(workspace.revise(() => ({ change: 'Began from the first step' })))),
    ];
  }
  const plain = plainWords(workspace);
  const faulty = faultyField(workspace);
  /** @param {Parameter} parameter */
  const control = (parameter) => {
    const { name } = parameter;
    return field(parameter, {
      id: `field-${name}`,
      value: question.values[name],
      fault: name === faulty?.name && plain(workspace.error ?? ''),
      help: plain(helpOf(parameter)),
      onChange: (value) => workspace.report(workspace.set({ [name]: value })),
      onDraft: (isDrafting) => workspace.look({ isDrafting }),
      automatic: name === 'measure' ? workspace.step?.result.measure : undefined,
      onPick: workspace.graph?.nodes.length ? () => startPicking(workspace, parameter) : undefined,
    });
  };
  /** @param {Group} group @param {number} index */
  const section = ({ title, parameters }, index) => {
    if (!title) return h('div', { class: 'group', key: index }, parameters.map(control));
    const set = parameters.filter(({ name }) => question.values[name]).length;
    // A further value or a fault opens its group, and nothing but the user closes it.
    const ref = (/** @type {HTMLElement | null} */ element) => {
      if (!element) return;
      if (set > Number(element.dataset.set ?? 0) || (faulty && has(parameters, faulty.name))) element.setAttribute('open', '');
      element.dataset.set = String(set);
    };
    return h(
      'details',
      { class: 'group', key: title, ref },
      h('summary', {}, title, set > 0 && h('span', { class: 'badge' }, `${set} set`)),
      parameters.map(control),
    );
  };
  return [taskChooser(workspace, question), workspace.catalogue.groups(question).map(section)];
}

/** @param {Workspace} workspace @param {Question} question */
function taskChooser(workspace, { task }) {
  const { tasks } = workspace.catalogue;
  const all = inOrder([...new Set([...tasks.keys(), task])]);
  const options = (/** @type {string} */ label, /** @type {string[]} */ names) =>
    h(
      'optgroup',
      { label },
      names.map((name) => h('option', { value: name, key: name }, titleOf(name))),
    );
  const onChange = (/** @type {Event} */ event) => workspace.report(workspace.setTask(typed(event)));
  return h(
    'div',
    { class: 'group task' },
    labelled({ id: 'task', label: 'Your question' }, (attributes) =>
      h(
        'select',
        { ...attributes, value: task, onChange },
        options(
          'Find out',
          all.filter((name) => !isDesign(name)),
        ),
        options('Design', all.filter(isDesign)),
      ),
    ),
    muted(tasks.get(task)?.description),
  );
}

/** @param {Workspace} workspace @param {Parameter} parameter */
export function startPicking(workspace, parameter) {
  workspace.look({ mode: { type: 'pick', parameter, names: namesIn(workspace.question?.values[parameter.name]) }, selection: [] });
  /** @type {HTMLElement | null} */ (document.querySelector('#map .canvas'))?.focus();
}
