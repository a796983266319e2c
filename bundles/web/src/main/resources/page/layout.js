// Where to draw each node: at its coordinates, or else so that distances on screen follow the hops between nodes.
const PIVOTS = 30;
const MOST_REFINED = 400;

/**
 * A point for each node, in an area that grows with their number, and the way to place a route's coordinates if the
 * nodes are at theirs. Links are pairs of indexes.
 */
export function place(nodes, links) {
  const neighbours = nodes.map(() => []);
  for (const [a, b] of links) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const latitudes = nodes.filter((node) => 'lat' in node).map((node) => node.lat);
  const squeeze = latitudes.length ? Math.cos((mean(latitudes) * Math.PI) / 180) : 1;
  const given = nodes.map((node) => ('lat' in node ? [node.lon * squeeze, node.lat] : 'x' in node && [node.x, node.y]));
  const isMap = given.filter(Boolean).length * 2 > nodes.length;
  const points = isMap ? completed(given, neighbours) : embedded(neighbours);
  const scale = Math.max(720, 70 * Math.sqrt(nodes.length)) / extent(points);
  const scaled = ([x, y]) => ({ x: x * scale, y: -y * scale });
  return { points: points.map(scaled), project: isMap && (([x, y]) => scaled([x * squeeze, y])) };
}

/** The inner points of a route as Cytoscape takes them: how far along the straight line each is, and how far beside it. */
export function bends(route, from, to) {
  const dx = to.x - from.x, dy = to.y - from.y;
  const length = Math.hypot(dx, dy);
  const offsets = route.slice(1, -1).map(({ x, y }) => [x - from.x, y - from.y]);
  return length > 0 && {
    along: offsets.map(([x, y]) => (x * dx + y * dy) / length ** 2),
    beside: offsets.map(([x, y]) => (y * dx - x * dy) / length),
  };
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

const centre = (points) => [0, 1].map((axis) => mean(points.map((point) => point[axis])));

/** Moves a point in a direction of its own, which keeps nodes apart that would fall on one spot. */
const nudged = ([x, y], i, by) => [x + by * Math.cos(i * 2.4), y + by * Math.sin(i * 2.4)];

function extent(points) {
  const spread = (axis) => points.reduce((most, point) => Math.max(most, point[axis]), -Infinity)
    - points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
  return Math.max(spread(0), spread(1)) || 1;
}

/** Puts each node that has no coordinates among its neighbours. */
function completed(points, neighbours) {
  const known = points.filter(Boolean);
  const gap = extent(known) / 40;
  const middle = centre(known);
  points.forEach((point, node) => {
    if (point) return;
    const near = neighbours[node].map((other) => points[other]).filter(Boolean);
    points[node] = nudged(near.length ? centre(near) : middle, node, gap);
  });
  return points;
}

function hopsFrom(source, neighbours) {
  const hops = new Float64Array(neighbours.length).fill(-1);
  const queue = [source];
  hops[source] = 0;
  for (const node of queue) {
    for (const next of neighbours[node]) {
      if (hops[next] < 0) {
        hops[next] = hops[node] + 1;
        queue.push(next);
      }
    }
  }
  const beyond = hops[queue.at(-1)] + 2;
  return hops.map((distance) => (distance < 0 ? beyond : distance));
}

/** Pivot MDS (Brandes and Pich), which takes linear time; small networks are then refined. */
function embedded(neighbours) {
  const nearest = new Float64Array(neighbours.length).fill(Infinity);
  const columns = [];
  for (let pivot = 0; columns.length < Math.min(PIVOTS, neighbours.length);) {
    const hops = hopsFrom(pivot, neighbours);
    hops.forEach((distance, node) => { nearest[node] = Math.min(nearest[node], distance); });
    pivot = nearest.reduce((farthest, distance, node) => (distance > nearest[farthest] ? node : farthest), 0);
    const squares = hops.map((distance) => distance * distance);
    const average = mean(squares);
    columns.push(squares.map((square) => square - average));
  }
  const rows = neighbours.map((_, node) => {
    const row = columns.map((column) => column[node]);
    const average = mean(row);
    return row.map((value) => value - average);
  });
  const axes = mainAxes(rows, columns.length);
  const points = rows.map((row) => axes.map((axis) => dot(row, axis)));
  const unit = extent(points) / Math.sqrt(points.length);
  const spread = points.map(([x, y], node) => nudged([x / unit, y / unit], node, 0.1));
  return points.length <= MOST_REFINED ? refined(spread, neighbours) : spread;
}

const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** The two directions in which the rows vary most, by power iteration. */
function mainAxes(rows, size) {
  const products = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (__, j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0)));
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

/** Stress majorisation: each node moves to where the others would have it. */
function refined(points, neighbours) {
  const hops = points.map((_, node) => hopsFrom(node, neighbours));
  for (let round = 0; round < 60 && points.length > 1; round++) {
    points.forEach(([x, y], node) => {
      let sumX = 0, sumY = 0, total = 0;
      for (let other = 0; other < points.length; other++) {
        if (other === node) continue;
        const dx = x - points[other][0], dy = y - points[other][1];
        const weight = hops[node][other] ** -2;
        const stretch = hops[node][other] / (Math.sqrt(dx * dx + dy * dy) || 1);
        sumX += weight * (points[other][0] + dx * stretch);
        sumY += weight * (points[other][1] + dy * stretch);
        total += weight;
      }
      points[node] = [sumX / total, sumY / total];
    });
  }
  return points;
}
