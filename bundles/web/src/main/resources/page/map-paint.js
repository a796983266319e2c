// Draws one frame of the map. Points are moved to the screen here, so lines, nodes and text keep their size at any zoom.
import { d3 } from './d3.js';
import { paintLabels } from './map-labels.js';
import { CUTS_SHOWN } from './map-legend.js';
import { badge, circle, cross, DASH, FONT, GROUND, hatch, heatColour, INK, shade, stroke, symbol, TINT, write } from './map-style.js';

/** @import { Item } from './graph.js' */
/** @import { Point } from './layout.js' */
/** @import { Layer } from './map-legend.js' */
/** @import { Context, Stroke } from './map-style.js' */
/** @import { Plan } from './plan.js' */
/** @import { Marks, Scene } from './scene.js' */
/** @typedef {{ k: number, x: number, y: number, width: number, height: number }} View */
/** @typedef {{ ring: Point[], left: number, right: number, top: number, bottom: number }} Land */
/** @typedef {{ plan: Plan, scene: Scene, marks: Marks, hidden: Set<Layer>, selected: Item[], cursor?: Item, land: Land[] }} Picture */

/** Heat is drawn in this many steps, so that a frame needs few strokes. */
const HEAT_STEPS = 12;
/** Closer than this, the coast is too coarse to say on which side a node lies. */
const LEAST_KM_WITH_COAST = 120;
const SEAM_DEGREES = 0.04;
const MARGIN = 20;

export class Frame {
  /** @param {Context} context @param {View} view @param {Picture} picture */
  constructor(context, view, picture) {
    this.context = context;
    this.view = view;
    this.picture = picture;
    this.plan = picture.plan;
    this.graph = picture.scene.graph;
    const nodes = this.graph.nodes.length;
    this.radius = nodes <= 200 ? 4.5 : nodes <= 600 ? 3.2 : nodes <= 2500 ? 2.2 : 1.7;
    this.width = nodes <= 200 && this.graph.links.length <= 400 ? 1.8 : 1;
  }

  /** @param {Point} point @returns {Point} */
  at([x, y]) {
    return [x * this.view.k + this.view.x, y * this.view.k + this.view.y];
  }

  /** On which sides of the view a point on the screen lies, as bits. @param {number} x @param {number} y */
  outside(x, y) {
    return +(x < -MARGIN) | (+(x > this.view.width + MARGIN) << 1) | (+(y < -MARGIN) << 2) | (+(y > this.view.height + MARGIN) << 3);
  }

  /** Begins a path of lines, leaving out the stretches that cannot be seen. @param {Point[][]} lines */
  #trace(lines) {
    const { context, view } = this;
    context.beginPath();
    for (const line of lines) {
      let [lastX, lastY, lastSides, drawing] = [0, 0, -1, false];
      for (let i = 0; i < line.length; i++) {
        const x = line[i][0] * view.k + view.x;
        const y = line[i][1] * view.k + view.y;
        const sides = this.outside(x, y);
        const seen = i > 0 && (sides & lastSides) === 0;
        if (seen && !drawing) context.moveTo(lastX, lastY);
        if (seen) context.lineTo(x, y);
        [lastX, lastY, lastSides, drawing] = [x, y, sides, seen];
      }
    }
  }

  /** Begins a path of closed shapes. @param {Point[][]} rings */
  #enclose(rings) {
    const { context, view } = this;
    context.beginPath();
    for (const ring of rings.filter((points) => points.length > 0)) {
      context.moveTo(...this.at(ring[0]));
      for (const point of ring) context.lineTo(point[0] * view.k + view.x, point[1] * view.k + view.y);
      context.lineTo(...this.at(ring[0]));
    }
  }

  /** @param {Item[]} nodes @param {number} radius */
  #circles(nodes, radius) {
    this.context.beginPath();
    for (const node of nodes) {
      const [x, y] = this.at(this.plan.points[node.index]);
      if (!this.outside(x, y)) circle(this.context, x, y, radius);
    }
  }

  /** A node's point, or the one half way along a link. @param {Item} item @returns {Point} */
  middle(item) {
    const line = (item.kind === 'hazard' && this.plan.stretches[item.index][0]) || this.plan.outline(item.members[0] ?? item);
    if (line.length < 2) return this.at(line[0] ?? [Number.NaN, Number.NaN]);
    const lengths = d3.cumsum(d3.pairs(line), ([a, b]) => Math.hypot(b[0] - a[0], b[1] - a[1]));
    const half = lengths[lengths.length - 1] / 2;
    const i = d3.bisectLeft(lengths, half);
    const share = (half - (lengths[i - 1] ?? 0)) / (lengths[i] - (lengths[i - 1] ?? 0)) || 0;
    return this.at(d3.interpolate(line[i], line[i + 1])(share));
  }

  /** @param {Item} item */
  #heat(item) {
    return Math.round((this.picture.scene.heat?.scores.get(item.key)?.share ?? 0) * HEAT_STEPS) / HEAT_STEPS;
  }

  /** @param {Item} item */
  #isWeak(item) {
    return !this.picture.hidden.has('bridges') && this.picture.marks.weak.has(item);
  }

  /** @param {Item} node */
  radiusOf(node) {
    return this.picture.marks.roles.has(node) ? 8 : this.radius + Math.min(3.5, 1.5 * this.radius) * this.#heat(node);
  }

  paint() {
    const { context, picture } = this;
    context.lineJoin = 'round';
    context.font = FONT;
    this.#ground();
    if (!picture.hidden.has('coverage')) this.#coverage();
    const hazards = picture.hidden.has('hazards')
      ? []
      : this.graph.hazards.filter((hazard) => !hazard.data.segment || this.#heat(hazard) > 0);
    for (const [heat, alike] of d3.sort(
      d3.group(hazards, (hazard) => this.#heat(hazard)),
      ([heat]) => heat,
    )) {
      this.#surround(alike, { colour: heat > 0 ? heatColour(heat) : INK.hazard, width: 1 + 2 * heat }, TINT.hazard);
    }
    this.#links(this.graph.links);
    this.#nodes(this.graph.nodes);
    this.#selection();
    const crosses = [...picture.marks.down].filter(({ kind }) => kind !== 'hazard').map((item) => this.middle(item));
    for (const place of crosses) cross(context, ...place);
    paintLabels(this, [...crosses, ...(picture.hidden.has('cuts') ? [] : this.#cuts())]);
    if (picture.cursor) {
      this.#circles([picture.cursor], 13);
      stroke(context, { colour: INK.text, width: 2 });
    }
    this.#scale();
  }

  #kmPerPixel() {
    return this.plan.groundPerUnit((this.view.height / 2 - this.view.y) / this.view.k) / this.view.k;
  }

  #ground() {
    const { context, view, picture } = this;
    const hasCoast = this.plan.surface === 'earth' && picture.land.length > 0 && this.#kmPerPixel() * view.width > LEAST_KM_WITH_COAST;
    context.fillStyle = hasCoast ? GROUND.sea : GROUND.land;
    context.fillRect(0, 0, view.width, view.height);
    for (const turn of hasCoast ? [-360, 0, 360] : []) {
      const sides = (/** @type {number} */ x, /** @type {number} */ y) => this.outside(...this.at([x + turn, y]));
      const seen = picture.land.filter(({ left, right, top, bottom }) => !(sides(left, top) & sides(right, bottom)));
      context.save();
      context.translate(turn * view.k, 0);
      this.#enclose(seen.map(({ ring }) => ring));
      // The land is drawn a little wide, over the borders between countries and the gaps along them.
      const seam = Math.max(1, SEAM_DEGREES * view.k);
      stroke(context, { colour: TINT.coast, width: seam + 1.6 });
      shade(context, GROUND.land);
      stroke(context, { colour: GROUND.land, width: seam });
      context.restore();
    }
  }

  #coverage() {
    const { coverage } = this.picture.marks;
    if (!coverage) return;
    this.#enclose([coverage.ground]);
    hatch(this.context);
    this.#enclose(coverage.discs);
    stroke(this.context, { colour: INK.covered, width: 2 });
    shade(this.context, TINT.covered);
    stroke(this.context, { colour: `${INK.covered}30`, width: 1 });
    this.#enclose(coverage.isRegion ? [coverage.ground] : []);
    stroke(this.context, { colour: INK.covered, width: 2 });
  }

  /** Draws a casing round items. A hazard's goes round its disc, its stretch of route, or else its members. @param {Item[]} items @param {Stroke} edge @param {string} tint */
  #surround(items, edge, tint) {
    const { context, plan } = this;
    const hazards = items.filter(({ kind }) => kind === 'hazard');
    this.#enclose(hazards.map(({ index }) => plan.discs[index]).filter((disc) => disc !== undefined));
    shade(context, TINT.disc);
    stroke(context, edge);
    const shapeless = hazards.filter(({ index }) => tint === TINT.selected || (!plan.discs[index] && plan.stretches[index].length === 0));
    const members = [...new Set([...items, ...shapeless.flatMap((hazard) => hazard.members)])];
    const lines = [
      ...hazards.flatMap(({ index }) => plan.stretches[index]),
      ...members.filter(({ kind }) => kind === 'link').map(({ index }) => plan.routes[index]),
    ];
    const nodes = members.filter(({ kind }) => kind === 'node');
    const inner = tint === TINT.selected ? 10 : 3 + 3.4 * this.width;
    context.lineCap = 'round';
    for (const [colour, more] of /** @type {const} */ ([
      [edge.colour, edge.width],
      [tint, 0],
    ])) {
      this.#trace(lines);
      stroke(context, { colour, width: inner + 2 * more });
      this.#circles(nodes, this.radius + inner * 0.7 + more);
      shade(context, colour);
    }
    context.lineCap = 'butt';
  }

  /** @param {Item} link @returns {Stroke} */
  #strokeOf(link) {
    const look = this.picture.scene.looks.get(link.key);
    if (look === 'dropped' || this.picture.marks.down.has(link))
      return { colour: INK[look ?? 'down'], width: this.width * 0.9, dash: DASH.absent };
    const heat = this.#heat(link);
    const dash = this.#isWeak(link) ? DASH.bridge.map((length) => length * (1 + heat / 2)) : undefined;
    return look
      ? { colour: INK[look], width: 2.6 * this.width, dash }
      : { colour: heatColour(heat), width: this.width + this.radius * heat, dash };
  }

  /** Sorts items into those that are drawn alike, the hottest last. @param {Item[]} items */
  #alike(items) {
    const { scene, marks } = this.picture;
    const style = (/** @type {Item} */ item) => {
      const look = marks.down.has(item) ? -1 : { dropped: -2, improved: 2, added: 3, none: 0 }[scene.looks.get(item.key) ?? 'none'];
      return look * 10 + this.#heat(item) + (this.#isWeak(item) ? 0.01 : 0);
    };
    return d3.sort(d3.group(items, style), ([order]) => order).map(([, alike]) => alike);
  }

  /** What is chosen is drawn again on top, so that no crowd hides it. A node brings its links. */
  #selection() {
    const { selected } = this.picture;
    const items = selected.flatMap((item) => [item, ...item.members]);
    const spokes = selected.flatMap(({ links }) => links);
    this.#trace(spokes.map(({ index }) => this.plan.routes[index]));
    stroke(this.context, { colour: TINT.selected, width: 7 });
    this.#links(spokes);
    this.#surround(selected, { colour: INK.selected, width: 2 }, TINT.selected);
    this.#links(items.filter(({ kind }) => kind === 'link'));
    this.#nodes([...items, ...spokes].flatMap((item) => (item.kind === 'node' ? [item] : item.ends)));
  }

  /** @param {Item[]} all */
  #links(all) {
    for (const links of this.#alike(all)) {
      this.#trace(links.map(({ index }) => this.plan.routes[index]));
      stroke(this.context, this.#strokeOf(links[0]));
      this.context.beginPath();
      for (const link of links) if (link.data.directed) this.#arrow(link);
      shade(this.context, this.#strokeOf(links[0]).colour);
    }
  }

  /** Adds a head just before a one-way link's end. @param {Item} link */
  #arrow(link) {
    const [x, y] = this.at(this.plan.points[link.ends[1].index]);
    const gap = this.radiusOf(link.ends[1]);
    const from = this.plan.routes[link.index].map((point) => this.at(point)).findLast(([u, v]) => Math.hypot(u - x, v - y) > gap + 10);
    if (!from) return;
    const angle = Math.atan2(from[1] - y, from[0] - x);
    const [tipX, tipY] = [x + gap * Math.cos(angle), y + gap * Math.sin(angle)];
    this.context.moveTo(tipX, tipY);
    for (const side of [-0.45, 0.45]) this.context.lineTo(tipX + 11 * Math.cos(angle + side), tipY + 11 * Math.sin(angle + side));
  }

  /** @param {Item[]} all */
  #nodes(all) {
    const { context, picture } = this;
    for (const nodes of this.#alike(all.filter((node) => !picture.marks.roles.has(node)))) {
      const [look, heat] = [picture.scene.looks.get(nodes[0].key), this.#heat(nodes[0])];
      const colour = look ? INK[look] : heat > 0 ? heatColour(heat) : INK.node;
      this.#circles(nodes, look === 'dropped' ? 2 : this.radiusOf(nodes[0]));
      shade(context, this.#isWeak(nodes[0]) ? '#fff' : colour);
      if (this.#isWeak(nodes[0])) stroke(context, { colour, width: this.width + 2 * heat });
    }
    for (const node of all) {
      const role = picture.marks.roles.get(node);
      if (!role) continue;
      const heat = this.#heat(node);
      symbol(context, role, ...this.at(this.plan.points[node.index]), heat > 0 ? heatColour(heat) : undefined);
    }
  }

  /** Numbers the members of the likeliest cuts, and gives the places of the numbers. */
  #cuts() {
    const members = this.picture.scene.cuts
      .slice(0, CUTS_SHOWN)
      .flatMap((keys, rank) => this.graph.all(keys).map((item) => ({ item, rank })));
    return d3
      .groups(members, ({ item }) => item)
      .map(([item, cuts]) => {
        const [x, y] = this.middle(item);
        const [from, to] = item.ends.map(({ index }) => this.at(this.plan.points[index]));
        const hasRoom = from && Math.hypot(to[0] - from[0], to[1] - from[1]) > 45;
        const place = /** @type {Point} */ (hasRoom ? [x, y] : [x + 8, y - 14]);
        badge(this.context, cuts.map(({ rank }) => rank + 1).join(' '), ...place);
        return place;
      });
  }

  #scale() {
    const { context, view, plan } = this;
    const [right, bottom] = [view.width - 14, view.height - 12];
    context.textAlign = 'right';
    context.textBaseline = 'alphabetic';
    if (plan.surface === 'schematic') return write(context, 'Not to scale', right, bottom);
    const length = d3.tickStep(0, 90 * this.#kmPerPixel(), 1);
    const left = right - length / this.#kmPerPixel();
    context.beginPath();
    for (const [x, y] of [
      [left, bottom - 5],
      [left, bottom],
      [right, bottom],
      [right, bottom - 5],
    ])
      context.lineTo(x, y);
    stroke(context, { colour: INK.text, width: 1.5 });
    const [value, unit] = plan.surface === 'plane' ? [length, 'units'] : length < 1 ? [length * 1000, 'm'] : [length, 'km'];
    write(context, `${d3.format(',~r')(value)} ${unit}`, right - 5, bottom - 6);
  }
}
