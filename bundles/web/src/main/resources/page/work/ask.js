import { Component, h } from '../vendor/preact/preact.module.js';
import { isDesign } from './catalogue.js';
import { field } from './field.js';
import { plainWords } from './messages.js';
import { startPicking } from './question-panel.js';

/** @import { Workspace } from './workspace.js' */

/**
 * Asks for what an answer lacks. Its fields take effect together, since one may be of no use without another.
 * @extends {Component<{ workspace: Workspace, title: string, texts: string[], parameters: Parameter[] }>}
 */
export class Ask extends Component {
  /** @type {Record<string, Value | undefined>} */
  #given = {};

  render() {
    const { workspace, title, texts, parameters } = this.props;
    const plain = plainWords(workspace);
    const onSubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      if (Object.keys(this.#given).length === 0) return;
      // A design that stopped for this has been asked for already.
      workspace.report(workspace.set(this.#given).then(() => isDesign(workspace.question?.task ?? '') && workspace.run()));
    };
    /** @param {Parameter} parameter */
    const control = (parameter) =>
      field(parameter, {
        id: `ask-${parameter.name}`,
        value: parameter.name in this.#given ? this.#given[parameter.name] : workspace.question?.values[parameter.name],
        onChange: (value) => {
          this.#given[parameter.name] = value;
          this.forceUpdate();
        },
        onPick: workspace.graph?.nodes.length ? () => startPicking(workspace, parameter) : undefined,
      });
    return h(
      'form',
      { class: 'card ask', onSubmit, 'aria-label': title },
      h('h2', {}, title),
      texts.map((text) => h('p', {}, plain(text))),
      parameters.map(control),
      parameters.length > 0 && h('button', { class: 'primary' }, 'Use this'),
    );
  }
}
