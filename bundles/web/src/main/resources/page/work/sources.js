// Networks as a pipeline takes them: from the user's files, or examples with the settings that suit them.

/** @param {File} file @returns {Promise<Content>} */
export function contentOf(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: String(reader.result).split(';base64,')[1] ?? '' });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
    reader.readAsDataURL(file);
  });
}

/** @param {string} name @returns {Promise<Content>} */
const example = async (name) => ({ name, text: await (await fetch(`examples/${name}`)).text() });

/** Sensors on a shaken grid, each linked to those within reach. @returns {Content} */
function sensorField() {
  const nodes = Array.from({ length: 35 }, (_, i) => ({
    id: String(i + 1),
    x: Math.round(10 * (i % 7) + 3 * Math.sin(i * i * 1.7)),
    y: Math.round(10 * Math.floor(i / 7) + 3 * Math.cos(i * i * 2.3)),
  }));
  const links = nodes.flatMap((a, i) =>
    nodes
      .slice(0, i)
      .filter((b) => Math.hypot(a.x - b.x, a.y - b.y) <= 13.5)
      .map((b) => ({ from: b.id, to: a.id })),
  );
  return { name: 'sensors.json', text: JSON.stringify({ format: 'netrel/1', name: 'Invented sensor field', nodes, links }) };
}

/** @type {{ id: string, title: string, about: string, load: () => Promise<{ source: Content, values?: Values }> }[]} */
export const EXAMPLES = [
  {
    id: 'backbone',
    title: 'A fibre backbone',
    about: 'Twenty cities. How often does it split, and where?',
    load: async () => ({ source: await example('backbone.json') }),
  },
  {
    id: 'water',
    title: 'A water network',
    about: 'An EPANET model of a town, which has no failure data yet.',
    load: async () => ({ source: await example('town.inp') }),
  },
  {
    id: 'power',
    title: 'A power grid',
    about: 'Lines and buses with failure rates. Who loses supply?',
    load: async () => ({ source: await example('grid-lines.csv'), values: { nodes: await example('grid-buses.csv') } }),
  },
  {
    id: 'sensors',
    title: 'A sensor field',
    about: 'Thirty-five sensors and one sink. What ground is covered?',
    load: async () => ({ source: sensorField(), values: { measure: 'covered-area', sinks: '18', radius: '7', 'node-q': '0.1' } }),
  },
];
