// The start of the page: it connects the form, the map and the results.
import { get, onRefusal, post, signIn, signInFromLink } from './api.js';
import { byId, card, fill, h, notice } from './dom.js';
import { StepForm } from './form.js';
import { listJobs } from './jobs.js';
import { NetworkMap } from './map.js';
import { count } from './numbers.js';
import { listPlugins } from './plugins.js';
import { Results } from './results.js';
import { EXAMPLES, contentOf } from './sources.js';

const POLL_MILLIS = 1500;

let network;
let previews = 0;
let installed;

const reporting = (action) => (...given) => action(...given).catch((error) => results.complain(error));

const map = new NetworkMap(byId('map'), (names) => form.pick(names));
const results = new Results(byId('status'), byId('outcome'), (scene, marks) => {
  previews++;
  map.show(scene);
  map.mark({ ...form.marks(), ...marks });
});
const form = new StepForm(byId('fields'), {
  onMarks: () => map.mark(form.marks()),
  onReading: reporting(previewAndWarn),
  onTask: (task) => { byId('compare').hidden = task !== 'analyse'; },
  onError: (error) => results.complain(error),
});

function guide() {
  results.reset(card('How reliable is it?', h('ol', {},
    h('li', {}, 'Drop in a network, or pick an example.'),
    h('li', {}, 'Click the terminals or sinks on the map, or leave them out to ask about all nodes.'),
    h('li', {}, 'Choose a task and run it.'))));
}

function use(source) {
  network = source;
  fill(byId('source-name'), source.name ?? 'network');
  map.show();
}

/** Draws the network as the form reads it, and gives the warnings, unless a later picture has taken its place. */
async function preview() {
  if (!network) return;
  const mine = ++previews;
  const read = form.readsNetwork() ? await post('preview', { network, steps: [form.readingStep()] }) : { warnings: [] };
  if (mine !== previews) return;
  map.show(read.network);
  map.mark(form.marks());
  return read.warnings;
}

async function previewAndWarn() {
  const warnings = await preview();
  if (warnings && !byId('stop')) fill(byId('status'), warnings.map((warning) => notice('warning', warning)));
}

const open = reporting(async (loading, step) => {
  guide();
  use(await loading);
  await form.load(step);
  await previewAndWarn();
});

const openJob = reporting(async (id) => {
  byId('jobs').close();
  byId('example').value = '';
  const request = await get(`jobs/${id}/request`);
  use(request.network);
  await form.load(request.steps[0]);
  preview().catch(() => { /* The job's own outcome tells why. */ });
  await results.watch(id);
});

function openFile(file) {
  byId('example').value = '';
  if (file) open(contentOf(file), {});
}

function chosenNetwork() {
  if (!network) throw new Error('Choose a network first.');
  return network;
}

async function refreshPlugins() {
  const [plugins, faults] = await Promise.all([get('plugins'), get('faults')]);
  const now = JSON.stringify([plugins, faults]);
  if (now === installed) return;
  await form.usePlugins(plugins);
  installed = now;
  listPlugins(byId('plugins').querySelector('.scroll'), plugins, faults);
  fill(byId('fault-count'), count(faults.length, 'problem')).hidden = faults.length === 0;
}

async function poll() {
  if (!installed || !document.hidden) {
    await refreshPlugins().then(() => fill(byId('connection')), (error) => fill(byId('connection'), error.message));
  }
  if (byId('sign-in').open) fill(byId('connection'));
  else setTimeout(poll, POLL_MILLIS);
}

byId('example').append(...EXAMPLES.map(({ title }, i) => h('option', { value: i }, title)));
byId('example').onchange = ({ target }) => {
  const example = EXAMPLES[target.value];
  if (example) open(example.load(), example.step);
};
byId('file').onchange = ({ target }) => {
  openFile(target.files[0]);
  target.value = '';
};
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  if (event.target.matches('.field input')) return;
  event.preventDefault();
  openFile(event.dataTransfer.files[0]);
};
byId('setup').onsubmit = reporting(async (event) => {
  event.preventDefault();
  await results.run(chosenNetwork(), form.step());
});
byId('compare').onclick = reporting(async () => results.compare(chosenNetwork(), form.stepsByEstimator()));
byId('open-jobs').onclick = reporting(async () => {
  await listJobs(byId('jobs').querySelector('.scroll'), openJob);
  byId('jobs').showModal();
});
byId('open-plugins').onclick = () => byId('plugins').showModal();
byId('sign-in').oncancel = (event) => event.preventDefault();
byId('sign-in').onsubmit = (event) => {
  event.preventDefault();
  signIn(byId('token').value);
  location.reload();
};
window.onhashchange = () => location.reload();

onRefusal((hadToken) => {
  byId('wrong-token').hidden = !hadToken;
  if (!byId('sign-in').open) byId('sign-in').showModal();
});
signInFromLink();
guide();
poll();
