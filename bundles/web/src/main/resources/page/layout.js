// Places nodes that have no coordinates, so that distances on screen follow the hops between them.
import { d3 } from './d3.js';

/** @typedef {[number, number]} Point */

const PIVOTS = 30;
/** How many other nodes each one keeps its distance from, summed over the network. */
const MOST_PAIRS = 200_000;
const ROUNDS = 40;

/** @param {ArrayLike<number> & Iterable<number>} values */
const mean = (values) => d3.mean(values) ?? 0;

/** @param {number[]} a @param {number[]} b */
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** @param {Point[]} points @returns {Point} */
const centre = (points) => [mean(points.map(([x]) => x)), mean(points.map(([, y]) => y))];

/** Moves a point in a direction of its own, which keeps nodes apart that would fall on one spot. @param {Point} point @param {number} i @param {number} by @returns {Point} */
const nudged = ([x, y], i, by) => [x + by * Math.cos(i * 2.4), y + by * Math.sin(i * 2.4)];

/** @param {Point[]} points */
export function boxOf(points) {
  const [left = 0, right = 0] = d3.extent(points, ([x]) => x);
  const [top = 0, bottom = 0] = d3.extent(points, ([, y]) => y);
  return { left, right, top, bottom, size: Math.max(right - left, bottom - top) };
}

/** Puts each node that has no point among its neighbours. @param {(Point | undefined)[]} points @param {number[][]} neighbours */
export function completed(points, neighbours) {
  const known = points.filter((point) => point !== undefined);
  const gap = (boxOf(known).size || 1) / 40;
  const middle = centre(known);
  return points.map((point, node) => {
    if (point) return point;
    const near = neighbours[node].map((other) => points[other]).filter((other) => other !== undefined);
    return nudged(near.length ? centre(near) : middle, node, gap);
  });
}

/** The nearest nodes with their hops, nearest first. @param {number} source @param {number[][]} neighbours @param {number} most */
function nearest(source, neighbours, most) {
  const hops = new Map([[source, 0]]);
  for (const [node, distance] of hops) {
    for (const next of neighbours[node]) {
      if (hops.size >= most && distance > 0) return hops;
      if (!hops.has(next)) hops.set(next, distance + 1);
    }
  }
  return hops;
}

/** @param {number} source @param {number[][]} neighbours */
function hopsFrom(source, neighbours) {
  const hops = nearest(source, neighbours, Infinity);
  const beyond = (d3.max(hops.values()) ?? 0) + 2;
  return neighbours.map((_, node) => hops.get(node) ?? beyond);
}

/** Pivot MDS (Brandes and Pich), which takes linear time, refined by sparse stress. @param {number[][]} neighbours @returns {Point[]} */
export function embedded(neighbours) {
  const toPivots = neighbours.map(() => Infinity);
  /** @type {Map<number, number[]>} */
  const pivots = new Map();
  for (let pivot = 0; pivots.size < Math.min(PIVOTS, neighbours.length); pivot = d3.maxIndex(toPivots)) {
    const hops = hopsFrom(pivot, neighbours);
    for (let node = 0; node < hops.length; node++) toPivots[node] = Math.min(toPivots[node], hops[node]);
    pivots.set(pivot, hops);
  }
  const centred = (/** @type {number[]} */ values) => {
    const average = mean(values);
    return values.map((value) => value - average);
  };
  const columns = [...pivots.values()].map((hops) => centred(hops.map((distance) => distance * distance)));
  const rows = neighbours.map((_, node) => centred(columns.map((column) => column[node])));
  const [across, up] = mainAxes(d3.transpose(rows));
  const points = rows.map((row) => /** @type {Point} */ ([dot(row, across), dot(row, up)]));
  const unit = (boxOf(points).size || 1) / (d3.max(pivots.get(0) ?? []) || 1);
  return refined(
    points.map(([x, y], node) => nudged([x / unit, y / unit], node, 0.1)),
    neighbours,
    pivots,
  );
}

/** The two directions in which the rows vary most, by power iteration. @param {number[][]} columns */
function mainAxes(columns) {
  const products = columns.map((one) => columns.map((other) => dot(one, other)));
  /** @type {number[][]} */
  const axes = [];
  while (axes.length < 2) {
    let axis = products.map((_, i) => Math.sin(1 + i * (axes.length + 2)));
    for (let round = 0; round < 100; round++) {
      const next = products.map((row) => dot(row, axis));
      const overlap = axes.length ? dot(next, axes[0]) : 0;
      const apart = next.map((value, i) => value - (overlap && overlap * axes[0][i]));
      const length = Math.hypot(...apart) || 1;
      axis = apart.map((value) => value / length);
    }
    axes.push(axis);
  }
  return axes;
}

/**
 * Stress majorisation: each node moves to where its nearest nodes would have it, and the pivots stand in for the rest.
 * @param {Point[]} points @param {number[][]} neighbours @param {Map<number, number[]>} pivots
 */
function refined(points, neighbours, pivots) {
  const most = MOST_PAIRS / points.length;
  if (points.length < 2 || most < 8) return points;
  const standsFor = Math.max(1, points.length / pivots.size / 4);
  const terms = points.map((_, node) => {
    const near = nearest(node, neighbours, most);
    /** @type {number[]} */
    const flat = [];
    for (const [other, hops] of near) if (hops > 0) flat.push(other, hops, hops ** -2);
    for (const [pivot, hops] of pivots) if (!near.has(pivot)) flat.push(pivot, hops[node], standsFor / hops[node] ** 2);
    return new Float32Array(flat);
  });
  const xs = Float64Array.from(points, ([x]) => x);
  const ys = Float64Array.from(points, ([, y]) => y);
  for (let round = 0; round < ROUNDS; round++) {
    for (let node = 0; node < terms.length; node++) {
      const own = terms[node];
      let sumX = 0;
      let sumY = 0;
      let total = 0;
      for (let i = 0; i < own.length; i += 3) {
        const other = own[i] | 0;
        const dx = xs[node] - xs[other];
        const dy = ys[node] - ys[other];
        const stretch = own[i + 1] / (Math.sqrt(dx * dx + dy * dy) || 1);
        sumX += own[i + 2] * (xs[other] + dx * stretch);
        sumY += own[i + 2] * (ys[other] + dy * stretch);
        total += own[i + 2];
      }
      xs[node] = sumX / total;
      ys[node] = sumY / total;
    }
  }
  return points.map((_, node) => /** @type {Point} */ ([xs[node], ys[node]]));
}
