// All that the page knows. A question never changes, and an answer is kept only with the question that it answers.
import { estimateOf } from '../answer.js';
import { Graph } from '../graph.js';
import { joinNames, namesIn } from '../names.js';
import { DOWN, inputOf, sceneOf } from '../scene.js';
import { call, get, messageOf, post } from './api.js';
import { Attempt } from './attempt.js';
import { Catalogue, has, isDesign, TIME_LIMIT } from './catalogue.js';
import { sheetsOf } from './sheets.js';
import { labelOf, textOf, titleOf } from './words.js';

/** @import { Item } from '../graph.js' */
/** @import { Scene } from '../scene.js' */
/** @import { Sheet } from './sheets.js' */

/**
 * @typedef {object} Question
 * @property {Content} source
 * @property {string} task
 * @property {Values} values
 * @property {string} change what sets it apart from the question before it
 * @property {string} [patience] the time limit of an analysis that has none of its own
 * @property {number} origin is shared by the questions that come from one opening of a file
 * @property {boolean} [isRecord] whether it stands for a job that the form cannot show, such as one of several steps
 */

/** @typedef {{ key: unknown[], drawing?: Drawing, error?: string, isPending?: boolean }} Reading */
/** @typedef {{ type: 'pick', parameter: Parameter, names: string[] } | { type: 'link', from: Item, onChosen: (node: Item) => void }} Mode */

const LONGEST_HISTORY = 100;
const USUAL_MEASURE = 'all-terminal';
/** An analysis runs unasked after each change, so it must not take long. */
export const PATIENCE = '15s';
/** A default is given as one of a pair, never as both. @type {Record<string, string>} */
const PARTNERS = { 'link-p': 'link-q', 'link-q': 'link-p', 'node-p': 'node-q', 'node-q': 'node-p', 'unit-p': 'unit-q', 'unit-q': 'unit-p' };

/** @param {unknown[]} a @param {unknown[]} b */
const same = (a, b) => a.length === b.length && a.every((each, i) => each === b[i]);

/** Remembers the last result, for as long as its inputs are the same. @template T @returns {(inputs: unknown[], work: () => T) => T} */
export function memo() {
  /** @type {{ inputs: unknown[], result: T } | undefined} */
  let last;
  return (inputs, work) => {
    if (!last || !same(last.inputs, inputs)) last = { inputs, result: work() };
    return last.result;
  };
}

/** @param {Values} values @param {string[]} names */
export const without = (values, names) => Object.fromEntries(Object.entries(values).filter(([name]) => !names.includes(name)));

export class Workspace {
  catalogue = new Catalogue();
  /** What the user is looking at and doing, which no answer depends on. */
  view = {
    /** The keys of the highlighted items. @type {string[]} */
    selection: [],
    /** The title of the table in front. */
    sheet: '',
    /** Whether the tables have left their room to the map. */
    isMapAlone: false,
    /** The step that is shown of a job that has several. */
    stepIndex: 0,
    /** What a click on a node does, other than inspect it. @type {Mode | undefined} */
    mode: undefined,
    /** Whether a field holds text that is not in the question yet. */
    isDrafting: false,
    /** What went wrong outside a job. */
    complaint: '',
  };
  /** @type {Question[]} */
  #history = [];
  #at = -1;
  /** @type {WeakMap<Question, Attempt>} */
  #attempts = new WeakMap();
  /** @type {Reading} */
  #reading = { key: [] };
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #pending = 0;
  #openings = 0;
  #scene = /** @type {typeof memo<Scene | undefined>} */ (memo)();
  #sheets = /** @type {typeof memo<Sheet[]>} */ (memo)();
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** @param {Partial<Workspace['view']>} changes */
  look(changes = {}) {
    Object.assign(this.view, changes);
    this.#onChange();
  }

  /** @returns {Question | undefined} */
  get question() {
    return this.#history[this.#at];
  }

  get attempt() {
    return this.question && this.#attempts.get(this.question);
  }

  /** Whether the page shows inputs that differ from the question's, or soon will. */
  get isUnsettled() {
    return this.view.isDrafting || this.view.mode?.type === 'pick' || this.#pending > 0;
  }

  /** The answer to just the inputs that are shown. */
  get step() {
    return this.isUnsettled ? undefined : this.attempt?.transcript?.steps[this.view.stepIndex];
  }

  get error() {
    return this.isUnsettled ? undefined : (this.attempt?.error ?? (this.attempt ? undefined : this.#reading.error));
  }

  get isReading() {
    return Boolean(this.#reading.isPending);
  }

  get drawing() {
    const transcript = this.attempt?.transcript;
    const own = transcript && inputOf(transcript, this.view.stepIndex);
    const { drawing, error, isPending } = this.#reading;
    return this.question?.isRecord || error || isPending ? (own ?? drawing) : (drawing ?? own);
  }

  /** The network as it was read, without any design over it. */
  get graph() {
    return this.drawing && Graph.of(this.drawing);
  }

  get sheets() {
    return this.#sheets([this.drawing, this.step], () => sheetsOf(this.graph, this.step));
  }

  /** @returns {Sheet | undefined} */
  get sheet() {
    return this.sheets.find(({ title }) => title === this.view.sheet) ?? this.sheets.findLast(({ part }) => part?.heat) ?? this.sheets[0];
  }

  get scene() {
    const { drawing, step } = this;
    const ranked = this.sheet?.part?.heat ? this.sheet.part : this.sheets.findLast(({ part }) => part?.heat)?.part;
    return this.#scene([drawing, step, ranked], () => drawing && sceneOf(drawing, step, ranked));
  }

  /** The questions about this network up to the present one, each with its answer if that is known and is no design's. */
  get story() {
    return this.#history
      .slice(0, this.#at + 1)
      .filter(({ origin }) => origin === this.question?.origin)
      .map((question) => {
        const result = isDesign(question.task) || question.isRecord ? undefined : this.#attempts.get(question)?.job?.results[0];
        return { question, estimate: result && estimateOf(result) };
      });
  }

  /** What undoing and redoing would change. */
  get undoable() {
    return { undo: this.#at > 0 ? this.question?.change : undefined, redo: this.#history.at(this.#at + 1)?.change };
  }

  /** Goes back through the questions, or forward. @param {number} by */
  travel(by) {
    return this.#inTurn(() => this.#history[this.#at + by] && this.#move(this.#history, this.#at + by));
  }

  /** Changes are made one at a time, each to the question that the one before left. @param {() => unknown} work */
  #inTurn(work) {
    this.#pending++;
    this.look({ complaint: '', isDrafting: false });
    const done = this.#queue.then(work).finally(() => {
      this.#pending--;
      this.look();
    });
    this.#queue = done.catch(() => {});
    return done;
  }

  /** Shows why an action failed. @param {Promise<unknown>} action */
  report(action) {
    return action.catch((error) => this.look({ complaint: messageOf(error) }));
  }

  /** Makes the next question from the present one. @param {(question: Question) => Partial<Question> | Promise<Partial<Question>>} changes */
  revise(changes) {
    return this.#inTurn(async () => {
      const { question } = this;
      if (question) await this.#ask({ ...question, isRecord: false, ...(await changes(question)) });
    });
  }

  /** @param {Question} question @param {Attempt} [attempt] */
  async #ask(question, attempt) {
    if (!question.isRecord) await this.catalogue.load(question.task);
    if (attempt) this.#attempts.set(question, attempt);
    const history = [...this.#history.slice(0, this.#at + 1), question].slice(-LONGEST_HISTORY);
    this.#move(history, history.length - 1);
  }

  /** @param {Question[]} history @param {number} at */
  #move(history, at) {
    const { question: left, attempt } = this;
    attempt?.leave();
    if (left && attempt?.isDisposable && attempt.progress) this.#attempts.delete(left);
    [this.#history, this.#at] = [history, at];
    const question = history[at];
    const isOther = question.origin !== left?.origin;
    Object.assign(this.view, { mode: undefined, stepIndex: 0 }, isOther && { selection: [], sheet: '' });
    if (this.attempt?.progress) this.attempt.watch(this.#onChange);
    this.#read(question, isOther);
  }

  /** The picture comes first, since the work would slow it. Only a design waits to be asked for. */
  #answerOnceRead() {
    const { question, attempt, isReading } = this;
    if (question && !attempt && !isReading && !this.#reading.error && !isDesign(question.task)) this.run(true);
  }

  /** Draws the network as a question reads it. The last picture stays meanwhile, and if that fails. @param {Question} question @param {boolean} isOther */
  async #read(question, isOther) {
    const parameters = question.isRecord ? [] : this.catalogue.reading(question.task);
    const key = [question.source, ...parameters.map(({ name }) => question.values[name])];
    // What one task refuses another may read, such as a table of sites with no links.
    if (same(key, this.#reading.key) && !this.#reading.error) return this.#answerOnceRead();
    const known = this.attempt?.transcript?.network;
    if (known || parameters.length === 0) {
      this.#reading = { key, drawing: known };
      return this.#answerOnceRead();
    }
    this.#reading = { key, isPending: true, drawing: isOther ? undefined : this.#reading.drawing };
    const read = await post('preview', { network: question.source, steps: [this.catalogue.stepOf(question, parameters)] }).then(
      (transcript) => ({ drawing: /** @type {Transcript} */ (transcript).network }),
      (error) => ({ error: messageOf(error) }),
    );
    if (this.#reading.key !== key) return;
    this.#reading = { key, drawing: this.#reading.drawing, ...read };
    this.look();
    // The panels are drawn in a task that is queued already.
    queueMicrotask(() => this.#answerOnceRead());
  }

  /** @returns {{ network: Content, steps: Values[] } | undefined} */
  get pipeline() {
    return this.question && { network: this.question.source, steps: [this.catalogue.stepOf(this.question)] };
  }

  /** Works on the present question. @param {boolean} isDisposable as for an attempt */
  run(isDisposable = false) {
    if (!this.question) return;
    this.attempt?.leave();
    const attempt = new Attempt(post('jobs', this.pipeline), isDisposable);
    this.#attempts.set(this.question, attempt);
    attempt.watch(this.#onChange);
    this.look({ complaint: '' });
  }

  /** Runs again if a change of plugins has changed which of the values apply. */
  async refreshPlugins() {
    const keys = () => Object.keys(this.pipeline?.steps[0] ?? {});
    const before = keys();
    if (!(await this.catalogue.refresh())) return;
    if (!same(before, keys())) await this.revise(() => ({ change: 'The plugins changed' }));
    this.look();
  }

  /** Starts afresh with a file. @param {Promise<{ source: Content, values?: Values }>} loading */
  open(loading) {
    return this.#inTurn(async () => {
      const { source, values = {} } = await loading;
      if (this.catalogue.plugins.length === 0) await this.catalogue.refresh();
      await this.#ask({
        source,
        values,
        task: this.catalogue.firstTask,
        patience: PATIENCE,
        change: `Opened ${source.name}`,
        origin: ++this.#openings,
      });
    });
  }

  /** Shows an earlier job with the inputs that it had. @param {string} id */
  openJob(id) {
    return this.#inTurn(async () => {
      /** @type {{ network: Content | object, steps: Record<string, Value | number | boolean | null>[] }} */
      const { network, steps } = await get(`jobs/${encodeURIComponent(id)}/request`);
      const source =
        'text' in network || 'base64' in network
          ? { name: 'network', .../** @type {Partial<Content>} */ (network) }
          : { name: 'network.json', text: JSON.stringify(network) };
      const { command, optimiser, ...keys } = steps[0];
      const wanted = optimiser ? `optimise ${optimiser}` : String(command).replace('analyze', 'analyse');
      const task = this.catalogue.tasks.has(wanted) ? wanted : this.catalogue.firstTask;
      const values = Object.fromEntries(Object.entries(keys).flatMap(([name, value]) => (value === null ? [] : [[name, asTyped(value)]])));
      await this.catalogue.load(task);
      const fields = this.catalogue.fields({ task, values });
      const isRecord = steps.length > 1 || task !== wanted || Object.keys(values).some((name) => !has(fields, name));
      const patience = isDesign(task) || values[TIME_LIMIT] === PATIENCE ? PATIENCE : undefined;
      if (patience && !isDesign(task)) delete values[TIME_LIMIT];
      const question = { source, task, values, patience, isRecord, change: `Opened ${source.name}`, origin: ++this.#openings };
      await this.#ask(question, new Attempt(Promise.resolve({ id }), false));
    });
  }

  /**
   * A task's own values go with it, since another may mean something else by the same name. A measure that it chose for
   * a reason of its own stays, so that a design improves what the audit found.
   * @param {string} task
   */
  setTask(task) {
    const { reason, measure } = this.attempt?.job?.results[0] ?? {};
    /** @type {Values} */
    const chosen = reason && measure && measure !== USUAL_MEASURE ? { measure } : {};
    return this.revise((question) => ({
      task,
      values: {
        ...chosen,
        ...without(
          question.values,
          this.catalogue.own(question.task).map(({ name }) => name),
        ),
      },
      change: `Asked “${titleOf(task)}”`,
    }));
  }

  /** Gives parameters their values; an empty one is taken out. @param {Record<string, Value | undefined>} given @param {string} [change] */
  set(given, change) {
    return this.revise((question) => {
      const kept = Object.entries(given).flatMap(([name, value]) => (value ? [/** @type {const} */ ([name, value])] : []));
      const parameters = this.catalogue.parameters(question.task);
      const worded = Object.entries(given).map(([name, value]) => {
        const text = value ? (name === 'measure' ? titleOf : String)(textOf(value)) : 'not set';
        return `${labelOf(parameters.find((parameter) => parameter.name === name) ?? { name })}: ${text}`;
      });
      const rest = without(question.values, [...Object.keys(given), ...kept.map(([name]) => PARTNERS[name])]);
      return { values: { ...rest, ...Object.fromEntries(kept) }, change: change ?? worded.join('; ') };
    });
  }

  /** The items of a kind that the question names as down. @param {Kind} kind */
  #down(kind) {
    return namesIn(this.question?.values[DOWN[kind]]).flatMap((name) => this.graph?.named(kind, name) ?? []);
  }

  /** @param {Item} item */
  isDown({ kind, key }) {
    return this.#down(kind).some((item) => item.key === key);
  }

  /** The value that names these items as down with the others, or no longer does. @param {Item[]} items @param {boolean} isDown */
  withDown(items, isDown) {
    return Object.fromEntries(
      [...new Set(items.map(({ kind }) => kind))].map((kind) => {
        const own = items.filter((item) => item.kind === kind).map(({ id }) => id);
        const others = this.#down(kind)
          .map(({ id }) => id)
          .filter((id) => !own.includes(id));
        return [DOWN[kind], joinNames(isDown ? [...others, ...own] : others)];
      }),
    );
  }

  /** @param {Item[]} items @param {boolean} isDown */
  takeDown(items, isDown) {
    const names = items.map(({ name }) => name).join(' and ');
    return this.set(this.withDown(items, isDown), isDown ? `Took down ${names}` : `Restored ${names}`);
  }

  /** What a click on an item, or on nothing, does in the present mode. @param {Item | undefined} item */
  choose(item) {
    const { mode } = this.view;
    if (!mode) return this.look({ selection: item ? [item.key] : [] });
    if (item?.kind !== 'node') return;
    if (mode.type === 'link') {
      this.look({ mode: undefined });
      return mode.onChosen(item);
    }
    const others = mode.names.filter((name) => this.graph?.node(name)?.key !== item.key);
    const name =
      this.graph?.node(item.name)?.key === item.key && this.graph.nodes.filter((node) => node.name === item.name).length === 1
        ? item.name
        : item.id;
    this.look({ mode: { ...mode, names: others.length < mode.names.length ? others : [...others, name] } });
  }

  /** One of the present job's files. @param {string} path */
  file(path) {
    return call(`jobs/${this.attempt?.id}/${path}`);
  }
}

/** A value of a stored step, as a field would hold it. @param {Value | number | boolean} value @returns {Value} */
function asTyped(value) {
  if (typeof value !== 'object') return String(value);
  return Array.isArray(value) && typeof value[0] !== 'object' ? joinNames(value.map(String)) : value;
}
