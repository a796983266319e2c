// Where everything lies in the map's own plane, whose y runs downwards.
import { d3 } from './d3.js';
import { opposite } from './graph.js';
import { boxOf, completed, embedded } from './layout.js';

/** @import { Graph, Item } from './graph.js' */
/** @import { Point } from './layout.js' */

const RADIANS = Math.PI / 180;
const KM_PER_DEGREE = 111.195;
const CIRCLE = d3.range(49).map((step) => (step * Math.PI) / 24);

/** Mercator's projection, in degrees of longitude. @param {number} latitude */
export const northing = (latitude) => -Math.asinh(Math.tan(Math.max(-85, Math.min(85, latitude)) * RADIANS)) / RADIANS;

export class Plan {
  /** Whether the nodes lie on the Earth, in a plane, or only where their links put them. @type {'earth' | 'plane' | 'schematic'} */
  surface = 'schematic';
  /** The longitude in the middle of the map, so that a network across the Pacific is not torn. */
  meridian = 0;

  /** A schematic keeps the places that an earlier plan gave to its nodes. @param {Graph} graph @param {Plan} [earlier] */
  constructor(graph, earlier) {
    this.graph = graph;
    const most = (/** @type {'lat' | 'x'} */ key) => graph.nodes.filter(({ data }) => key in data).length * 2 > graph.nodes.length;
    if (most('x')) this.surface = 'plane';
    if (most('lat')) {
      this.surface = 'earth';
      const span = (/** @type {number} */ meridian) => {
        const [west = 0, east = 0] = d3.extent(graph.nodes, ({ data }) => data.lon && around(data.lon, meridian));
        return east - west;
      };
      this.meridian = span(180) < span(0) * 0.7 ? 180 : 0;
    }
    const neighbours = graph.nodes.map((node) => node.links.map((link) => opposite(link, node).index));
    const given = graph.nodes.map((node) => {
      if (this.surface !== 'schematic') return this.#centre(node.data);
      const same = earlier?.surface === 'schematic' && earlier.graph.byKey.get(node.key);
      return same ? earlier.points[same.index] : undefined;
    });
    /** @type {Point[]} */
    this.points = given.filter(Boolean).length * 2 > given.length ? completed(given, neighbours) : embedded(neighbours);
    /** @type {Map<number, number>} */
    const parallels = new Map();
    this.routes = graph.links.map((link) => this.#route(link, parallels));
    this.discs = graph.hazards.map(({ data }) => this.disc(data, Number(data.radius)));
    this.stretches = graph.hazards.map(({ data }) => this.#lines(data.geometry));
    this.box = boxOf([...this.points, ...this.routes.flat()]);
  }

  /** A point given as x and y, or as longitude and latitude. @param {number} x @param {number} y @returns {Point} */
  project(x, y) {
    return this.surface === 'earth' ? [around(x, this.meridian), northing(y)] : [x, -y];
  }

  /** @param {Drawn} data */
  #centre(data) {
    const [x, y] = this.surface === 'earth' ? [data.lon, data.lat] : [data.x, data.y];
    return x === undefined || y === undefined || this.surface === 'schematic' ? undefined : this.project(x, y);
  }

  /** Straight links between the same two nodes are bent apart. @param {Item} link @param {Map<number, number>} parallels @returns {Point[]} */
  #route(link, parallels) {
    const [from, to] = link.ends.map((end) => this.points[end.index]);
    if (link.data.route && this.surface !== 'schematic') return [from, ...link.data.route.map(([x, y]) => this.project(x, y)), to];
    const [a, b] = link.ends.map((end) => end.index);
    const pair = Math.min(a, b) * this.points.length + Math.max(a, b);
    const before = parallels.get(pair) ?? 0;
    parallels.set(pair, before + 1);
    if (before === 0) return [from, to];
    const bend = Math.ceil(before / 2) * (before % 2 ? 0.45 : -0.45) * Math.sign(b - a);
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    return d3.ticks(0, 1, 10).map((t) => [from[0] + t * dx - bend * t * (1 - t) * dy, from[1] + t * dy + bend * t * (1 - t) * dx]);
  }

  /** The lines of well-known text. @param {string} text */
  #lines(text = '') {
    const line = (/** @type {string} */ points) => points.split(',').map((point) => point.trim().split(/\s+/).map(Number));
    const lines = this.surface === 'schematic' ? [] : [...text.matchAll(/\(([^()]+)\)/g)];
    return lines.map(([, points]) => line(points).map(([x, y]) => this.project(x, y)));
  }

  /** The rim of a disc about an element; on the Earth its radius is in kilometres. @param {Drawn} data @param {number} radius @returns {Point[] | undefined} */
  disc(data, radius) {
    const centre = this.#centre(data);
    if (!centre || !(radius > 0)) return undefined;
    const [x, y] = centre;
    if (this.surface === 'plane') return CIRCLE.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
    const rim = d3
      .geoCircle()
      .center([0, data.lat ?? 0])
      .radius(radius / KM_PER_DEGREE)
      .precision(7.5)().coordinates[0];
    return rim.map(([east, latitude]) => [x + east, northing(latitude)]);
  }

  /** The kilometres, or the file's units, in one unit of the map at a height. @param {number} y */
  groundPerUnit(y) {
    return this.surface === 'earth' ? KM_PER_DEGREE / Math.cosh(y * RADIANS) : 1;
  }

  /** The points that an item covers. @param {Item} item @returns {Point[]} */
  outline(item) {
    if (item.kind === 'hazard') return [...(this.discs[item.index] ?? []), ...item.members.flatMap((member) => this.outline(member))];
    return item.kind === 'node' ? [this.points[item.index]] : this.routes[item.index];
  }
}

/** @param {number} longitude @param {number} meridian */
const around = (longitude, meridian) => (meridian && longitude < 0 ? longitude + 360 : longitude);
