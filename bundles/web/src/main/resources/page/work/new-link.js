import { d3 } from '../d3.js';
import { Component, h } from '../vendor/preact/preact.module.js';
import { messageOf } from './api.js';
import { button, labelled, muted, notice, typed } from './controls.js';
import { applyEdit, linking } from './edits.js';
import { faultIn, quantitiesOf, shown } from './quantities.js';
import { Search } from './search.js';

/** @import { Graph, Item } from '../graph.js' */
/** @import { Workspace } from './workspace.js' */
/** @typedef {{ to?: Item, values: Record<string, string>, wasTried: boolean, refusal?: string }} Draft */

/**
 * Adds a link from a node. It starts out like the network's other links, so that it is never perfect by oversight.
 * @extends {Component<{ workspace: Workspace, graph: Graph, from: Item }, Draft>}
 */
export class NewLink extends Component {
  /** @type {Draft} */
  state = { values: {}, wasTried: false };

  /** Whether the question gives a new link its chance. */
  #hasDefault() {
    const { workspace, from } = this.props;
    const values = workspace.question?.values ?? {};
    return Boolean(
      values['link-q'] ??
        values['link-p'] ??
        (values['failures-per-km'] && ('lat' in from.data || (values['length-unit'] && 'x' in from.data))),
    );
  }

  /** @param {keyof Drawn} key */
  #usual(key) {
    const median = d3.median(this.props.graph.links, ({ data }) => Number(data[key]));
    return median === undefined || (key === 'q' && this.#hasDefault()) ? '' : shown(Number(median.toPrecision(3)));
  }

  render() {
    const { workspace, graph, from } = this.props;
    const { to, wasTried, refusal } = this.state;
    const fields = quantitiesOf(graph, { kind: 'link', data: { id: '' } }).map((quantity) => {
      const text = (this.state.values[quantity.key] ?? this.#usual(quantity.key)).trim();
      const isNeeded = quantity.key === 'q' && Boolean(this.#usual('q'));
      return { ...quantity, text, fault: faultIn(quantity.key, text || (isNeeded ? '?' : '')) };
    });
    const endFault = !to ? 'Choose the other end.' : to.key === from.key ? 'Choose another node.' : undefined;
    const onSubmit = async (/** @type {Event} */ event) => {
      event.preventDefault();
      this.setState({ wasTried: true, refusal: undefined });
      if (!to || endFault || fields.some(({ fault }) => fault)) return;
      const values = Object.fromEntries(fields.filter(({ text }) => text).map(({ key, text }) => [key, text]));
      await applyEdit(workspace, `Added ${from.name} – ${to.name}`, linking(from, to, values)).then(
        () => this.setState({ to: undefined, wasTried: false }),
        (error) => this.setState({ refusal: messageOf(error) }),
      );
    };
    const onFound = (/** @type {Item} */ node) => this.setState({ to: node });
    const pick = () => {
      workspace.look({
        mode: {
          type: 'link',
          from,
          onChosen: (node) => {
            onFound(node);
            document.getElementById('add-link')?.focus();
          },
        },
      });
      /** @type {HTMLElement | null} */ (document.querySelector('#map .canvas'))?.focus();
    };
    return h(
      'details',
      { class: 'group', id: 'new-link' },
      h('summary', {}, 'Add a link from here'),
      h(
        'form',
        { onSubmit },
        h(
          'div',
          { class: 'control' },
          h(Search, { id: 'link-end', label: 'Find the other end', graph, onlyNodes: true, onFound }),
          button('Pick', pick, { id: 'pick-end', 'aria-label': 'Pick the other end on the map' }),
        ),
        h('p', { role: 'status', class: wasTried && endFault ? 'fault' : 'end' }, (wasTried && endFault) || (to && `To ${to.name}`)),
        fields.map(({ key, label, unit, text, fault }) =>
          labelled({ id: `link-${key}`, label, unit, fault: wasTried && fault }, (attributes) =>
            h('input', {
              ...attributes,
              value: this.state.values[key] ?? text,
              autocomplete: 'off',
              placeholder: key === 'q' && this.#hasDefault() ? 'As the question says' : undefined,
              onInput: (/** @type {Event} */ event) => this.setState({ values: { ...this.state.values, [key]: typed(event) } }),
            }),
          ),
        ),
        muted(fields.some(({ key }) => this.#usual(key)) && 'These start as the medians of the other links.'),
        refusal && notice('error', refusal),
        h('button', { id: 'add-link' }, 'Add the link'),
      ),
    );
  }
}
