// Plain words for the names that flags use. What is not listed is worded from its own declaration.

/** A label and a unit for each of the parameters that ship with netrel. @type {Record<string, [string, string?]>} */
const PARAMETERS = {
  measure: ['What counts as working'],
  terminals: ['Nodes that must stay connected'],
  sinks: ['Sinks that sensors report to'],
  sources: ['Sources of supply'],
  sensors: ['Sensors to count'],
  'min-sensors': ['Sensors that must be served'],
  'sinks-connected': ['The sinks must reach each other'],
  radius: ['Sensing radius', 'km, or units of x and y'],
  region: ['Ground to cover', 'corners'],
  share: ['Share that is enough', '0 to 1, or %'],
  weight: ['Attribute to count in place of demand'],
  'max-hops': ['Longest path', 'links'],
  capacities: ['Respect capacities'],
  'link-capacity': ['Capacity of a link that has none', 'units of demand'],
  'link-q': ['Chance that a link is down'],
  'link-p': ['Chance that a link works'],
  'node-q': ['Chance that a node is down'],
  'node-p': ['Chance that a node works'],
  'hazard-q': ['Chance that a hazard has struck'],
  'failures-per-km': ['Failures of a link', 'per km and year'],
  'repair-hours': ['Time to repair', 'hours'],
  'cost-per-km': ['Cost of a link', 'per km'],
  'length-unit': ['Unit of lengths and of x and y'],
  corridor: ['Links share a duct within', 'such as 50m'],
  snap: ['Join ends within', 'such as 50m'],
  'down-links': ['Links that are down'],
  'down-nodes': ['Nodes that are down'],
  'down-hazards': ['Hazards that have struck'],
  estimator: ['Method'],
  threshold: ['Value that must be reached'],
  'rel-error': ['Relative error that is enough', '0 to 1, or %'],
  confidence: ['Confidence', '0 to 1, or %'],
  samples: ['Most samples'],
  seed: ['Seed of random choices'],
  format: ['File format'],
  encoding: ['Text encoding'],
  nodes: ['Table of nodes'],
  links: ['Further tables of links'],
  demands: ['Table of traffic'],
  hazards: ['Table of hazards'],
  valves: ['Table of valves'],
  units: ['Table of generating units or pumps'],
  map: ['Meaning of columns'],
  'no-header': ['The first row is data'],
  decimal: ['Decimal mark'],
  undirected: ['Read one-way arcs as two-way'],
  'one-way': ['Respect directions'],
  'merge-arcs': ['Join opposite arcs, with their chance of working as the'],
  circuits: ['Count parallel circuits'],
  'as-operated': ['Leave out what is switched off'],
  'out-of-service': ['Statuses that mean switched off'],
  'largest-component': ['Keep only the largest connected part'],
  'keep-parallel': ['Keep opposite arcs as two links'],
  coordinates: ['Meaning of x and y'],
  range: ['Link nodes within', 'km, or units of x and y'],
  top: ['Rows to list in text'],
  cuts: ['Ways to fail to find'],
  order: ['Failures at a time', '1 or 2'],
  'with-nodes': ['Try the failure of every node'],
  add: ['Links to add'],
  remove: ['Links to remove'],
  step: ['Links to choose at a time'],
  'max-length': ['Longest new link', 'km, or units of x and y'],
  budget: ['Budget', 'units of cost'],
  by: ['Rank by'],
  per: ['Spend on each'],
  rates: ['Nines that one unit buys'],
  count: ['Sinks to place'],
  target: ['Value to reach at least cost'],
  'max-diameter': ['Most hops between any two nodes'],
  'all-pairs': ['Consider a link between every two nodes'],
  curve: ['Budgets on the curve of cost'],
  mesh: ['Sensors forward for each other'],
  'relay-range': ['Range of a relay', 'km, or units of x and y'],
  'unit-p': ['Chance that one unit works'],
  'unit-q': ['Chance that one unit is down'],
  'max-units': ['Most units at a site'],
  from: ['First chance of working'],
  to: ['Last chance of working'],
  vary: ['Whose chance to vary'],
};

/** In place of the descriptions that lean on the line above them in a command's help. @type {Record<string, string>} */
const HELP = {
  'link-q': 'The share of the time that a link is down, for links that have no chance of their own.',
  'node-q': 'The share of the time that a node is down, for nodes that have no chance of their own; by default they never fail.',
  'unit-q': 'The share of the time that one unit of a relay is down; by default that of a node.',
};

/** @type {Record<string, string>} */
const UNITS = { probability: '0 to 1, or %', duration: 'such as 30s', size: 'such as 2G' };

/** Tasks and measures, in the order in which they are offered. @type {Record<string, string>} */
const PLUGINS = {
  audit: 'Audit the network',
  analyse: 'How reliable is it?',
  contingencies: 'What does each failure cost?',
  importance: 'What matters most?',
  outages: 'How often, and for how long?',
  distribution: 'What level is assured?',
  sweep: 'What if elements were better or worse?',
  rank: 'Which nodes are central?',
  polynomial: 'Count the working states',
  info: 'What was read?',
  'optimise reinforce': 'Add or remove links',
  'optimise topology': 'Choose links within a budget',
  'optimise budget': 'Split a budget for upgrades',
  'optimise sinks': 'Place sinks',
  'optimise relays': 'Place relays',
  'optimise spares': 'Share out spares',
  'all-terminal': 'All nodes are connected',
  'k-terminal': 'Chosen nodes are connected',
  'hop-limited': 'Paths stay short',
  pairwise: 'Pairs of nodes connected',
  supply: 'Demand supplied',
  traffic: 'Traffic carried',
  'connected-sensors': 'Sensors that reach a sink',
  'sensor-threshold': 'Enough sensors reach a sink',
  'weakest-sensor': 'The weakest sensor reaches a sink',
  'covered-area': 'Area covered',
  'coverage-threshold': 'Enough area is covered',
};

/** @param {string} name */
export const inWords = (name) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');

/** @template T @param {Record<string, T>} words @param {string} name */
const listed = (words, name) => (Object.hasOwn(words, name) ? words[name] : undefined);

/** @param {{ name: string, label?: string }} parameter */
export const labelOf = ({ name, label }) => label ?? listed(PARAMETERS, name)?.[0] ?? inWords(name);

/** @param {Parameter} parameter */
export const unitOf = ({ name, type, label, unit }) => unit ?? (label ? undefined : listed(PARAMETERS, name)?.[1]) ?? UNITS[type];

/** @param {Parameter} parameter */
export const helpOf = ({ name, description }) => listed(HELP, name) ?? description;

/** The words for a task or a plugin. @param {string} id */
export const titleOf = (id) => listed(PLUGINS, id) ?? inWords(id);

/** Sorts ids as they are listed here, and others last. @param {string[]} ids */
export const inOrder = (ids) => [...Object.keys(PLUGINS).filter((id) => ids.includes(id)), ...ids.filter((id) => !listed(PLUGINS, id))];

/** A value as a field shows it. @param {Value} value */
export const textOf = (value) =>
  [value]
    .flat()
    .map((each) => (typeof each === 'object' ? each.name : each))
    .join(', ');
