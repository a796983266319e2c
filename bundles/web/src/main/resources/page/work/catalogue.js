// What the server's plugins offer, and so which fields a question has.
import { namesIn } from '../names.js';
import { get } from './api.js';
import { inOrder } from './words.js';

/** A group with a title is folded until it is needed. @typedef {{ title: string, parameters: Parameter[] }} Group */
/** An analysis with no time limit of its own has `patience` as one. @typedef {{ task: string, values: Values, patience?: string }} Asked */

const ROLES = ['terminals', 'sources', 'sinks'];
const RATES = ['link-q', 'node-q', 'failures-per-km', 'repair-hours'];
const SHARED_RISKS = ['hazards', 'hazard-q', 'corridor', 'valves'];
const OWN_UNFOLDED = 4;
export const TIME_LIMIT = 'time-limit';

/** @param {Parameter[]} parameters @param {string} name */
export const has = (parameters, name) => parameters.some((parameter) => parameter.name === name);

/** A task is a command, with the optimiser's id after it. @param {string} task @returns {Record<string, string>} */
export function commandOf(task) {
  const [command, optimiser] = task.split(' ');
  return optimiser ? { command, optimiser } : { command };
}

/** @param {string} task */
export const isDesign = (task) => 'optimiser' in commandOf(task);

export class Catalogue {
  /** @type {Installed[]} */
  plugins = [];
  /** @type {string[]} */
  faults = [];
  /** @type {Map<string, Section[]>} */
  #sections = new Map();

  /** Asks the server again, and says whether anything has changed. */
  async refresh() {
    /** @type {[Installed[], string[]]} */
    const [plugins, faults] = await Promise.all([get('plugins'), get('faults')]);
    if (JSON.stringify([plugins, faults]) === JSON.stringify([this.plugins, this.faults])) return false;
    const tasks = tasksOf(plugins);
    await Promise.all([...this.#sections.keys()].filter((task) => tasks.has(task)).map((task) => this.#fetch(task)));
    Object.assign(this, { plugins, faults });
    return true;
  }

  /** @param {string} task */
  async #fetch(task) {
    this.#sections.set(task, await get(`parameters?${new URLSearchParams(commandOf(task))}`));
  }

  /** Makes a task's parameters known. @param {string} task */
  async load(task) {
    if (!this.#sections.has(task)) await this.#fetch(task);
  }

  get tasks() {
    return tasksOf(this.plugins);
  }

  get firstTask() {
    return inOrder([...this.tasks.keys()])[0];
  }

  /** @param {string} kind */
  ofKind(kind) {
    return this.plugins.filter((plugin) => plugin.kind === kind);
  }

  /** @param {string} kind @param {Value} [id] */
  plugin(kind, id) {
    return this.ofKind(kind).find((plugin) => plugin.id === id);
  }

  /** Every parameter that a task may take. @param {string} task */
  parameters(task) {
    return this.#sections.get(task)?.flatMap(({ parameters }) => parameters) ?? [];
  }

  /** @param {string} task */
  own(task) {
    return this.tasks.get(task)?.parameters.filter(({ type }) => type !== 'output') ?? [];
  }

  /** The parameters of the section that has one of this name. @param {string} task @param {string} name */
  #with(task, name) {
    return this.#sections.get(task)?.find(({ parameters }) => has(parameters, name))?.parameters ?? [];
  }

  /** The parameters that change what is read; there are none if the task's file is no network. @param {string} task */
  reading(task) {
    // A default for the links decides whether a table's unnamed column is read as probabilities.
    const defaults = this.parameters(task).filter(({ name }) => name === 'link-p' || name === 'link-q');
    return has(this.parameters(task), 'encoding') ? [...this.#with(task, 'encoding'), ...defaults] : [];
  }

  /** The fields of a question. Nothing is sent that is not among them. @param {Asked} question @returns {Group[]} */
  groups({ task, values, patience }) {
    const all = this.parameters(task);
    const named = (/** @type {string[]} */ names) => names.flatMap((name) => all.filter((parameter) => parameter.name === name));
    // A plugin that has gone stays chosen, so that the question never changes unnoticed.
    const chooser = (/** @type {string} */ kind) =>
      named([kind]).map((parameter) => {
        const choices = inOrder([...new Set([...this.ofKind(kind).map(({ id }) => id), ...namesIn(values[kind])])]);
        return {
          ...parameter,
          type: 'choice',
          choices,
          description: this.plugin(kind, values[kind])?.description ?? parameter.description,
        };
      });
    const measure = has(all, 'measure') ? this.plugin('measure', values.measure) : undefined;
    const estimator = values.estimator === 'auto' ? undefined : this.plugin('estimator', values.estimator);
    const foreign = [
      ...(measure ? this.#with(task, 'measure').filter(({ name }) => name !== 'measure' && !has(measure.parameters, name)) : []),
      ...(estimator
        ? this.ofKind('estimator')
            .flatMap(({ parameters }) => parameters)
            .filter(({ name }) => !has(estimator.parameters, name))
        : []),
    ];
    const applies = (/** @type {Parameter} */ { name }) => has(this.own(task), name) || !has(foreign, name);
    const own = this.own(task).filter(({ name }) => has(all, name));
    const limits = named(patience && !isDesign(task) ? [TIME_LIMIT] : []).map((limit) => ({ ...limit, default: patience }));
    const special = [...chooser('measure'), ...chooser('estimator'), ...limits];
    /** @type {Group[]} */
    const groups = [
      { title: '', parameters: own.filter((parameter) => isDesign(task) || !parameter.default).slice(0, OWN_UNFOLDED) },
      { title: '', parameters: [...chooser('measure'), ...(measure?.parameters ?? named(ROLES))] },
      { title: 'Failures, where the file gives none', parameters: named(RATES) },
      { title: 'Shared risks', parameters: named(SHARED_RISKS) },
      { title: 'Chances of working instead', parameters: this.#with(task, 'link-p') },
      { title: 'More about what counts', parameters: this.#with(task, 'measure') },
      { title: 'More about the task', parameters: own },
      ...(this.#sections.get(task) ?? []).map(({ heading, parameters }) => ({ title: heading, parameters })),
    ];
    const seen = new Set();
    const isNew = (/** @type {Parameter} */ { name }) => !seen.has(name) && seen.add(name);
    const chosen = (/** @type {Parameter} */ parameter) => special.find(({ name }) => name === parameter.name) ?? parameter;
    return groups
      .map((group) => ({ ...group, parameters: group.parameters.map(chosen).filter(applies).filter(isNew) }))
      .filter(({ parameters }) => parameters.length > 0);
  }

  /** @param {Asked} question */
  fields(question) {
    return this.groups(question).flatMap(({ parameters }) => parameters);
  }

  /** A question as a pipeline's step. @param {Asked} question @returns {Values} */
  stepOf(question, parameters = this.fields(question)) {
    const given = parameters.filter(({ name }) => Object.hasOwn(question.values, name));
    const sent = (/** @type {Parameter} */ { name, type }) =>
      type === 'nodes' || type === 'list' ? namesIn(question.values[name]) : question.values[name];
    const limit = question.patience && !isDesign(question.task) && { [TIME_LIMIT]: question.patience };
    return { ...commandOf(question.task), ...limit, ...Object.fromEntries(given.map((parameter) => [parameter.name, sent(parameter)])) };
  }
}

/** @param {Installed[]} plugins */
function tasksOf(plugins) {
  const operations = plugins.filter(({ kind }) => kind === 'analysis' || kind === 'optimiser');
  return new Map(operations.map((plugin) => [plugin.kind === 'optimiser' ? `optimise ${plugin.id}` : plugin.id, plugin]));
}
