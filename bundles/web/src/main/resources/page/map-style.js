// How each thing on the map looks. Every line and symbol has a contrast of at least 3 to 1 with the sea and the land.
import { d3 } from './d3.js';

/** @import { Role } from './scene.js' */
/** @typedef {CanvasRenderingContext2D} Context */
/** @typedef {{ colour: string, width: number, dash?: number[] }} Stroke */

export const GROUND = { land: '#fbfaf6', sea: '#e4eef4' };

export const INK = {
  text: '#1b2b36',
  node: '#3d5361',
  link: '#6f8290',
  added: '#0b7a50',
  improved: '#1565c0',
  dropped: '#768691',
  down: '#111111',
  hazard: '#8557c2',
  selected: '#0a6cff',
  terminals: '#0f6585',
  sinks: '#16324a',
  sources: '#0b7a50',
  picked: '#0a6cff',
  covered: '#4c8a68',
  hole: '#c2564a',
};

export const TINT = { coast: '#9db4c2', hazard: '#e6d9f7', disc: '#8557c214', selected: '#c5ddff', covered: '#e9f4ec', hole: '#fbe5e1' };

export const FONT = '12px Inter, system-ui, sans-serif';

/** The colour of a heat from 0 to 1. @type {(heat: number) => string} */
export const heatColour = d3.piecewise(d3.interpolateRgb, [INK.link, '#b07400', '#d1450f', '#93102c']);

export const DASH = { bridge: [5, 3], absent: [1.5, 4] };

/** Strokes the current path. @param {Context} context @param {Stroke} stroke */
export function stroke(context, { colour, width, dash = [] }) {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.setLineDash(dash);
  context.stroke();
}

/** Fills the current path. @param {Context} context @param {string | CanvasPattern} colour */
export function shade(context, colour) {
  context.fillStyle = colour;
  context.fill();
}

/** Adds a circle to the path. @param {Context} context @param {number} x @param {number} y @param {number} radius */
export function circle(context, x, y, radius) {
  context.moveTo(x + radius, y);
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

const SYMBOLS = { terminals: d3.symbolSquare, sinks: d3.symbolSquare, sources: d3.symbolTriangle, picked: d3.symbolCircle };

/** Roles differ in shape as well as in colour. @param {Context} context @param {Role} role @param {number} x @param {number} y */
export function symbol(context, role, x, y, colour = INK[role]) {
  context.save();
  context.translate(x, y);
  context.rotate(role === 'terminals' ? Math.PI / 4 : 0);
  context.beginPath();
  SYMBOLS[role].draw(context, role === 'sources' ? 110 : 150);
  context.closePath();
  stroke(context, { colour: '#fff', width: 3 });
  shade(context, colour);
  context.restore();
}

/** The mark of what is down. @param {Context} context @param {number} x @param {number} y */
export function cross(context, x, y) {
  context.beginPath();
  for (const side of [-5, 5]) {
    context.moveTo(x - 5, y - side);
    context.lineTo(x + 5, y + side);
  }
  stroke(context, { colour: '#fff', width: 5.5 });
  stroke(context, { colour: INK.down, width: 2.5 });
}

/** The numbers of the cuts that an element is in. @param {Context} context @param {string} text @param {number} x @param {number} y */
export function badge(context, text, x, y) {
  context.save();
  context.font = 'bold 10px Inter, system-ui, sans-serif';
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  const width = Math.max(14, context.measureText(text).width + 8);
  context.beginPath();
  context.roundRect(x - width / 2, y - 7, width, 14, 7);
  shade(context, '#fff');
  stroke(context, { colour: INK.text, width: 1 });
  context.fillStyle = INK.text;
  context.fillText(text, x, y + 0.5);
  context.restore();
}

/** Fills the current path as ground that no sensor covers. @param {Context} context */
export function hatch(context) {
  const tile = new OffscreenCanvas(8, 8);
  const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (tile.getContext('2d'));
  pen.fillStyle = TINT.hole;
  pen.fillRect(0, 0, 8, 8);
  pen.strokeStyle = INK.hole;
  pen.moveTo(0, 8);
  pen.lineTo(8, 0);
  pen.stroke();
  shade(context, context.createPattern(tile, 'repeat') ?? TINT.hole);
}

/** Text with a margin of ground round it. @param {Context} context @param {string} text @param {number} x @param {number} y */
export function write(context, text, x, y) {
  context.setLineDash([]);
  context.lineWidth = 3;
  context.strokeStyle = GROUND.land;
  context.strokeText(text, x, y);
  context.fillStyle = INK.text;
  context.fillText(text, x, y);
}
