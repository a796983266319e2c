import cytoscape from './vendor/cytoscape/cytoscape.esm.min.mjs';
import { button, fill, h } from './dom.js';
import { bends, place } from './layout.js';
import { heatColour, styleFor } from './map-style.js';
import { count, short } from './numbers.js';
import { nameOf } from './scene.js';

/** Above this many elements, labels and curves are left out. */
const LARGE = 1200;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const LEGEND = { terminals: 'Terminal', sinks: 'Sink', picked: 'Picked', added: 'Added', improved: 'Improved', dropped: 'Left out' };

/** Draws scenes, and lets the mouse or the keyboard pick nodes. */
export class NetworkMap {
  #title = h('p', { className: 'map-title' });
  #legend = h('div', { className: 'legend' });
  #detail = h('p', { className: 'map-detail', role: 'status' });
  #canvas = h('div', {
    className: 'canvas', tabIndex: 0, role: 'application',
    'aria-label': 'Network map. Arrow keys move between nodes, Enter picks one, plus and minus zoom, 0 fits.',
    onkeydown: (event) => this.#press(event),
  });
  #buttons = h('div', { className: 'zoom', hidden: true },
    button('+', () => this.#zoom(1.4), { 'aria-label': 'Zoom in' }),
    button('−', () => this.#zoom(1 / 1.4), { 'aria-label': 'Zoom out' }),
    button('Fit', () => this.#fit()));
  #onPick;
  #graph;
  #scene;
  #cursor;
  #byName = new Map();

  constructor(container, onPick = () => {}) {
    this.#onPick = onPick;
    container.classList.add('map');
    fill(container, this.#canvas, this.#title, this.#legend, this.#detail, this.#buttons);
    new ResizeObserver(() => this.#graph?.resize() && this.#fit()).observe(this.#canvas);
  }

  /** Shows a scene, or nothing. */
  show(scene) {
    this.#graph?.destroy();
    this.#graph = this.#cursor = undefined;
    this.#scene = scene;
    this.#buttons.hidden = !scene?.nodes?.length;
    fill(this.#legend);
    fill(this.#detail, scene && !scene.nodes && 'This network is too large to draw.');
    fill(this.#title, scene && [h('strong', {}, scene.name), `${count(scene.nodeCount, 'node')}, ${count(scene.linkCount, 'link')}`]);
    if (scene?.nodes?.length) this.#draw(scene);
  }

  #draw({ nodes, links }) {
    const indexes = new Map(nodes.map((node, i) => [node.id, i]));
    const ends = links.map((link) => [indexes.get(link.from), indexes.get(link.to)]);
    const { points, project } = place(nodes, ends);
    const isLarge = nodes.length + links.length > LARGE;
    const plainLink = links.some((link) => link.look === 'dropped') ? 'kept' : '';
    const data = ({ heat, q, note }, id, name) => ({ id, name, q, note, ...(heat >= 0 && { heat, colour: heatColour(heat) }) });
    this.#byName = new Map([...nodes.map((node, i) => [nameOf(node), i]), ...indexes]);
    this.#graph = cytoscape({
      container: this.#canvas,
      elements: {
        nodes: nodes.map((node, i) => ({ data: { ...data(node, `n${i}`, nameOf(node)), node }, position: points[i], classes: node.look ?? '' })),
        edges: ends.map(([a, b], i) => ({
          data: {
            ...data(links[i], `e${i}`, `${nameOf(nodes[a])} – ${nameOf(nodes[b])}`), source: `n${a}`, target: `n${b}`,
            ...(project && links[i].route && bends(links[i].route.map(project), points[a], points[b])),
          },
          classes: links[i].look ?? plainLink,
        })),
      },
      style: styleFor(isLarge),
      layout: { name: 'preset', fit: false },
      autoungrabify: true, autounselectify: true, boxSelectionEnabled: false,
      textureOnViewport: isLarge, maxZoom: 4,
    });
    this.#graph.on('tap', 'node', ({ target }) => this.#onPick(this.#namesOf(target.data('node'))));
    this.#graph.on('mouseover', 'node, edge', ({ target }) => this.#describe(target));
    this.#graph.on('mouseout', 'node, edge', () => fill(this.#detail));
    this.#fit();
  }

  /** A label that is another node's id names that node. */
  #namesOf({ id, label }) {
    return [id, label].filter((name) => this.#byName.get(name) === this.#byName.get(id));
  }

  /** Marks nodes, given as lists of names by parameter. The network's own sinks count if none are named, and a design's always. */
  mark(namesByRole) {
    if (!this.#graph) return;
    const { nodes, scale, isDesign } = this.#scene;
    this.#graph.batch(() => {
      this.#graph.nodes('.terminals, .sinks, .picked').removeClass('terminals sinks picked');
      const own = nodes.filter((node) => node.sink && (isDesign || !namesByRole.sinks)).map((node) => node.id);
      const roles = { ...namesByRole, sinks: [...own, ...namesByRole.sinks ?? []] };
      for (const [role, names] of Object.entries(roles)) {
        const look = role === 'terminals' || role === 'sinks' ? role : 'picked';
        names.forEach((name) => this.#graph.getElementById(`n${this.#byName.get(name)}`).addClass(look));
      }
    });
    fill(this.#legend,
      scale && h('span', {}, scale.title, h('small', {}, '0'), h('i', { className: 'ramp' }), h('small', {}, short(scale.most, 2))),
      Object.entries(LEGEND).filter(([look]) => this.#graph.elements(`.${look}`).nonempty())
        .map(([look, label]) => h('span', {}, h('i', { className: look }), label)));
  }

  #describe(element) {
    const { name, q, note } = element.data();
    fill(this.#detail, [name, q !== undefined && `fails with probability ${short(q)}`, note].filter(Boolean).join(' · '));
  }

  #fit() {
    this.#graph?.fit(undefined, 56);
    if (this.#graph?.zoom() > 1.3) this.#zoom(1.3 / this.#graph.zoom());
  }

  #zoom(factor) {
    this.#graph?.zoom({
      level: this.#graph.zoom() * factor,
      renderedPosition: { x: this.#canvas.clientWidth / 2, y: this.#canvas.clientHeight / 2 },
    });
  }

  #press(event) {
    if (!this.#graph || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in ARROWS) this.#move(ARROWS[event.key]);
    else if (event.key === 'Enter' || event.key === ' ') this.#cursor?.emit('tap');
    else if (event.key === '+' || event.key === '=') this.#zoom(1.4);
    else if (event.key === '-') this.#zoom(1 / 1.4);
    else if (event.key === '0') this.#fit();
    else return;
    event.preventDefault();
  }

  /** Moves the cursor to the nearest node in a direction, preferring those straight ahead. */
  #move([x, y]) {
    const from = this.#cursor?.position();
    const cost = (node) => {
      const dx = node.position('x') - from.x, dy = node.position('y') - from.y;
      const ahead = dx * x + dy * y;
      return ahead > 0 ? ahead + 2 * Math.abs(dx * y - dy * x) : Infinity;
    };
    const next = from ? this.#graph.nodes().min(cost).ele : this.#graph.nodes().first();
    if (!next) return;
    this.#cursor?.removeClass('cursor');
    this.#cursor = next.addClass('cursor');
    this.#describe(next);
    const { x1, x2, y1, y2 } = this.#graph.extent();
    const at = next.position();
    if (at.x < x1 || at.x > x2 || at.y < y1 || at.y > y2) this.#graph.center(next);
  }
}
