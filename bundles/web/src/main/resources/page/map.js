import { d3 } from './d3.js';
import { button, fill, h, save } from './dom.js';
import { boxOf } from './layout.js';
import { contextOf, exported } from './map-export.js';
import { legendOf, SAMPLE } from './map-legend.js';
import { Frame } from './map-paint.js';
import { count, short } from './numbers.js';
import { Plan } from './plan.js';
import { marksOf } from './scene.js';

/** @import { Item } from './graph.js' */
/** @import { Point } from './layout.js' */
/** @import { Layer } from './map-legend.js' */
/** @import { Land, Picture, View } from './map-paint.js' */
/** @import { Scene } from './scene.js' */

/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const PADDING = 30;
/** The legend gains and loses a line with the answer, which is no reason to move the map. */
const LEGEND_SLACK = 60;
const REACH = 10;
/** If a frame takes longer, a gesture moves the last one, and the map is drawn again when the gesture rests. */
const SLOW_MILLIS = 12;
const REST_MILLIS = 120;

/**
 * @typedef {object} Options
 * @property {(item: Item | undefined) => void} [onPick] hears of a click, or of Enter on a node
 * @property {() => Promise<Land[]>} [land] is asked when positions are geographic
 */

/** Draws scenes, and keeps its view from one to the next. */
export class NetworkMap {
  #title = h('p', { className: 'map-title' });
  #legend = h('div', { className: 'legend', role: 'group', 'aria-label': 'Legend and layers' });
  #detail = h('p', { className: 'map-detail', role: 'status' });
  #canvas = h('canvas');
  #stage = h(
    'div',
    {
      className: 'canvas',
      tabIndex: 0,
      role: 'application',
      'aria-label': 'Network map. Arrow keys move between nodes, Enter chooses one, Shift with an arrow pans, plus and minus zoom, 0 fits.',
    },
    this.#canvas,
  );
  #tools = h(
    'div',
    { className: 'zoom', hidden: true },
    button('+', () => this.#scaleBy(1.5), { 'aria-label': 'Zoom in' }),
    button('−', () => this.#scaleBy(1 / 1.5), { 'aria-label': 'Zoom out' }),
    button('Fit', () => this.fit()),
    button('Save picture', () => this.#export()),
  );
  /** @type {import('d3').ZoomBehavior<HTMLDivElement, unknown>} */
  #zoom = d3.zoom();
  #options;
  /** @type {Picture | undefined} */
  #picture;
  /** The last plan, which outlasts a moment with nothing to show. @type {Plan | undefined} */
  #plan;
  /** @type {Values} */
  #step = {};
  /** @type {string[]} */
  #selected = [];
  /** @type {Set<Layer>} */
  #hidden = new Set();
  /** @type {Land[]} */
  #land = [];
  #size = { width: 0, height: 0 };
  /** The size that the view was fitted to, until the user moves it. @type {{ width: number, height: number } | undefined} */
  #fitted;
  #painted = { transform: d3.zoomIdentity, isSlow: false };
  #frame = 0;
  #rest = 0;

  /** @param {HTMLElement} container @param {Options} options */
  constructor(container, options = {}) {
    this.#options = options;
    container.classList.add('map');
    fill(
      container,
      h('div', { className: 'map-head' }, this.#title, this.#tools),
      h('div', { className: 'stage' }, this.#stage, this.#detail),
      this.#legend,
    );
    this.#zoom.clickDistance(4).on('zoom', ({ sourceEvent }) => this.#moved(Boolean(sourceEvent)));
    d3.select(this.#stage).call(this.#zoom).on('dblclick.zoom', null);
    this.#stage.onkeydown = (event) => this.#press(event);
    this.#stage.onclick = (event) => options.onPick?.(this.#itemAt(d3.pointer(event, this.#stage)));
    this.#stage.onpointermove = (event) => event.buttons === 0 && this.#describe(this.#itemAt(d3.pointer(event, this.#stage)));
    this.#stage.onpointerleave = () => this.#describe(undefined);
    this.#stage.onblur = () => this.#point(undefined);
    new ResizeObserver(() => this.#resize()).observe(this.#stage);
  }

  /** Forgets the view and the layout, for another network. */
  reset() {
    this.#plan = undefined;
    this.show();
  }

  /** Shows a scene, or nothing. @param {Scene} [scene] @param {Values} [step] as for `mark` */
  show(scene, step = this.#step) {
    const drawing = scene?.graph.drawing;
    const size = drawing && `${count(drawing.nodeCount, 'node')}, ${count(drawing.linkCount, 'link')}`;
    fill(this.#title, drawing && [h('strong', {}, drawing.name), ' ', size, !drawing.nodes && ', too many to draw']);
    fill(this.#detail);
    this.#tools.hidden = !scene?.graph.nodes.length;
    if (!scene?.graph.nodes.length) {
      this.#picture = undefined;
      return this.mark(step);
    }
    const earlier = this.#plan;
    const plan = earlier?.graph === scene.graph ? earlier : new Plan(scene.graph, earlier);
    const cursor = scene.graph.byKey.get(this.#picture?.cursor?.key ?? '');
    const marks = { roles: new Map(), down: new Set(), weak: new Set() };
    this.#plan = plan;
    this.#picture = { plan, scene, marks, cursor, hidden: this.#hidden, selected: scene.graph.all(this.#selected), land: this.#land };
    this.mark(step);
    if (plan.surface !== earlier?.surface || plan.meridian !== earlier.meridian) this.fit();
    if (plan.surface === 'earth' && this.#land.length === 0) this.#loadLand();
  }

  async #loadLand() {
    this.#land = (await this.#options.land?.()) ?? [];
    if (this.#picture) this.#picture.land = this.#land;
    this.#repaint();
  }

  /** Marks what a step's keys name: terminals, sinks, sources, `picked` nodes, what is down, and the ground that sensors cover. @param {Values} step */
  mark(step) {
    this.#step = step;
    if (this.#picture) this.#picture.marks = marksOf(this.#picture.scene, this.#picture.plan, step);
    fill(
      this.#legend,
      this.#entries().map(({ label, draw, layer }) => {
        const sample = h('canvas', { 'aria-hidden': true });
        draw(contextOf(sample, SAMPLE, 2));
        if (!layer) return h('span', {}, sample, label);
        const onchange = () => {
          if (!this.#hidden.delete(layer)) this.#hidden.add(layer);
          this.#repaint();
        };
        return h('label', {}, h('input', { type: 'checkbox', checked: !this.#hidden.has(layer), onchange }), sample, label);
      }),
    );
    this.#repaint();
  }

  #entries() {
    return this.#picture ? legendOf(this.#picture.scene, this.#picture.marks) : [];
  }

  /** Highlights the items with these keys. @param {string[]} keys */
  select(keys) {
    this.#selected = keys;
    if (this.#picture) this.#picture.selected = this.#picture.scene.graph.all(keys);
    this.#repaint();
  }

  /** Brings the highlighted items into view, and zooms in if they are lost in a crowd. */
  reveal() {
    if (!this.#picture?.selected.length) return;
    const { plan, selected } = this.#picture;
    const points = selected.flatMap((item) => plan.outline(item));
    const frame = this.#frameOf(this.#picture);
    const roomy = (70 * Math.sqrt(plan.points.length)) / (plan.box.size || 1);
    const isCrowded = plan.points.length > 300 && frame.view.k < roomy;
    if (points.length > 0 && (isCrowded || points.some((point) => !this.#isInside(frame.at(point))))) {
      this.#fitted = undefined;
      this.#show(points, isCrowded ? roomy : frame.view.k);
    }
  }

  /** Where an item is drawn, in pixels from the map's corner. @param {string} key */
  locate(key) {
    const item = this.#picture?.scene.graph.byKey.get(key);
    return item && this.#picture && this.#frameOf(this.#picture).middle(item);
  }

  fit() {
    if (!this.#picture) return;
    const { plan, marks } = this.#picture;
    const { left, top, right, bottom, size } = plan.box;
    this.#size = { width: this.#stage.clientWidth, height: this.#stage.clientHeight };
    this.#zoom.scaleExtent([20 / (size || 1), 1e8 / (size || 1)]);
    this.#show(
      [[left, top], [right, bottom], ...(marks.coverage ? [marks.coverage.ground, ...marks.coverage.discs].flat() : [])],
      size ? Infinity : 100,
    );
    this.#fitted = this.#size;
    // A page that is being printed gets no further frame.
    this.#paint();
  }

  /** Centres some points, as large as they fit but at most at a scale. @param {Point[]} points @param {number} most */
  #show(points, most) {
    const { left, right, top, bottom } = boxOf(points);
    const { width, height } = this.#size;
    const room = (/** @type {number} */ pixels) => Math.max(40, pixels - 2 * PADDING);
    const k = Math.min(most, room(width) / (right - left), room(height) / (bottom - top));
    const centred = d3.zoomIdentity
      .translate(width / 2, height / 2 - 6)
      .scale(k)
      .translate(-(left + right) / 2, -(top + bottom) / 2);
    d3.select(this.#stage).call(this.#zoom.transform, centred);
  }

  /** @param {Point} point */
  #isInside([x, y]) {
    return x > REACH && y > REACH && x < this.#size.width - REACH && y < this.#size.height - REACH;
  }

  /** @param {number} factor */
  #scaleBy(factor) {
    this.#fitted = undefined;
    d3.select(this.#stage).call(this.#zoom.scaleBy, factor);
  }

  /** @param {number} x @param {number} y */
  #panBy(x, y) {
    const { k } = d3.zoomTransform(this.#stage);
    this.#fitted = undefined;
    d3.select(this.#stage).call(this.#zoom.translateBy, x / k, y / k);
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this.#stage;
    if (width === 0 || height === 0) return;
    this.#size = { width, height };
    if (this.#fitted && (width !== this.#fitted.width || Math.abs(height - this.#fitted.height) > LEGEND_SLACK)) this.fit();
    else this.#paint();
  }

  /** @param {boolean} byHand */
  #moved(byHand) {
    if (byHand) this.#fitted = undefined;
    if (!byHand || !this.#painted.isSlow) return this.#repaint();
    const [now, then] = [d3.zoomTransform(this.#stage), this.#painted.transform];
    const k = now.k / then.k;
    this.#canvas.style.transform = `translate(${now.x - k * then.x}px, ${now.y - k * then.y}px) scale(${k})`;
    window.clearTimeout(this.#rest);
    this.#rest = window.setTimeout(() => this.#repaint(), REST_MILLIS);
  }

  #repaint() {
    this.#frame ||= requestAnimationFrame(() => this.#paint());
  }

  /** @returns {View} */
  #view() {
    const { k, x, y } = d3.zoomTransform(this.#stage);
    return { k, x, y, ...this.#size };
  }

  /** @param {Picture} picture */
  #frameOf(picture, context = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext('2d'))) {
    return new Frame(context, this.#view(), picture);
  }

  #paint() {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const began = performance.now();
    const context = contextOf(this.#canvas, this.#size, devicePixelRatio);
    if (this.#picture) this.#frameOf(this.#picture, context).paint();
    this.#canvas.style.transform = '';
    // The browser draws what was asked of the canvas only after this returns, so large networks count as slow in any case.
    const isSlow = performance.now() - began > SLOW_MILLIS || (this.#picture?.scene.graph.byKey.size ?? 0) > 1500;
    this.#painted = { transform: d3.zoomTransform(this.#stage), isSlow };
  }

  async #export() {
    if (!this.#picture) return;
    const legend = this.#entries().filter(({ layer }) => !layer || !this.#hidden.has(layer));
    const { name } = this.#picture.scene.graph.drawing;
    const image = await exported(this.#view(), this.#picture, legend);
    if (image) save(`${name}.png`, image);
  }

  /** The node under a point, or else the nearest link or rim of a hazard. @param {Point} pointer */
  #itemAt(pointer) {
    if (!this.#picture) return undefined;
    const { plan } = this.#picture;
    const transform = d3.zoomTransform(this.#stage);
    const point = transform.invert(pointer);
    /** @param {Item[]} items @param {(item: Item) => number} distance @param {number} pixels */
    const nearest = (items, distance, pixels) => {
      const item = d3.least(items, distance);
      return item && distance(item) * transform.k <= pixels ? item : undefined;
    };
    const { nodes, links, hazards } = plan.graph;
    return (
      nearest(nodes, ({ index }) => distanceTo([plan.points[index]], point), REACH) ??
      nearest(links, ({ index }) => distanceTo(plan.routes[index], point), REACH) ??
      nearest(this.#hidden.has('hazards') ? [] : hazards, ({ index }) => distanceTo(plan.discs[index] ?? [], point), REACH)
    );
  }

  /** @param {Item | undefined} item */
  #describe(item) {
    const chance = item?.data.q !== undefined && `down with probability ${short(item.data.q)}`;
    const text = item ? [item.name, chance, this.#picture?.scene.heat?.scores.get(item.key)?.note].filter(Boolean).join(' · ') : '';
    if (text !== this.#detail.textContent) fill(this.#detail, text);
    this.#stage.classList.toggle('over', Boolean(item));
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (!this.#picture || event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    if (arrow && event.shiftKey) this.#panBy(-80 * arrow[0], -80 * arrow[1]);
    else if (arrow) this.#move(this.#picture, arrow);
    else if (event.key === 'Enter' || event.key === ' ') this.#options.onPick?.(this.#picture.cursor);
    else if (event.key === '+' || event.key === '=') this.#scaleBy(1.5);
    else if (event.key === '-') this.#scaleBy(1 / 1.5);
    else if (event.key === '0') this.fit();
    else return;
    event.preventDefault();
  }

  /** Moves the cursor to the nearest node in a direction, preferring those straight ahead. @param {Picture} picture @param {Point} direction */
  #move(picture, [x, y]) {
    const { plan, cursor, selected } = picture;
    const cost = (/** @type {Item} */ node) => {
      const [dx, dy] = [0, 1].map((axis) => plan.points[node.index][axis] - plan.points[cursor?.index ?? 0][axis]);
      const ahead = dx * x + dy * y;
      return ahead > 0 ? ahead + 2 * Math.abs(dx * y - dy * x) : Number.NaN;
    };
    const next = cursor ? d3.least(plan.graph.nodes, cost) : (selected.find(({ kind }) => kind === 'node') ?? plan.graph.nodes[0]);
    if (!next) return;
    this.#point(next);
    const frame = this.#frameOf(picture);
    const [left, top] = frame.middle(next);
    if (!this.#isInside([left, top])) this.#panBy(frame.view.width / 2 - left, frame.view.height / 2 - top);
  }

  /** @param {Item | undefined} node */
  #point(node) {
    if (!this.#picture || this.#picture.cursor === node) return;
    this.#picture.cursor = node;
    this.#describe(node);
    this.#repaint();
  }
}

/** From a point to the nearest point of a line. @param {Point[]} line @param {Point} point */
function distanceTo(line, [x, y]) {
  let least = Infinity;
  for (let i = 0; i < line.length; i++) {
    const [from, to] = [line[i], line[i + 1] ?? line[i]];
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const along = Math.max(0, Math.min(1, ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy) || 0));
    least = Math.min(least, (x - from[0] - along * dx) ** 2 + (y - from[1] - along * dy) ** 2);
  }
  return Math.sqrt(least);
}
