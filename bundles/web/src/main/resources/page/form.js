import { get } from './api.js';
import { byId, fill, h } from './dom.js';
import { field, joinNames, select, splitNames } from './field.js';

const DEFAULT_TASK = 'analyse';
const MOST_UNFOLDED = 8;
const ROLES = ['terminals', 'sinks'];
const EVERYDAY = ['estimator', 'threshold', 'time-limit'];

const has = (parameters, name) => parameters.some((parameter) => parameter.name === name);

/** One step's form, built from what the installed plugins declare. */
export class StepForm {
  #container;
  #listeners;
  #plugins = [];
  #sections = [];
  #task = DEFAULT_TASK;
  #values = new Map();
  #shown = [];
  #opened = new Set();
  #picking;

  /** The listeners are told when the marked nodes, the way to read the network or the task have changed. */
  constructor(container, listeners) {
    this.#container = container;
    this.#listeners = listeners;
    container.addEventListener('focusin', ({ target }) => {
      const focused = this.#nodeFields().find(({ name }) => target.id === `field-${name}`);
      if (focused) this.#picking = focused.name;
      this.#showPicking();
    });
  }

  usePlugins(plugins) {
    this.#plugins = plugins;
    return this.#choose(this.#task);
  }

  /** Starts afresh from a step's keys, keeping the task unless it names one. */
  load({ command, optimiser, ...keys }) {
    const asText = (value) => (Array.isArray(value) ? joinNames(value.map(String)) : String(value));
    if (this.#container.contains(document.activeElement)) document.activeElement.blur();
    this.#picking = undefined;
    this.#values = new Map(Object.entries(keys).filter(([, value]) => value !== null)
      .map(([name, value]) => [name, [value].flat()[0]?.constructor === Object ? value : asText(value)]));
    return this.#choose(command ? [optimiser ? 'optimise' : command, optimiser].filter(Boolean).join(' ') : this.#task);
  }

  step() {
    return { ...this.#command(), ...this.#given(this.#shown) };
  }

  /** Whether the task's file is a network; some tasks have a file of their own. */
  readsNetwork() {
    return has(this.#reading(), 'encoding');
  }

  /** A step with only the keys that say how to read the network. */
  readingStep() {
    return { command: DEFAULT_TASK, ...this.#given(this.#reading()) };
  }

  /** The step for each estimator in turn, without the parameters of the others. */
  stepsByEstimator() {
    const estimators = this.#ofKind('estimator');
    const foreign = (own, name) => !has(own.parameters, name) && estimators.some((other) => has(other.parameters, name));
    return estimators.map((own) => ({
      ...Object.fromEntries(Object.entries(this.step()).filter(([name]) => !foreign(own, name))),
      estimator: own.id,
    }));
  }

  marks() {
    return Object.fromEntries(Object.entries(this.#given(this.#nodeFields())).map(([name, text]) => [name, splitNames(text)]));
  }

  /** Adds a node to the list that had the focus last, or takes it out. It is given as its names, the id first. */
  pick(aliases) {
    const name = this.#pickedList();
    if (!name) return;
    const names = splitNames(this.#values.get(name));
    const others = names.filter((other) => !aliases.includes(other));
    byId(`field-${name}`).value = joinNames(others.length < names.length ? others : [...names, aliases[0]]);
    this.#set(name, byId(`field-${name}`).value);
  }

  #pickedList() {
    const fields = this.#nodeFields().map(({ name }) => name);
    return [this.#picking, ...Object.keys(this.marks()), ...fields].find((candidate) => fields.includes(candidate));
  }

  #showPicking() {
    this.#nodeFields().forEach(({ name }) => byId(`field-${name}`)?.classList.toggle('picking', name === this.#pickedList()));
  }

  #command(task = this.#task) {
    const [command, optimiser] = task.split(' ');
    return optimiser ? { command, optimiser } : { command };
  }

  #given(parameters) {
    return Object.fromEntries(parameters.map(({ name }) => [name, this.#values.get(name)]).filter(([, value]) => value));
  }

  #ofKind(kind) {
    return this.#plugins.filter((plugin) => plugin.kind === kind);
  }

  #nodeFields() {
    return this.#shown.filter(({ type }) => type === 'nodes');
  }

  /** A default for the links decides whether a table's unnamed column is read as probabilities. */
  #reading() {
    const section = this.#sections.find(({ parameters }) => has(parameters, 'encoding'));
    return [...(section?.parameters ?? []), { name: 'link-p' }, { name: 'link-q' }];
  }

  #tasks() {
    return [
      ...this.#ofKind('analysis').map((plugin) => [plugin.id, plugin]),
      ...this.#ofKind('optimiser').map((plugin) => [`optimise ${plugin.id}`, plugin]),
    ];
  }

  async #choose(wanted) {
    const task = this.#tasks().some(([name]) => name === wanted) ? wanted : DEFAULT_TASK;
    this.#task = task;
    const sections = await get(`parameters?${new URLSearchParams(this.#command(task))}`);
    if (task !== this.#task) return;
    const didRead = this.readsNetwork();
    this.#sections = sections;
    this.#render();
    if (didRead !== this.readsNetwork()) this.#listeners.onReading();
    this.#listeners.onTask(task);
  }

  #set(name, value) {
    this.#values.set(name, value);
    if (name === 'measure' || name === 'estimator') this.#render();
    else if (has(this.#nodeFields(), name)) this.#listeners.onMarks();
    else if (has(this.#reading(), name)) this.#listeners.onReading();
  }

  #render() {
    const focused = document.activeElement;
    if (focused.type === 'text' && this.#container.contains(focused)) this.#values.set(focused.id.replace('field-', ''), focused.value);
    const tasks = this.#tasks();
    this.#shown = [];
    fill(this.#container,
      h('section', {},
        h('h2', {}, 'Task'),
        select(tasks.map(([name]) => [name, name]), this.#task, {
          id: 'task', 'aria-label': 'Task', onchange: ({ target }) => this.#choose(target.value).catch(this.#listeners.onError),
        }),
        h('p', { className: 'muted' }, new Map(tasks).get(this.#task)?.description)),
      this.#sections.map((section) => this.#section(section)));
    if (focused.id) byId(focused.id)?.focus();
    this.#showPicking();
    this.#listeners.onMarks();
  }

  #section({ heading, parameters }) {
    const titled = (...children) => h('section', {}, h('h2', {}, heading), children);
    if (has(parameters, 'measure')) {
      const own = this.#chosen('measure')?.parameters ?? ROLES.flatMap((role) => parameters.filter(({ name }) => name === role));
      return titled(this.#chooser('measure', parameters), this.#fields(own));
    }
    if (has(parameters, 'estimator')) {
      const general = parameters.filter(({ name }) => !this.#ofKind('estimator').some((plugin) => has(plugin.parameters, name)));
      return titled(
        this.#chooser('estimator', parameters),
        this.#fields([...(this.#chosen('estimator')?.parameters ?? []), ...general.filter(({ name }) => EVERYDAY.includes(name))]),
        this.#folded('More limits', general));
    }
    if (has(parameters, 'encoding')) return h('section', {}, this.#folded(heading, parameters));
    const isLong = parameters.length > MOST_UNFOLDED;
    return parameters.length > 0 && titled(
      this.#fields(isLong ? parameters.slice(0, MOST_UNFOLDED / 2) : parameters),
      isLong && this.#folded('More options', parameters));
  }

  #chosen(kind) {
    return this.#ofKind(kind).find(({ id }) => id === this.#values.get(kind));
  }

  /** A plugin that has gone stays chosen, so that the question never changes unnoticed. */
  #chooser(kind, parameters) {
    const choices = [...new Set([...this.#ofKind(kind).map(({ id }) => id), this.#values.get(kind)])].filter(Boolean);
    return [
      this.#fields([{ ...parameters.find(({ name }) => name === kind), type: 'choice', choices }]),
      this.#chosen(kind) && h('p', { className: 'muted' }, this.#chosen(kind).description),
    ];
  }

  #folded(summary, parameters) {
    const ontoggle = ({ target }) => (target.open ? this.#opened.add(summary) : this.#opened.delete(summary));
    return h('details', { open: this.#opened.has(summary), ontoggle }, h('summary', {}, summary), this.#fields(parameters));
  }

  #fields(parameters) {
    const fresh = parameters.filter(({ name, type }) => type !== 'output' && !has(this.#shown, name));
    this.#shown.push(...fresh);
    // One task may take a file under a name by which another takes text.
    fresh.filter(({ name, type }) => ['input', 'inputs'].includes(type) !== (typeof this.#values.get(name) === 'object'))
      .forEach(({ name }) => this.#values.delete(name));
    return fresh.length > 0 && h('div', { className: 'fields' },
      fresh.map((parameter) => field(parameter, this.#values.get(parameter.name), (value) => this.#set(parameter.name, value))));
  }
}
