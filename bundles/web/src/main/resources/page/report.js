// The start of a self-contained report: each step of each run, with its map.
import { cardsOf } from './answer.js';
import { comparison } from './comparison.js';
import { byId, h } from './dom.js';
import { NetworkMap } from './map.js';
import { documentOf, isDocument } from './report-document.js';
import { inputOf, sceneOf } from './scene.js';

/** A report may hold hundreds of maps, so all but the first few wait until they are scrolled to or printed. */
const DRAWN_AT_ONCE = 6;
let maps = 0;

function mapOf(network, step) {
  const element = h('div', { className: 'map' });
  const draw = () => {
    if (element.hasChildNodes()) return;
    const map = new NetworkMap(element);
    map.show(sceneOf(network, step));
    map.mark(step.marked);
  };
  if (maps++ < DRAWN_AT_ONCE) {
    queueMicrotask(draw);
  } else {
    addEventListener('beforeprint', draw);
    new IntersectionObserver((changes, observer) => {
      if (!changes.some((change) => change.isIntersecting)) return;
      observer.disconnect();
      draw();
    }, { rootMargin: '100%' }).observe(element);
  }
  return element;
}

const runs = JSON.parse(byId('runs').textContent);
const steps = runs.flatMap((run) => run.steps);
if (steps.length > 0 && steps.every(isDocument)) {
  document.body.classList.add('documents');
  document.title = steps.length > 1 ? 'Reliability audits' : `Reliability audit of ${steps[0].result.network.name}`;
}

for (const run of runs) {
  run.steps.forEach((step, index) => {
    const network = inputOf(run, index);
    if (isDocument(step)) {
      const map = (coloured) => network?.nodes && mapOf(network, { ...step, parts: coloured ? [coloured] : [] });
      document.body.append(documentOf(step, document.body.dataset.date, map));
      return;
    }
    document.body.append(h('article', {},
      h('h2', {}, [run.steps.length > 1 && `${index + 1}.`, step.command, step.result.optimiser].filter(Boolean).join(' ')),
      network && mapOf(network, step),
      h('div', { className: 'results' }, cardsOf(step))));
  });
  // Steps may differ in more than their estimators, so the rows are named as steps.
  const answers = run.steps.map((step, index) => ({ ...step, name: `${index + 1}. ${step.result.estimator}` })).filter(({ result }) => result.guarantee);
  const distinct = (key) => new Set(answers.map(key)).size;
  if (distinct((step) => step.result.estimator) > 1 && distinct((step) => JSON.stringify([step.result.measure, step.marked])) === 1) {
    document.body.append(comparison('Steps side by side', answers));
  }
}
