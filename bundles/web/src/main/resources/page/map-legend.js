// The entries of a map's legend. Each draws its own sample, for the page and for an exported picture alike.
import { badge, circle, cross, DASH, hatch, heatColour, INK, shade, stroke, symbol, TINT } from './map-style.js';
import { short } from './numbers.js';

/** @import { Context, Stroke } from './map-style.js' */
/** @import { Marks, Role, Scene } from './scene.js' */
/** @typedef {'hazards' | 'bridges' | 'cuts' | 'coverage'} Layer */
/** @typedef {{ label: string, draw: (context: Context) => void, layer?: Layer }} Entry */

export const SAMPLE = { width: 28, height: 18 };
export const CUTS_SHOWN = 3;

/** @type {Record<Role, string>} */
const ROLES = { terminals: 'Terminal', sources: 'Source', sinks: 'Sink', picked: 'Picked' };

/** @param {Stroke[]} strokes */
const line =
  (...strokes) =>
  (/** @type {Context} */ context) => {
    context.beginPath();
    context.moveTo(1, 9);
    context.lineTo(27, 9);
    for (const each of strokes) stroke(context, each);
  };

/** @param {Context} context */
function ramp(context) {
  for (let x = 0; x < SAMPLE.width; x++) {
    context.fillStyle = heatColour(x / SAMPLE.width);
    context.fillRect(x, 8 - x / 8, 1.5, 2 + x / 4);
  }
}

/** @param {Context} context */
function disc(context) {
  context.beginPath();
  circle(context, 14, 9, 7);
  shade(context, TINT.covered);
  stroke(context, { colour: INK.covered, width: 1 });
}

/** @param {Context} context */
function hole(context) {
  context.beginPath();
  context.rect(4, 2, 20, 14);
  hatch(context);
}

/** @param {Scene} scene @param {Marks} marks @returns {Entry[]} */
export function legendOf({ graph, heat, looks, cuts }, { roles, down, weak, coverage }) {
  const seen = new Set([...looks.values(), ...roles.values()]);
  /** @type {(Entry | false | undefined)[]} */
  const entries = [
    heat && { label: `${heat.title}, 0 to ${short(heat.most, 2)}`, draw: ramp },
    .../** @type {Role[]} */ (Object.keys(ROLES)).map(
      (role) => seen.has(role) && { label: ROLES[role], draw: (/** @type {Context} */ context) => symbol(context, role, 14, 10) },
    ),
    seen.has('added') && { label: 'Added', draw: line({ colour: INK.added, width: 5 }) },
    seen.has('improved') && { label: 'Improved', draw: line({ colour: INK.improved, width: 5 }) },
    seen.has('dropped') && { label: 'Left out', draw: line({ colour: INK.dropped, width: 1.5, dash: DASH.absent }) },
    down.size > 0 && { label: 'Down', draw: (context) => cross(context, 14, 9) },
    graph.hazards.some(({ data }) => !data.segment) && {
      label: 'Hazards',
      layer: 'hazards',
      draw: line({ colour: INK.hazard, width: 10 }, { colour: TINT.hazard, width: 8 }),
    },
    weak.size > 0 && {
      label: 'Bridges, and hollow cut nodes',
      layer: 'bridges',
      draw: line({ colour: INK.link, width: 2, dash: DASH.bridge }),
    },
    cuts.length > 0 && { label: 'Likeliest ways to fail', layer: 'cuts', draw: (context) => badge(context, '1', 14, 9) },
    coverage && { label: 'Covered', layer: 'coverage', draw: disc },
    coverage && { label: 'Hole in the cover', draw: hole },
  ];
  return entries.filter((entry) => !!entry);
}
