import { Component, h } from '../vendor/preact/preact.module.js';
import { signIn } from './api.js';
import { button, muted, notice, table } from './controls.js';
import { inWords } from './words.js';

/** @import { Catalogue } from './catalogue.js' */

/**
 * A modal dialog, which is open for as long as it is drawn. One with no way to close stays.
 * @extends {Component<{ id: string, title: string, onClose?: () => void }>}
 */
export class Dialog extends Component {
  get #dialog() {
    return /** @type {HTMLDialogElement} */ (this.base);
  }

  componentDidMount() {
    this.#dialog.showModal();
  }

  componentWillUnmount() {
    this.#dialog.close();
  }

  render() {
    const { id, title, onClose, children } = this.props;
    return h(
      'dialog',
      { id, 'aria-labelledby': `${id}-title`, onClose: onClose ?? (() => this.#dialog?.isConnected && this.#dialog.showModal()) },
      h('div', { class: 'dialog-head' }, h('h2', { id: `${id}-title` }, title), onClose && button('Close', onClose)),
      h('div', { class: 'scroll', tabIndex: 0, role: 'group', 'aria-label': title }, children),
    );
  }
}

/** The installed plugins by kind, under the reasons why any others are not in use. @param {Catalogue} catalogue */
export function pluginList(catalogue) {
  /** @param {Installed} plugin */
  const row = ({ id, version, description, parameters }) => [
    h('strong', {}, id),
    version,
    [description, muted(parameters.map(({ name }) => name).join(', '))],
  ];
  const kinds = [...new Set(catalogue.plugins.map(({ kind }) => kind))];
  return [
    catalogue.faults.map((fault) => notice('error', fault)),
    kinds.map((kind) => table([inWords(kind), 'Version', 'Description and parameters'], catalogue.ofKind(kind).map(row))),
  ];
}

/** @param {boolean} wasRefused */
export function signInForm(wasRefused) {
  const onSubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    signIn(/** @type {HTMLInputElement} */ (document.getElementById('token')).value);
    location.reload();
  };
  return h(
    'form',
    { onSubmit },
    h(
      'p',
      {},
      'Open the link that ',
      h('code', {}, 'netrel serve'),
      ' printed, or paste the contents of the file ',
      h('code', {}, 'token'),
      ' in its home.',
    ),
    wasRefused && notice('error', 'The last token was not accepted.'),
    h('input', { id: 'token', type: 'password', 'aria-label': 'Token', autocomplete: 'off', required: true }),
    h('button', { class: 'primary' }, 'Sign in'),
  );
}
