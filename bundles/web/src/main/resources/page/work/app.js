// The start of the page: it draws every panel from the workspace, and keeps the map in step.
import { byId } from '../dom.js';
import { NetworkMap } from '../map.js';
import { count } from '../numbers.js';
import { h, render } from '../vendor/preact/preact.module.js';
import { answerPanel } from './answer-panel.js';
import { messageOf, onRefusal, signIn } from './api.js';
import { button, muted, notice } from './controls.js';
import { Dialog, pluginList, signInForm } from './dialogs.js';
import { saveNetwork } from './edits.js';
import { Inspector } from './inspector.js';
import { Jobs } from './jobs.js';
import { loadLand } from './land.js';
import { Methods } from './methods.js';
import { endMode, modeBar } from './mode-bar.js';
import { questionPanel } from './question-panel.js';
import { Search } from './search.js';
import { contentOf, EXAMPLES } from './sources.js';
import { Tables } from './tables.js';
import { memo, Workspace } from './workspace.js';

/** @import { Item } from '../graph.js' */
/** @import { Question } from './workspace.js' */

const POLL_MILLIS = 1500;

const page = {
  /** @type {'jobs' | 'plugins' | 'methods' | 'open' | 'sign-in' | undefined} */
  dialog: undefined,
  wasRefused: false,
  connection: '',
  isDue: false,
};

export const workspace = new Workspace(redraw);
export const map = new NetworkMap(byId('map'), { onPick: (item) => workspace.choose(item), land: loadLand });

/** @param {Partial<typeof page>} changes */
function redraw(changes = {}) {
  Object.assign(page, changes);
  if (!page.isDue) queueMicrotask(draw);
  page.isDue = true;
}

function onReveal() {
  queueMicrotask(() => {
    map.reveal();
    byId('place').scrollIntoView({ block: 'nearest' });
  });
}

const closeDialog = () => page.dialog !== 'sign-in' && redraw({ dialog: undefined });

/** @param {Parameters<Workspace['open']>[0]} loading */
function open(loading) {
  closeDialog();
  workspace.report(workspace.open(loading));
}

/** @param {File} [file] */
const openFile = (file) => file && open(contentOf(file).then((source) => ({ source })));

function start() {
  const onChange = (/** @type {Event} */ { target }) => openFile(/** @type {HTMLInputElement} */ (target).files?.[0]);
  return [
    h(
      'label',
      { class: 'drop' },
      h('input', { id: 'file', type: 'file', onChange }),
      h('strong', {}, 'Drop your network here, or choose a file'),
      h('span', {}, 'A table of links, Excel, GeoJSON, KML, EPANET, MATPOWER, GraphML and more'),
    ),
    h('h3', {}, 'Or try an example'),
    h(
      'div',
      { class: 'examples' },
      EXAMPLES.map(({ id, title, about, load }) =>
        button([h('strong', {}, title), h('span', {}, about)], () => open(load()), { id: `example-${id}` }),
      ),
    ),
  ];
}

/** @param {Question | undefined} question */
function toolbar(question) {
  const { undo, redo } = workspace.undoable;
  const { faults } = workspace.catalogue;
  const travel = (/** @type {string} */ label, /** @type {number} */ by, /** @type {string | undefined} */ change) =>
    button(label, () => workspace.travel(by), {
      id: label.toLowerCase(),
      'aria-disabled': !change,
      title: change && `${label}: ${change}`,
    });
  const onFound = (/** @type {Item} */ item) => {
    workspace.choose(item);
    onReveal();
  };
  return [
    question &&
      h(Search, {
        id: 'search',
        label: 'Find a node, link or hazard',
        graph: workspace.scene?.graph,
        onlyNodes: Boolean(workspace.view.mode),
        onFound,
      }),
    h('p', { id: 'connection', role: 'status' }, page.connection),
    h(
      'div',
      { class: 'actions' },
      question && [
        travel('Undo', -1, undo),
        travel('Redo', 1, redo),
        button('Open', () => redraw({ dialog: 'open' }), { id: 'open' }),
        button('Save network', () => workspace.report(saveNetwork(workspace)), {
          id: 'save',
          disabled: !workspace.graph || question.isRecord,
        }),
      ],
      button('Jobs', () => redraw({ dialog: 'jobs' }), { id: 'open-jobs' }),
      button(
        ['Plugins', faults.length > 0 && h('span', { class: 'badge bad' }, count(faults.length, 'problem'))],
        () => redraw({ dialog: 'plugins' }),
        { id: 'open-plugins' },
      ),
    ),
  ];
}

/** @param {Question | undefined} question */
function dialog(question) {
  const { dialog: id } = page;
  const onOpen = (/** @type {string} */ job) => {
    closeDialog();
    workspace.report(workspace.openJob(job));
  };
  const contents = {
    jobs: () => ({ title: 'Jobs', children: h(Jobs, { onOpen }) }),
    plugins: () => ({ title: 'Installed plugins', children: pluginList(workspace.catalogue) }),
    methods: () => ({ title: 'Methods side by side', children: question && h(Methods, { workspace, question }) }),
    open: () => ({ title: 'Open a network', children: start() }),
    'sign-in': () => ({ title: 'Sign in', children: signInForm(page.wasRefused), onClose: undefined }),
  };
  return id && h(Dialog, { id: `${id}-dialog`, key: id, onClose: closeDialog, ...contents[id]() });
}

const [opened, shown, marked, selected] = [memo(), memo(), memo(), memo()];

/** @param {Question} question */
function drawMap(question) {
  const {
    scene,
    view: { mode, selection },
  } = workspace;
  const picking = mode?.type === 'pick' ? mode : undefined;
  const marks = () => {
    const fields = question.isRecord ? [] : workspace.catalogue.fields(question);
    const step = { ...workspace.catalogue.stepOf(question, fields), ...workspace.step?.marked };
    if (!picking) return step;
    return {
      ...step,
      [['terminals', 'sinks', 'sources'].includes(picking.parameter.name) ? picking.parameter.name : 'picked']: picking.names,
    };
  };
  opened([question.origin], () => map.reset());
  shown([question.origin, scene], () => map.show(scene, marks()));
  marked([question, picking], () => map.mark(marks()));
  selected([selection], () => map.select(selection));
}

/** One sentence for a screen reader, which cannot glance at the answer. */
function announcement() {
  const { step, attempt } = workspace;
  if (!step) return attempt?.progress ? 'Working.' : '';
  return step.result.sections?.[0]?.summary ?? step.text[0];
}

function draw() {
  page.isDue = false;
  const { question, scene, view, attempt } = workspace;
  const hadFocus = document.activeElement?.closest('#answer, #side, #welcome');
  document.body.classList.toggle('started', Boolean(question));
  document.title = question ? `${question.source.name} · netrel` : 'netrel';
  const complaint = view.complaint && notice('error', view.complaint);
  render(toolbar(question), byId('toolbar'));
  render(
    !question && [
      h('h2', {}, 'How reliable is your network?'),
      muted('netrel audits it at once: how often it fails, who suffers, and where it is weak. Then try changes on the map.'),
      complaint,
      start(),
    ],
    byId('welcome'),
  );
  render(dialog(question), byId('dialogs'));
  if (!question) return;
  const items = scene?.graph.all(view.selection) ?? [];
  const inspector =
    scene && items.length > 0 && h(Inspector, { workspace, graph: scene.graph, items, onReveal, key: view.selection.join() });
  document.body.classList.toggle('map-alone', view.isMapAlone);
  document.body.classList.toggle('inspecting', Boolean(inspector));
  render([inspector, h('div', { hidden: Boolean(inspector), key: question.origin }, questionPanel(workspace, question))], byId('side'));
  render([complaint, answerPanel(workspace, question, () => redraw({ dialog: 'methods' }))], byId('answer'));
  render(h(Tables, { workspace, onReveal }), byId('tables'));
  render(modeBar(workspace) ?? (!scene && !workspace.isReading && muted('There is nothing to draw yet.')), byId('mode'));
  render(announcement(), byId('announcement'));
  drawMap(question);
  // The control that was used may have gone with the answer that it belonged to.
  if (hadFocus && document.activeElement === document.body) byId(hadFocus.id === 'side' ? 'side' : 'answer').focus({ preventScroll: true });
  const address = attempt?.id ? `#job=${attempt.id}` : location.hash;
  if (address !== location.hash) history.replaceState(null, '', address);
}

/** @param {KeyboardEvent} event */
function shortcut(event) {
  const isTyping = event.target instanceof Element && event.target.matches('input:not([type=checkbox])');
  const key = `${event.ctrlKey || event.metaKey ? 'Ctrl+' : ''}${event.key.toLowerCase()}`;
  if (page.dialog || !workspace.question || (isTyping && key !== 'escape')) return;
  if (key === 'escape' && workspace.view.mode) endMode(workspace);
  else if (key === 'escape') workspace.look({ selection: [] });
  else if (key === 'Ctrl+z' || key === 'Ctrl+y') workspace.travel(key === 'Ctrl+y' || event.shiftKey ? 1 : -1);
  else if (key === 'Ctrl+k') byId('search').focus();
  else return;
  event.preventDefault();
}

async function poll() {
  if (!document.hidden || workspace.catalogue.plugins.length === 0) {
    const connection = await workspace.refreshPlugins().then(() => '', messageOf);
    if (connection !== page.connection && page.dialog !== 'sign-in') redraw({ connection });
  }
  if (page.dialog !== 'sign-in') setTimeout(poll, POLL_MILLIS);
}

document.onkeydown = shortcut;
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  if (event.target instanceof Element && event.target.matches('.field input')) return;
  event.preventDefault();
  const files = event.dataTransfer?.files ?? [];
  if (files.length > 1)
    workspace.look({ complaint: 'Drop the file of links alone. The question then has a field for each further table.' });
  else openFile(files[0]);
};
for (const jump of document.querySelectorAll('button[data-to]')) {
  jump.addEventListener('click', () => {
    const part = byId(jump.getAttribute('data-to') ?? '');
    part.scrollIntoView();
    part.focus({ preventScroll: true });
  });
}
window.onhashchange = () => location.reload();
onRefusal((wasRefused) => redraw({ dialog: 'sign-in', wasRefused }));

// The start-up link brings the token, which must not stay in the address bar. After a reload the address names the last job.
const link = new URLSearchParams(location.hash.slice(1));
const [token, job] = [link.get('token'), link.get('job')];
if (token) {
  signIn(token);
  history.replaceState(null, '', location.pathname);
}
redraw();
await poll();
if (job && page.dialog !== 'sign-in') workspace.report(workspace.openJob(job));
