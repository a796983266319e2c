// The page's own arithmetic, which needs no browser.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Graph } from '../../main/resources/page/graph.js';
import { joinNames, namesIn } from '../../main/resources/page/names.js';
import { verdict } from '../../main/resources/page/work/difference.js';

/** @import { Item } from '../../main/resources/page/graph.js' */

/** Whole numbers below a bound, the same in every run. */
function seeded() {
  let state = 1;
  return (/** @type {number} */ bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

/** @param {Graph} graph @param {Item[]} down */
function components(graph, down) {
  const parts = graph.nodes.map((node) => node.index);
  for (const link of graph.links.filter((each) => ![each, ...each.ends].some((item) => down.includes(item)))) {
    const [one, other] = link.ends.map(({ index }) => parts[index]);
    for (const { index } of graph.nodes) if (parts[index] === one) parts[index] = other;
  }
  return new Set(parts.filter((_, index) => !down.includes(graph.nodes[index]))).size;
}

test('bridges and cut nodes are those whose loss adds a component', () => {
  const below = seeded();
  for (let round = 0; round < 500; round++) {
    const nodes = Array.from({ length: 2 + below(8) }, (_, i) => ({ id: String(i) }));
    const links = Array.from({ length: below(13) }, (_, i) => ({
      id: String(i),
      from: String(below(nodes.length)),
      to: String(below(nodes.length)),
    }));
    const graph = new Graph({ name: '', nodeCount: 0, linkCount: 0, nodes, links: links.filter(({ from, to }) => from !== to) });
    const items = [...graph.nodes, ...graph.links];
    const down = items.filter(() => below(8) === 0);
    const expected = items.filter((item) => components(graph, [...down, item]) > components(graph, down));
    assert.deepEqual([...graph.weakPoints(new Set(down))].map(({ key }) => key).sort(), expected.map(({ key }) => key).sort());
  }
});

test('any names come back from the text of a list', () => {
  const below = seeded();
  for (let round = 0; round < 2000; round++) {
    const names = Array.from({ length: 1 + below(3) }, () => Array.from({ length: 1 + below(4) }, () => 'a," '[below(4)]).join(''));
    assert.deepEqual(namesIn(joinNames(names)), names);
  }
});

test('a verdict claims no change that the intervals do not show', () => {
  /** @returns {Estimate} */
  const failing = (/** @type {number} */ lower, upper = lower, measure = 'all-terminal') => {
    const failure = { value: (lower + upper) / 2, lower, upper };
    return {
      value: 1,
      lower: 1,
      upper: 1,
      failure,
      measure,
      guarantee: lower === upper ? 'exact' : 'confidence',
      estimator: '',
      seconds: 0,
    };
  };
  assert.equal(verdict(failing(1e-20), failing(3e-20)).text, 'Worse: 3 times as high');
  assert.equal(verdict(failing(0.1), failing(0.075)).text, 'Better: 25% lower');
  assert.equal(verdict(failing(0.1), failing(0)).text, 'Better: to nothing');
  assert.equal(verdict(failing(0.1), failing(0.1 + 1e-16)).text, 'No change');
  assert.equal(verdict(failing(0.1), failing(0.29, 0.31)).text, 'Worse: about 3 times as high');
  assert.equal(verdict(failing(0.1, 0.2), failing(0.19, 0.4)).trend, 'level');
  assert.equal(verdict(failing(0.1), failing(0.5, 0.5, 'k-terminal')).trend, 'level');
});
