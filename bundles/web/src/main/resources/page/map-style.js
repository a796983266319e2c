// How Cytoscape draws a scene. The colours match those of the legend in style.css.
const HEAT = [[203, 213, 220], [244, 196, 94], [226, 113, 45], [168, 28, 48]];

/** The colour of a heat from 0 to 1. */
export function heatColour(heat) {
  const at = heat * (HEAT.length - 1);
  const low = Math.min(Math.floor(at), HEAT.length - 2);
  return `rgb(${HEAT[low].map((part, i) => Math.round(part + (HEAT[low + 1][i] - part) * (at - low))).join(',')})`;
}

const both = (colour) => ({ 'background-color': colour, 'line-color': colour });

export function styleFor(isLarge) {
  const label = {
    label: 'data(name)', 'font-size': 13, color: '#33444f', 'font-family': 'Inter, system-ui, sans-serif',
    'text-valign': 'bottom', 'text-margin-y': 4, 'text-outline-color': '#f7f9fa', 'text-outline-width': 2.5,
    'text-max-width': 160, 'text-wrap': 'ellipsis', 'min-zoomed-font-size': 8,
  };
  return Object.entries({
    node: { width: 15, height: 15, 'background-color': '#56707f', ...(isLarge ? {} : { ...label, 'border-width': 2, 'border-color': '#fff' }) },
    edge: { width: isLarge ? 4 : 2, 'line-color': '#b4c1ca', 'curve-style': isLarge ? 'haystack' : 'bezier' },
    // A route runs to the middle of its nodes, since one that bends under a node would not be drawn to its rim.
    'edge[along]': {
      'curve-style': 'segments', 'edge-distances': 'node-position', 'segment-weights': 'data(along)', 'segment-distances': 'data(beside)',
      'source-endpoint': 'inside-to-node', 'target-endpoint': 'inside-to-node',
    },
    'node[colour]': { 'background-color': 'data(colour)', width: 'mapData(heat, 0, 1, 15, 26)', height: 'mapData(heat, 0, 1, 15, 26)', 'border-color': '#56707f', 'border-width': 1.5 },
    'edge[colour]': { 'line-color': 'data(colour)', width: 'mapData(heat, 0, 1, 2, 8)' },
    '.added': both('#1d9a6c'),
    '.improved': both('#7b5cc4'),
    'edge.added, edge.improved': { width: 5, 'z-index': 1 },
    'edge.kept': { 'line-color': '#56707f', width: 3 },
    '.dropped': { ...both('#cdd6dc'), 'line-style': 'dashed' },
    'node.terminals, node.sinks, node.picked': { ...label, width: 26, height: 26, 'font-weight': 'bold', 'z-index': 1 },
    'node.terminals': { shape: 'diamond', 'background-color': '#1f6f8b', width: 30, height: 30 },
    'node.sinks': { shape: 'round-rectangle', 'background-color': '#16324a' },
    'node.picked': { 'background-color': '#4aa3c4' },
    'node.cursor': { ...label, 'overlay-color': '#1f6f8b', 'overlay-opacity': 0.2, 'overlay-padding': 9, 'overlay-shape': 'ellipse' },
  }).map(([selector, style]) => ({ selector, style }));
}
