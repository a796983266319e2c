import { save } from '../dom.js';
import { count } from '../numbers.js';
import { Component, h } from '../vendor/preact/preact.module.js';
import { button, muted, typed } from './controls.js';
import { csvOf, isNumeric, sorted } from './sheets.js';
import { memo } from './workspace.js';

/** @import { Row, Sheet } from './sheets.js' */
/** @import { Workspace } from './workspace.js' */
/** @typedef {{ column?: number, direction: 1 | -1, filter: string, page: number }} Arrangement */

const PAGE = 50;

/**
 * The tables under the map. A row highlights its items there, and an item chosen there brings its row into view.
 * @extends {Component<{ workspace: Workspace, onReveal: () => void }>}
 */
export class Tables extends Component {
  /** By a table's title, so that it stays sorted when the answer changes. @type {Map<string, Arrangement>} */
  #arrangements = new Map();
  #rows = /** @type {typeof memo<Row[]>} */ (memo)();
  #followed = /** @type {typeof memo<boolean>} */ (memo)();
  #shouldScroll = false;
  /** The row that was clicked last, which need not be looked for. @type {Row | undefined} */
  #clicked;

  /** @param {Sheet} sheet @returns {Arrangement} */
  #arrangement({ title }) {
    return this.#arrangements.get(title) ?? { direction: 1, filter: '', page: 0 };
  }

  /** @param {Sheet} sheet @param {Partial<Arrangement>} changes */
  #arrange(sheet, changes) {
    this.#arrangements.set(sheet.title, { ...this.#arrangement(sheet), page: 0, ...changes });
    this.forceUpdate();
  }

  componentDidUpdate() {
    const body = /** @type {HTMLElement | undefined} */ (this.base)?.querySelector?.('.rows');
    const row = this.#shouldScroll && body?.querySelector('tr.selected');
    if (body && row instanceof HTMLElement) body.scrollTop = row.offsetTop - body.clientHeight / 2;
    this.#shouldScroll = false;
  }

  render() {
    const { workspace } = this.props;
    const { sheet, sheets } = workspace;
    if (!sheet) return h('div', { class: 'tables' });
    const { column, direction, filter } = this.#arrangement(sheet);
    const rows = this.#rows([sheet, column, direction, filter], () => {
      const wanted = filter.trim().toLowerCase();
      const kept = wanted ? sheet.rows.filter(({ cells }) => cells.some(({ text }) => text.toLowerCase().includes(wanted))) : sheet.rows;
      return column === undefined || column >= sheet.headings.length ? kept : sorted(kept, column, direction);
    });
    const { selection, isMapAlone } = workspace.view;
    const isSelected = (/** @type {Row} */ { keys }) => selection.length > 0 && selection.every((key) => keys.includes(key));
    this.#followed([sheet, selection], () => {
      const at = this.#clicked?.keys === selection && rows.includes(this.#clicked) ? -1 : rows.findIndex(isSelected);
      if (at >= 0) this.#arrangements.set(sheet.title, { ...this.#arrangement(sheet), page: Math.floor(at / PAGE) });
      this.#shouldScroll = at >= 0;
      return true;
    });
    const page = Math.max(0, Math.min(this.#arrangement(sheet).page, Math.ceil(rows.length / PAGE) - 1));
    const shown = rows.slice(page * PAGE, (page + 1) * PAGE);
    const stop = shown.find((row) => row === this.#clicked) ?? shown.find(isSelected) ?? shown[0];
    return h(
      'div',
      { class: 'tables' },
      h(
        'div',
        { class: 'tabs', role: 'group', 'aria-label': 'Tables' },
        sheets.map(({ title }) =>
          button(
            title.replace(/^The (\w)/, (_, first) => first.toUpperCase()),
            () => workspace.look({ sheet: title, isMapAlone: false }),
            { 'aria-pressed': title === sheet.title, key: title },
          ),
        ),
        button(isMapAlone ? 'Show' : 'Hide', () => workspace.look({ isMapAlone: !isMapAlone }), {
          class: 'fold',
          'aria-label': `${isMapAlone ? 'Show' : 'Hide'} the table`,
        }),
      ),
      h(
        'div',
        { class: 'rows', key: `${sheet.title} ${page}` },
        h(
          'table',
          { 'aria-label': sheet.title },
          h(
            'thead',
            {},
            h(
              'tr',
              {},
              sheet.headings.map((_, i) => this.#heading(sheet, i)),
            ),
          ),
          h(
            'tbody',
            { onKeyDown: moveBetweenRows },
            shown.map((row) => this.#row(row, isSelected(row), row === stop)),
          ),
        ),
        muted(sheet.note),
      ),
      this.#footer(sheet, rows, page),
    );
  }

  /** @param {Sheet} sheet @param {number} i */
  #heading(sheet, i) {
    const { column, direction } = this.#arrangement(sheet);
    const numeric = isNumeric(sheet.rows[0].cells[i]);
    const isUp = column === i ? direction < 0 : !numeric;
    return h(
      'th',
      {
        scope: 'col',
        class: numeric ? 'amount' : '',
        'aria-sort': column === i ? (direction > 0 ? 'ascending' : 'descending') : undefined,
      },
      button(sheet.headings[i] || `Column ${i + 1}`, () => this.#arrange(sheet, { column: i, direction: isUp ? 1 : -1 })),
    );
  }

  /** The table is one stop for the Tab key, and the arrow keys go on from there. @param {Row} row @param {boolean} isSelected @param {boolean} isStop */
  #row(row, isSelected, isStop) {
    const onClick = () => {
      const { workspace, onReveal } = this.props;
      this.#clicked = row;
      if (workspace.view.mode) workspace.choose(workspace.graph?.all(row.keys)[0]);
      else workspace.look({ selection: row.keys });
      onReveal();
    };
    return h(
      'tr',
      { class: isSelected ? 'selected' : '', onClick },
      row.cells.map((cell, i) =>
        h(
          'td',
          { class: isNumeric(cell) ? 'amount' : '' },
          i > 0 ? cell.text : h('button', { type: 'button', tabIndex: isStop ? 0 : -1, 'aria-current': isSelected }, cell.text || '(none)'),
        ),
      ),
    );
  }

  /** @param {Sheet} sheet @param {Row[]} rows @param {number} page */
  #footer(sheet, rows, page) {
    const last = Math.min(rows.length, (page + 1) * PAGE);
    const turn = (/** @type {string} */ sign, /** @type {string} */ label, /** @type {number} */ to, /** @type {boolean} */ isPossible) =>
      rows.length > PAGE &&
      button(sign, () => isPossible && this.#arrange(sheet, { page: to }), { 'aria-label': label, 'aria-disabled': !isPossible });
    const onInput = (/** @type {Event} */ event) => this.#arrange(sheet, { filter: typed(event) });
    return h(
      'div',
      { class: 'table-tools' },
      h('input', {
        type: 'search',
        'aria-label': 'Filter the rows',
        placeholder: 'Filter',
        value: this.#arrangement(sheet).filter,
        onInput,
      }),
      h(
        'p',
        { class: 'muted', id: 'extent' },
        rows.length > PAGE && `${page * PAGE + 1}–${last} of `,
        count(rows.length, 'row'),
        sheet.size > sheet.rows.length && `, the first of ${sheet.size.toLocaleString('en')}`,
      ),
      turn('‹', 'Previous rows', page - 1, page > 0),
      turn('›', 'Next rows', page + 1, last < rows.length),
      button('Download CSV', () => save(`${sheet.title}.csv`, new Blob([csvOf(sheet, rows)], { type: 'text/csv' }))),
    );
  }
}

/** @param {KeyboardEvent} event */
function moveBetweenRows(event) {
  const row = /** @type {Element} */ (event.target).closest('tr');
  const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  next.querySelector('button')?.focus();
}
