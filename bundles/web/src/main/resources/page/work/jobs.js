import { estimateOf } from '../answer.js';
import { Component, h } from '../vendor/preact/preact.module.js';
import { call, messageOf } from './api.js';
import { button, link, muted, notice, table } from './controls.js';
import { lossName, lossText } from './difference.js';
import { questionOf, sideBySide } from './job-comparison.js';
import { withoutFlags } from './messages.js';

/** @import { ComponentChildren } from '../vendor/preact/preact.module.js' */
/** @typedef {{ jobs?: Job[], page: string, older?: string, chosen: Job[], comparison?: ComponentChildren, error?: string }} Listing */

const FIRST_PAGE = 'jobs?limit=10';

/**
 * Earlier jobs with their questions and answers, a page at a time.
 * @extends {Component<{ onOpen: (id: string) => void }, Listing>}
 */
export class Jobs extends Component {
  /** @type {Listing} */
  state = { page: FIRST_PAGE, chosen: [] };

  componentDidMount() {
    this.#attempt(this.#turnTo(FIRST_PAGE));
  }

  /** @param {Promise<unknown>} action */
  #attempt(action) {
    action.catch((error) => this.setState({ error: messageOf(error) }));
  }

  /** @param {string} page */
  async #turnTo(page) {
    const response = await call(page);
    this.setState({
      page,
      jobs: await response.json(),
      older: /<\/api\/v1\/([^>]+)>/.exec(response.headers.get('Link') ?? '')?.[1],
      error: undefined,
    });
  }

  /** @param {Job} job */
  async #delete({ id, title }) {
    if (!confirm(`Delete "${title}" and its results?`)) return;
    await call(`jobs/${id}`, { method: 'DELETE' });
    this.setState({ chosen: this.state.chosen.filter((job) => job.id !== id) });
    await this.#turnTo(this.state.page);
  }

  /** @param {Job} job */
  #row(job) {
    const { chosen } = this.state;
    const others = chosen.filter(({ id }) => id !== job.id);
    const { task, file, options } = questionOf(job);
    const result = job.results.at(-1);
    const estimate = result && estimateOf(result);
    const when = new Date(job.submitted).toLocaleString();
    const onChange = () => this.setState({ chosen: others.length < chosen.length ? others : [...others.slice(-1), job] });
    return [
      h('input', {
        type: 'checkbox',
        'aria-label': `Compare ${job.title}, ${when}`,
        checked: others.length < chosen.length,
        disabled: !result,
        onChange,
      }),
      [
        link(file, () => this.props.onOpen(job.id)),
        h('p', {}, task),
        muted([...options].map(([label, text]) => `${label}: ${text}`).join('; ')),
      ],
      [
        estimate && [
          h('strong', {}, lossText(estimate)),
          ' ',
          h('span', { class: `badge ${estimate.guarantee}` }, estimate.guarantee),
          muted(lossName(estimate)),
        ],
        (!estimate || job.state !== 'done') && h('span', { class: `badge ${job.state}` }, job.state),
        muted((job.error && withoutFlags(job.error.detail)) ?? (!estimate && result?.sections?.[0]?.summary)),
      ],
      [
        muted(when),
        button('Delete', () => this.#attempt(this.#delete(job)), { class: 'link', 'aria-label': `Delete ${job.title}, ${when}` }),
      ],
    ];
  }

  render() {
    const { jobs, page, older, chosen, comparison, error } = this.state;
    if (comparison) return [link('‹ Back to the jobs', () => this.setState({ comparison: undefined })), comparison];
    const compare = async () =>
      this.setState({ comparison: await sideBySide(chosen.toSorted((a, b) => Date.parse(a.submitted) - Date.parse(b.submitted))) });
    return [
      error && notice('error', error),
      h(
        'div',
        { class: 'buttons' },
        button('Compare', () => this.#attempt(compare()), { class: 'primary', id: 'compare-jobs', disabled: chosen.length < 2 }),
        muted(chosen.length < 2 && 'Tick two jobs to compare them.'),
      ),
      jobs?.length
        ? table(
            ['', 'Question', 'Answer', 'When'],
            jobs.map((job) => this.#row(job)),
          )
        : muted(jobs ? 'There are no jobs here.' : 'Loading'),
      h(
        'div',
        { class: 'buttons' },
        page !== FIRST_PAGE && button('Newest', () => this.#attempt(this.#turnTo(FIRST_PAGE))),
        older && button('Older', () => this.#attempt(this.#turnTo(older))),
      ),
    ];
  }
}
