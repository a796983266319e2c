// A drawn network, indexed so that its nodes, links and hazards know each other.

/**
 * @typedef {object} Item
 * @property {string} key its kind and id, which name it in every version of the network
 * @property {Kind} kind
 * @property {string} id
 * @property {string} name
 * @property {number} index its place among those of its kind
 * @property {Drawn} data
 * @property {Item[]} ends of a link
 * @property {Item[]} links of a node
 * @property {Item[]} hazards of a node or link
 * @property {Item[]} members of a hazard
 */

/** @param {string} kind @param {string} id */
export const keyOf = (kind, id) => `${kind}:${id}`;

/** @param {Item} link @param {Item} node */
export const opposite = (link, node) => link.ends[link.ends[0] === node ? 1 : 0];

/** @type {WeakMap<Drawing, Graph>} */
const graphs = new WeakMap();

export class Graph {
  /** @type {Map<string, Item>} */
  byKey = new Map();
  /** @type {Map<string, Item>} */
  #byLabel = new Map();

  /** The same drawing always gives the same graph. @param {Drawing} drawing */
  static of(drawing) {
    const graph = graphs.get(drawing) ?? new Graph(drawing);
    graphs.set(drawing, graph);
    return graph;
  }

  /** @param {Drawing} drawing */
  constructor(drawing) {
    this.drawing = drawing;
    this.nodes = this.#items('node', drawing.nodes);
    this.links = this.#items('link', drawing.links);
    this.hazards = this.#items('hazard', drawing.hazards);
    for (const node of this.nodes) this.#byLabel.set(node.name, node);
    for (const link of this.links) {
      link.ends = [link.data.from, link.data.to].flatMap((id) => this.node(id ?? '') ?? []);
      link.name = link.ends.map((end) => end.name).join(' – ');
      for (const end of link.ends) end.links.push(link);
    }
    for (const member of [...this.nodes, ...this.links]) {
      member.hazards = (member.data.hazards ?? []).flatMap((id) => this.byKey.get(keyOf('hazard', id)) ?? []);
      for (const hazard of member.hazards) hazard.members.push(member);
    }
  }

  /** @param {Kind} kind @param {Drawn[]} drawn @returns {Item[]} */
  #items(kind, drawn = []) {
    return drawn.map((data, index) => {
      const { id, label } = data;
      const item = { key: keyOf(kind, id), kind, id, name: label ?? id, index, data, ends: [], links: [], hazards: [], members: [] };
      this.byKey.set(item.key, item);
      return item;
    });
  }

  /** The node with this id, or else with this label. @param {string} name */
  node(name) {
    return this.byKey.get(keyOf('node', name)) ?? this.#byLabel.get(name);
  }

  /** What a user's name stands for; `A--B` is every link between two nodes. @param {Kind} kind @param {string} name @returns {Item[]} */
  named(kind, name) {
    const item = kind === 'node' ? this.node(name) : this.byKey.get(keyOf(kind, name));
    if (item || kind !== 'link') return item ? [item] : [];
    return [...name.matchAll(/(?=--)/g)].flatMap(({ index }) => {
      const [from, to] = [name.slice(0, index), name.slice(index + 2)].map((end) => this.node(end.trim()));
      return from?.links.filter((link) => opposite(link, from) === to) ?? [];
    });
  }

  /** @param {Iterable<string>} keys */
  all(keys) {
    return [...keys].flatMap((key) => this.byKey.get(key) ?? []);
  }

  /** The nodes that have a path to a source through relays. @param {Item[]} sources @param {Set<Item>} down */
  reached(sources, down) {
    const starts = new Set(sources.filter((node) => !down.has(node)));
    const reached = new Set(starts);
    for (const node of reached) {
      if (node.data.relay === false && !starts.has(node)) continue;
      for (const link of node.links) {
        if (!down.has(link) && !down.has(opposite(link, node))) reached.add(opposite(link, node));
      }
    }
    return reached;
  }

  /** The bridges and cut nodes of what is not down, by Hopcroft and Tarjan's search. @param {Set<Item>} down */
  weakPoints(down) {
    /** @type {Set<Item>} */
    const weak = new Set();
    const order = new Int32Array(this.nodes.length);
    let visited = 0;
    const visit = (/** @type {Item} */ node, /** @type {Item | undefined} */ via) => {
      order[node.index] = ++visited;
      return { node, via, next: 0, low: visited, blocks: via ? 1 : 0 };
    };
    for (const root of this.nodes) {
      const stack = order[root.index] || down.has(root) ? [] : [visit(root, undefined)];
      for (let top = stack.at(-1); top; top = stack.at(-1)) {
        const link = top.node.links[top.next++];
        if (link) {
          const other = opposite(link, top.node);
          if (link === top.via || down.has(link) || down.has(other)) continue;
          if (order[other.index]) top.low = Math.min(top.low, order[other.index]);
          else stack.push(visit(other, link));
          continue;
        }
        stack.pop();
        if (top.blocks > 1) weak.add(top.node);
        const parent = stack.at(-1);
        if (!parent || !top.via) continue;
        parent.low = Math.min(parent.low, top.low);
        if (top.low >= order[parent.node.index]) parent.blocks++;
        if (top.low > order[parent.node.index]) weak.add(top.via);
      }
    }
    return weak;
  }
}
