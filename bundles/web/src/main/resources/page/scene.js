// Decides what a step's result and its settings put on the map.
import { d3 } from './d3.js';
import { Graph, keyOf } from './graph.js';
import { namesIn } from './names.js';
import { doubtOf, short } from './numbers.js';

/** @import { Item } from './graph.js' */
/** @import { Point } from './layout.js' */
/** @import { Plan } from './plan.js' */

/** @typedef {'added' | 'improved' | 'dropped'} Look */
/** @typedef {{ title: string, most: number, scores: Map<string, { share: number, note: string }> }} Heat */
/** @typedef {{ graph: Graph, looks: Map<string, Look>, isDesign?: boolean, heat?: Heat, cuts: string[][], options?: Values }} Scene */
/** @typedef {'terminals' | 'sinks' | 'sources' | 'picked'} Role */
/** @typedef {{ ground: Point[], isRegion: boolean, discs: Point[][] }} Coverage */
/** @typedef {{ roles: Map<Item, Role>, down: Set<Item>, weak: Set<Item>, coverage?: Coverage }} Marks */

const ROUNDING = 1e-9;

/** The parameters that take elements down, by their kind. */
export const DOWN = { node: 'down-nodes', link: 'down-links', hazard: 'down-hazards' };

/** The network that a transcript's step worked on. @param {Transcript} transcript @param {number} index */
export function inputOf(transcript, index) {
  return transcript.steps.slice(0, index).findLast((step) => step.network)?.network ?? transcript.network;
}

/** @param {Result} result */
export const cutsOf = (result) => (result.importance ?? result).cuts ?? [];

/** @param {FinishedStep} [step] */
export const tablesOf = (step) => step?.parts?.filter((part) => part.type === 'table') ?? [];

/**
 * @param {Drawing} network
 * @param {FinishedStep} [step]
 * @param {TablePart} [ranked] the table that colours the map; by default the first that can
 * @returns {Scene}
 */
export function sceneOf(network, step, ranked = tablesOf(step).find((table) => table.heat)) {
  const options = step?.result.inputs?.options;
  if (network.nodes && step?.network?.nodes) return designOver(network, step.network, options);
  const cuts = step ? cutsOf(step.result).map((cut) => cut.elements.map(({ kind, id }) => keyOf(kind, id))) : [];
  return { graph: Graph.of(network), looks: new Map(), cuts, options, heat: step && heatOf(step.result, ranked) };
}

/** @param {Result} result @param {TablePart} [ranked] */
function heatOf({ elements, sensors }, ranked) {
  if (ranked?.heat) {
    return scaled(
      ranked.headings[ranked.rankedBy],
      ranked.heat.map(([[kind, id], [value, lower, upper]]) => [keyOf(kind, id), { value, lower, upper }]),
    );
  }
  // As netrel 1.0 stored them.
  if (Array.isArray(elements)) {
    return scaled(
      'Criticality',
      elements.map(({ kind, id, criticality, intervals }) => [keyOf(kind, id), { ...intervals?.criticality, value: criticality }]),
    );
  }
  return Array.isArray(sensors)
    ? scaled(
        'Chance of being cut off',
        sensors.map(({ id, failure }) => [keyOf('node', id), failure ?? {}]),
      )
    : undefined;
}

/** @param {string} title @param {[string, Partial<Interval>][]} values @returns {Heat | undefined} */
function scaled(title, values) {
  const known = values.filter(([, { value }]) => Number.isFinite(value));
  const most = d3.max(known, ([, { value }]) => value) ?? 0;
  const score = (/** @type {Partial<Interval>} */ interval) => {
    const doubt = doubtOf(interval);
    return { share: Math.max(0, interval.value ?? 0) / most, note: `${title}: ${short(interval.value)}${doubt ? ` (${doubt})` : ''}` };
  };
  return most > 0 ? { title, most, scores: new Map(known.map(([key, interval]) => [key, score(interval)])) } : undefined;
}

/** The design, with what it leaves out of the network. @param {Drawing} network @param {Drawing} design @param {Values} options @returns {Scene} */
function designOver(network, design, options = {}) {
  /** @type {Map<string, Look>} */
  const looks = new Map();
  /** @param {Kind} kind @param {Drawn[]} original @param {Drawn[]} designed */
  const merged = (kind, original = [], designed = []) => {
    const identity = (/** @type {Drawn} */ { id, from, to }) => JSON.stringify([id, from, to]);
    const usual = Number(options[`${kind}-q`] ?? 1 - Number(options[`${kind}-p`]));
    const left = new Map(original.map((element) => [identity(element), element]));
    for (const element of designed) {
      const was = left.get(identity(element));
      left.delete(identity(element));
      if (!was) looks.set(keyOf(kind, element.id), 'added');
      else if ((element.q ?? 1) < (was.q ?? usual) * (1 - ROUNDING)) looks.set(keyOf(kind, element.id), 'improved');
    }
    // A design may give the id of a link that it drops to a new one.
    const ids = new Set(designed.map(({ id }) => id));
    const dropped = [...left.values()].map((element) => (ids.has(element.id) ? { ...element, id: `${element.id} (left out)` } : element));
    for (const { id } of dropped) looks.set(keyOf(kind, id), 'dropped');
    return [...designed, ...dropped];
  };
  const both = { ...design, nodes: merged('node', network.nodes, design.nodes), links: merged('link', network.links, design.links) };
  return { graph: Graph.of(both), looks, isDesign: true, cuts: [], options };
}

/** The nodes that a step names, and what follows from its settings. @param {Scene} scene @param {Plan} plan @param {Values} given @returns {Marks} */
export function marksOf({ graph, looks, isDesign, options }, plan, given) {
  const step = { ...options, ...given };
  const texts = (/** @type {string} */ key) => namesIn(step[key]);
  const named = (/** @type {Kind} */ kind, /** @type {string} */ key) => texts(key).flatMap((name) => graph.named(kind, name));
  const sinks = [...graph.nodes.filter(({ data }) => data.sink && (isDesign || !step.sinks)), ...named('node', 'sinks')];
  const sources = step.sources ? named('node', 'sources') : graph.nodes.filter(({ data }) => data.supply && Number(data.supply) !== 0);
  /** @type {[Role, Item[]][]} */
  const lists = [
    ['picked', named('node', 'picked')],
    ['sinks', sinks],
    ['sources', sources],
    ['terminals', named('node', 'terminals')],
  ];
  const roles = new Map(lists.flatMap(([role, nodes]) => nodes.map((node) => /** @type {const} */ ([node, role]))));

  const down = new Set([...named('node', DOWN.node), ...named('link', DOWN.link), ...named('hazard', DOWN.hazard)]);
  for (const item of down) {
    for (const member of item.members) down.add(member);
    for (const hazard of item.kind === 'link' ? item.hazards : []) if (hazard.data.segment) down.add(hazard);
  }
  const absent = new Set([...down, ...graph.all(looks.keys()).filter(({ key }) => looks.get(key) === 'dropped')]);

  const sensors = new Set([
    ...sinks,
    ...(step.sensors ? named('node', 'sensors') : graph.nodes.filter(({ data }) => data.sensor !== false)),
  ]);
  const served = [...graph.reached(sinks, absent)].filter((node) => sensors.has(node));
  const discs = served.map(({ data }) => plan.disc(data, Number(data.radius ?? step.radius))).filter((disc) => disc !== undefined);
  const coverage =
    discs.length > 0 ? { discs, isRegion: Boolean(step.region), ground: groundOf(plan, texts('region').map(Number)) } : undefined;
  return { roles, down, weak: graph.weakPoints(absent), coverage };
}

/** The region that is to be covered, or else the ground among the nodes. @param {Plan} plan @param {number[]} region */
function groundOf(plan, region) {
  const [a, b, c, d] = region;
  const corners = region.length === 4 ? [a, b, c, b, c, d, a, d] : region;
  if (corners.length < 6) return d3.polygonHull(plan.points) ?? [];
  // On the Earth, a corner is a latitude and then a longitude.
  const first = plan.surface === 'earth' ? 1 : 0;
  return d3.range(0, corners.length - 1, 2).map((i) => plan.project(corners[i + first], corners[i + 1 - first]));
}
