// The map as a picture for a slide or a paper, with its title above and its legend below.
import { h } from './dom.js';
import { SAMPLE } from './map-legend.js';
import { Frame } from './map-paint.js';
import { FONT, write } from './map-style.js';

/** @import { Entry } from './map-legend.js' */
/** @import { Picture, View } from './map-paint.js' */
/** @import { Context } from './map-style.js' */

const SHARPNESS = 2;
const TITLE_HEIGHT = 36;
const MARGIN = 12;
const ROW = 24;

/** Sizes a canvas, which clears it, and gives a context that draws in CSS pixels. @param {HTMLCanvasElement} canvas @param {{ width: number, height: number }} size @param {number} ratio */
export function contextOf(canvas, { width, height }, ratio) {
  canvas.width = Math.round(width * ratio);
  canvas.height = Math.round(height * ratio);
  const context = /** @type {Context} */ (canvas.getContext('2d'));
  context.scale(ratio, ratio);
  context.font = FONT;
  return context;
}

/** @param {View} view @param {Picture} picture @param {Entry[]} legend @returns {Promise<Blob | null>} */
export function exported(view, picture, legend) {
  const map = h('canvas');
  const mapContext = contextOf(map, view, SHARPNESS);
  let [x, y] = [MARGIN, TITLE_HEIGHT + view.height + MARGIN / 2];
  const placed = legend.map((entry) => {
    const width = SAMPLE.width + mapContext.measureText(entry.label).width + 2 * MARGIN;
    if (x > MARGIN && x + width > view.width) [x, y] = [MARGIN, y + ROW];
    x += width;
    return { entry, left: x - width, top: y };
  });
  new Frame(mapContext, view, { ...picture, cursor: undefined }).paint();

  const whole = h('canvas');
  const context = contextOf(whole, { width: view.width, height: y + ROW }, SHARPNESS);
  context.fillStyle = '#fff';
  context.fillRect(0, 0, view.width, y + ROW);
  context.drawImage(map, 0, TITLE_HEIGHT, view.width, view.height);
  for (const { entry, left, top } of placed) {
    context.save();
    context.translate(left, top);
    entry.draw(context);
    write(context, entry.label, SAMPLE.width + 6, 13);
    context.restore();
  }
  context.font = 'bold 16px Inter, system-ui, sans-serif';
  write(context, picture.scene.graph.drawing.name, MARGIN, 24);
  return new Promise((resolve) => whole.toBlob(resolve));
}
