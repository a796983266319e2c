// Names the nodes that there is room for, those that matter first.
import { d3 } from './d3.js';
import { write } from './map-style.js';

/** @import { Item } from './graph.js' */
/** @import { Point } from './layout.js' */
/** @import { Frame } from './map-paint.js' */

const CELL = 4;
const HEIGHT = 12;
const LONGEST = 28;
/** With fewer square pixels than this for each node in view, only the first few are named. */
const ROOM_PER_NODE = 2200;
const NAMED_IN_A_CROWD = 12;

/** @param {Frame} frame @param {Point[]} badges the marks that no name may hide */
export function paintLabels(frame, badges) {
  const { context, view, picture, plan } = frame;
  const columns = Math.ceil(view.width / CELL) + 1;
  const taken = new Uint8Array(columns * (Math.ceil(view.height / CELL) + 1));
  /** @param {number} left @param {number} top @param {number} width @param {number} height */
  const cells = (left, top, width, height) =>
    d3.cross(
      d3.range(Math.floor(top / CELL), (top + height) / CELL),
      d3.range(Math.floor(left / CELL), (left + width) / CELL),
      (y, x) => y * columns + x,
    );
  const take = (/** @type {number[]} */ area) => {
    for (const cell of area) taken[cell] = 1;
  };

  const inView = frame.graph.nodes.filter(({ index }) => !frame.outside(...frame.at(plan.points[index])));
  const chosen = new Set([picture.cursor, ...picture.selected.flatMap((item) => [item, ...item.ends])]);
  const urgency = (/** @type {Item} */ node) =>
    4 * +chosen.has(node) + 2 * +picture.marks.roles.has(node) + (picture.scene.heat?.scores.get(node.key)?.share ?? 0);
  const isCrowded = inView.length * ROOM_PER_NODE > view.width * view.height;
  const ranked = d3.sort(
    isCrowded ? inView.filter((node) => urgency(node) > 0.5) : inView,
    (node) => -urgency(node) - node.links.length / 1000,
  );
  const named = isCrowded ? ranked.slice(0, NAMED_IN_A_CROWD) : ranked;
  const points = named.map(({ index }) => frame.at(plan.points[index]));
  for (const [x, y] of badges) take(cells(x - 8, y - 6, 16, 12));

  context.textAlign = 'left';
  context.textBaseline = 'top';
  for (const node of named) {
    const text = node.name.length > LONGEST ? `${node.name.slice(0, LONGEST - 1)}…` : node.name;
    const width = context.measureText(text).width;
    const [x, y] = frame.at(plan.points[node.index]);
    const gap = Math.max(8, frame.radiusOf(node) + 3);
    const places = [
      [x - width / 2, y + gap],
      [x + gap, y - HEIGHT / 2],
      [x - gap - width, y - HEIGHT / 2],
      [x - width / 2, y - gap - HEIGHT],
    ];
    const fits = (/** @type {number[]} */ [left, top]) =>
      left >= 0 &&
      top >= 0 &&
      left + width <= view.width &&
      top + HEIGHT <= view.height &&
      cells(left, top, width, HEIGHT).every((cell) => !taken[cell]) &&
      // A name that is as near to another node would be read as that one's.
      points.every(([u, v], i) => named[i] === node || u < left - 11 || u > left + width + 11 || v < top - 5 || v > top + HEIGHT + 5);
    const place = places.find(fits) ?? (chosen.has(node) && places[0]);
    if (!place) continue;
    take(cells(place[0] - 2, place[1], width + 4, HEIGHT));
    write(context, text, place[0], place[1]);
  }
}
