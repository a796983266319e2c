import { d3 } from '../d3.js';
import { Component, h } from '../vendor/preact/preact.module.js';
import { typed } from './controls.js';

/** @import { Graph, Item } from '../graph.js' */

const MOST_FOUND = 10;

/** Without case and accents. @param {string} text */
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** @type {WeakMap<Graph, { item: Item, name: string, id: string }[]>} */
const indexes = new WeakMap();

/** The items whose names hold every word: exact names first, and nodes before others. @param {Graph} graph @param {string} text @param {boolean} onlyNodes */
function found(graph, text, onlyNodes) {
  const index =
    indexes.get(graph) ??
    [...graph.nodes, ...graph.hazards, ...graph.links].map((item) => ({ item, name: plain(item.name), id: plain(item.id) }));
  indexes.set(graph, index);
  const wanted = plain(text.trim());
  const words = wanted.split(/\s+|--/);
  const matches = index.filter(
    ({ item, name, id }) => (!onlyNodes || item.kind === 'node') && words.every((word) => name.includes(word) || id.includes(word)),
  );
  const rank = (/** @type {typeof index[number]} */ { item, name, id }) =>
    name === wanted || id === wanted ? 0 : 2 * +(item.kind === 'link') + (name.startsWith(wanted) ? 1 : 2);
  return d3
    .sort(matches, rank)
    .slice(0, MOST_FOUND)
    .map(({ item }) => item);
}

/**
 * Finds an item by its name or id.
 * @extends {Component<{ id: string, label: string, graph?: Graph, onlyNodes?: boolean, onFound: (item: Item) => void }, { text: string, active: number }>}
 */
export class Search extends Component {
  state = { text: '', active: 0 };

  render() {
    const { id, label, graph, onlyNodes = false, onFound } = this.props;
    const { text, active } = this.state;
    const isOpen = Boolean(graph && text.trim());
    const items = graph && isOpen ? found(graph, text, onlyNodes) : [];
    const take = (/** @type {Item} */ item) => {
      this.setState({ text: '', active: 0 });
      onFound(item);
    };
    const onKeyDown = (/** @type {KeyboardEvent} */ event) => {
      const by = { ArrowDown: 1, ArrowUp: items.length - 1 }[event.key];
      if (by !== undefined && items.length > 0) this.setState({ active: (active + by) % items.length });
      else if (event.key === 'Enter' && items[active]) take(items[active]);
      else if (event.key === 'Escape' && text) this.setState({ text: '' });
      else return;
      event.preventDefault();
      event.stopPropagation();
    };
    /** @param {Item} item @param {number} i */
    const option = (item, i) =>
      h(
        'li',
        {
          id: `${id}-${i}`,
          role: 'option',
          'aria-selected': i === active,
          onMouseDown: (/** @type {Event} */ event) => event.preventDefault(),
          onClick: () => take(item),
        },
        item.name,
        h('small', {}, item.id === item.name ? item.kind : `${item.kind} ${item.id}`),
      );
    return h(
      'div',
      { class: 'search' },
      h('input', {
        id,
        role: 'combobox',
        value: text,
        placeholder: label,
        autocomplete: 'off',
        disabled: !graph?.nodes.length,
        onKeyDown,
        'aria-label': label,
        'aria-autocomplete': 'list',
        'aria-expanded': items.length > 0,
        'aria-controls': `${id}-found`,
        'aria-activedescendant': items[active] && `${id}-${active}`,
        onInput: (/** @type {Event} */ event) => this.setState({ text: typed(event), active: 0 }),
        onBlur: () => this.setState({ text: '' }),
      }),
      h('ul', { id: `${id}-found`, role: 'listbox', 'aria-label': 'Matches', hidden: items.length === 0 }, items.map(option)),
      h('p', { role: 'status', hidden: !isOpen || items.length > 0 }, 'Nothing has that name.'),
    );
  }
}
