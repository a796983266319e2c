import { comparison } from '../comparison.js';
import { Component, h } from '../vendor/preact/preact.module.js';
import { post } from './api.js';
import { Attempt } from './attempt.js';
import { Drawn, muted } from './controls.js';

/** @import { Entry } from '../comparison.js' */
/** @import { Question, Workspace } from './workspace.js' */

const TIME_FOR_EACH = '2s';

/**
 * Answers the question with every estimator, one at a time so that their times can be compared.
 * @extends {Component<{ workspace: Workspace, question: Question }, { entries: Entry[], running?: string }>}
 */
export class Methods extends Component {
  /** @type {{ entries: Entry[], running?: string }} */
  state = { entries: [] };
  /** @type {Attempt | undefined} */
  #attempt;
  #isClosed = false;

  async componentDidMount() {
    const {
      workspace: { catalogue, step },
      question,
    } = this.props;
    await catalogue.load('analyse');
    const measure = step?.result.measure;
    for (const { id } of catalogue.ofKind('estimator')) {
      if (this.#isClosed) return;
      this.setState({ running: id });
      const values = { 'time-limit': TIME_FOR_EACH, ...(measure && { measure }), ...question.values, estimator: id };
      const attempt = new Attempt(post('jobs', { network: question.source, steps: [catalogue.stepOf({ task: 'analyse', values })] }), true);
      this.#attempt = attempt;
      attempt.watch(() => {});
      await attempt.watching;
      this.setState(({ entries }) => ({
        entries: [...entries, { name: id, result: attempt.job?.results[0], reason: attempt.error }],
        running: undefined,
      }));
    }
  }

  componentWillUnmount() {
    this.#isClosed = true;
    this.#attempt?.leave();
  }

  render() {
    const { entries, running } = this.state;
    return [
      muted(`Each method has ${this.props.question.values['time-limit'] ?? TIME_FOR_EACH}.`),
      h('p', { role: 'status', id: 'method-running' }, running ? `Running ${running}` : 'All have run.'),
      h(Drawn, { subject: entries, make: () => entries.length > 0 && comparison('Narrowest first', entries) }),
    ];
  }
}
