// The start of a self-contained report: each step of each run, with its map.
import { cardsOf } from './answer.js';
import { comparison } from './comparison.js';
import { byId, h } from './dom.js';
import { NetworkMap } from './map.js';
import { inputOf, sceneOf } from './scene.js';

/** A report may hold hundreds of maps, so all but the first few wait until they are scrolled to. */
const DRAWN_AT_ONCE = 6;
let maps = 0;

function mapOf(network, step) {
  const element = h('div', { className: 'map' });
  const draw = () => {
    const map = new NetworkMap(element);
    map.show(sceneOf(network, step));
    map.mark(step.marked);
  };
  if (maps++ < DRAWN_AT_ONCE) {
    queueMicrotask(draw);
  } else {
    new IntersectionObserver((changes, observer) => {
      if (!changes.some((change) => change.isIntersecting)) return;
      observer.disconnect();
      draw();
    }, { rootMargin: '100%' }).observe(element);
  }
  return element;
}

for (const run of JSON.parse(byId('runs').textContent)) {
  run.steps.forEach((step, index) => {
    const network = inputOf(run, index);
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
