import { keyOf } from '../graph.js';
import { Component, h } from '../vendor/preact/preact.module.js';
import { messageOf } from './api.js';
import { button, definitions, labelled, link, muted, notice, TextInput } from './controls.js';
import { applyEdit, joining, leaving, removing, setting } from './edits.js';
import { NewLink } from './new-link.js';
import { faultIn, quantitiesOf, shown } from './quantities.js';
import { inWords, textOf } from './words.js';

/** @import { Graph, Item } from '../graph.js' */
/** @import { Edit } from './edits.js' */
/** @import { Quantity } from './quantities.js' */
/** @import { Workspace } from './workspace.js' */

const MOST_LISTED = 30;

/**
 * Tells of the highlighted items, and edits one.
 * @extends {Component<{ workspace: Workspace, graph: Graph, items: Item[], onReveal: () => void }, { faults: Record<string, string | undefined>, hazard: string, chance: string }>}
 */
export class Inspector extends Component {
  /** @type {{ faults: Record<string, string | undefined>, hazard: string, chance: string }} */
  state = { faults: {}, hazard: '', chance: '' };

  #question = this.props.workspace.question;

  componentDidUpdate() {
    if (this.#question === this.props.workspace.question) return;
    this.#question = this.props.workspace.question;
    this.setState({ faults: {} });
  }

  /** @param {string} place @param {string | undefined} fault */
  #blame(place, fault) {
    this.setState(({ faults }) => ({ faults: { ...faults, [place]: fault } }));
  }

  /** Makes an edit, and shows any refusal at its place. @param {string} place @param {string} change @param {Edit} edit @param {Record<string, string>} [settings] */
  #edit(place, change, edit, settings) {
    this.#blame(place, undefined);
    return applyEdit(this.props.workspace, change, edit, settings).catch((error) => this.#blame(place, messageOf(error)));
  }

  render() {
    const { workspace, graph, items } = this.props;
    const [item] = items;
    const isEditable = graph === workspace.graph && !workspace.question?.isRecord;
    const isDown = items.every((each) => workspace.isDown(each));
    const down =
      isEditable &&
      button(
        isDown ? 'Bring back up' : items.length > 1 ? 'Take them down' : item.kind === 'hazard' ? 'Let it strike' : 'Take it down',
        () => workspace.report(workspace.takeDown(items, !isDown)),
        { id: 'down', class: 'primary' },
      );
    const back = button('‹ Back to the question', () => workspace.look({ selection: [] }), { class: 'link', id: 'back' });
    if (items.length > 1)
      return h('div', { class: 'inspector' }, back, h('h2', {}, `${items.length} together`), this.#list('', items), down);
    const remove = () => this.#edit('whole', `Removed ${item.name}`, removing(item), workspace.withDown([item], false));
    const own = quantitiesOf(graph, item).filter(({ key }) => !item.data.segment || key in item.data);
    return h(
      'div',
      { class: 'inspector' },
      back,
      h('h2', {}, item.name),
      muted([
        inWords(item.data.segment ? 'valve segment' : item.kind),
        item.id !== item.name && ` ${item.id}`,
        item.data.group && `, ${item.data.group}`,
        isDown && ', down',
      ]),
      h('div', { class: 'buttons' }, down, isEditable && item.kind === 'link' && button('Remove', remove, { id: 'remove' })),
      this.state.faults.whole && notice('error', this.state.faults.whole),
      isEditable
        ? h(
            'div',
            { class: 'group' },
            own.map((quantity) => this.#quantity(item, quantity)),
          )
        : [
            definitions(own.filter(({ key }) => key in item.data).map(({ key, label }) => [label, shown(item.data[key])])),
            muted(!workspace.question?.isRecord && 'Adopt the design to edit it.'),
          ],
      item.kind !== 'hazard' && this.#hazards(item, isEditable),
      isEditable && item.kind === 'node' && h(NewLink, { workspace, graph, from: item }),
      this.#findings(item),
      this.#list('Ends', item.ends),
      this.#list('Links', item.links),
      this.#list('Members', item.members),
    );
  }

  /** Text that was refused stays in its field, and the answer stays away until it is mended or dropped. @param {Item} item @param {Quantity} quantity */
  #quantity(item, { key, label, unit }) {
    const { workspace } = this.props;
    const values = workspace.question?.values ?? {};
    const usual =
      key === 'q'
        ? (values[`${item.kind}-q`] ?? (values[`${item.kind}-p`] && `1 − ${values[`${item.kind}-p`]}`))
        : key === 'mttr' && values['repair-hours'];
    const text = shown(item.data[key]);
    const onCommit = async (/** @type {string} */ typed) => {
      const fault = faultIn(key, typed);
      if (fault) return this.#blame(key, fault);
      await this.#edit(key, `${item.name}, ${label.toLowerCase()}: ${typed || 'not set'}`, setting(item, key, typed));
    };
    const onDraft = (/** @type {boolean} */ isDrafting) => {
      if (!isDrafting) this.#blame(key, undefined);
      workspace.look({ isDrafting });
    };
    return labelled({ id: `edit-${key}`, label, unit, fault: this.state.faults[key] }, (attributes) =>
      h(TextInput, {
        text,
        onCommit,
        onDraft,
        version: !workspace.isReading && workspace.question,
        attributes: { ...attributes, placeholder: usual ? `${textOf(usual)}, the default` : undefined },
      }),
    );
  }

  /** @param {Item} item @param {boolean} isEditable */
  #hazards(item, isEditable) {
    const { graph } = this.props;
    const { hazard: id, chance, faults } = this.state;
    const known = graph.byKey.get(keyOf('hazard', id.trim()));
    const onSubmit = async (/** @type {Event} */ event) => {
      event.preventDefault();
      const nameFault = !id.trim() || id.includes(';') ? 'Give a name that holds no semicolon.' : undefined;
      const chanceFault = known || nameFault ? undefined : faultIn('q', chance.trim() || '?');
      this.setState({ faults: { ...faults, hazard: nameFault, chance: chanceFault } });
      if (nameFault || chanceFault) return;
      await this.#edit('hazard', `Put ${item.name} in ${id.trim()}`, joining(item, known ?? { id: id.trim(), q: chance.trim() }));
      this.setState({ hazard: '', chance: '' });
    };
    const input = (/** @type {'hazard' | 'chance'} */ key, /** @type {object} */ attributes) =>
      h('input', {
        ...attributes,
        autocomplete: 'off',
        value: this.state[key],
        onInput: (/** @type {Event} */ { target }) => this.setState({ [key]: /** @type {HTMLInputElement} */ (target).value }),
      });
    const leave = (/** @type {Item} */ hazard) =>
      isEditable &&
      button('×', () => this.#edit('leave', `Took ${item.name} out of ${hazard.name}`, leaving(item, hazard)), {
        'aria-label': `Take it out of ${hazard.name}`,
      });
    return [
      this.#list('Hazards', item.hazards, leave),
      faults.leave && notice('error', faults.leave),
      isEditable &&
        h(
          'details',
          { class: 'group', id: 'join' },
          h('summary', {}, 'Put it in a hazard'),
          h(
            'form',
            { onSubmit },
            labelled({ id: 'edit-hazard', label: 'Hazard', unit: 'a duct, a building, a flood', fault: faults.hazard }, (attributes) =>
              input('hazard', { ...attributes, list: 'hazard-ids' }),
            ),
            h(
              'datalist',
              { id: 'hazard-ids' },
              graph.hazards
                .filter((each) => each.id.includes(id))
                .slice(0, MOST_LISTED)
                .map((each) => h('option', { value: each.id })),
            ),
            !known &&
              labelled(
                { id: 'edit-chance', label: 'Chance that the new hazard has struck', unit: '0 to 1, or %', fault: faults.chance },
                (attributes) => input('chance', attributes),
              ),
            h('button', {}, 'Add'),
          ),
        ),
    ];
  }

  /** The item's rows in the answer's tables. @param {Item} item */
  #findings(item) {
    return this.props.workspace.sheets.map(({ title, headings, rows, part }) => {
      const row = part && rows.find(({ keys }) => keys.length === 1 && keys[0] === item.key);
      const figures = row?.cells.flatMap(({ type, text }, i) => (type === 'number' || type === 'interval' ? [[headings[i], text]] : []));
      return figures && h('div', { class: 'group' }, h('h3', {}, title), definitions(figures));
    });
  }

  /** @param {string} title @param {Item[]} items @param {(item: Item) => import('../vendor/preact/preact.module.js').ComponentChildren} [action] */
  #list(title, items, action) {
    const inspect = (/** @type {Item} */ { key }) => {
      this.props.workspace.look({ selection: [key] });
      this.props.onReveal();
      requestAnimationFrame(() => document.getElementById('back')?.focus());
    };
    return (
      items.length > 0 &&
      h(
        'div',
        { class: 'group' },
        title && h('h3', {}, title),
        h(
          'ul',
          { class: 'items' },
          items.slice(0, MOST_LISTED).map((item) =>
            h(
              'li',
              {},
              link(item.name, () => inspect(item)),
              action?.(item),
            ),
          ),
        ),
        muted(items.length > MOST_LISTED && `and ${items.length - MOST_LISTED} more`),
      )
    );
  }
}
