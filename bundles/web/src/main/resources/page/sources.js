// Networks as a pipeline takes them: from the user's files, or examples with the settings that suit them.

export function contentOf(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: reader.result.split(';base64,')[1] ?? '' });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
    reader.readAsDataURL(file);
  });
}

function lattice(name, rows, columns, wobble, reach) {
  const nodes = Array.from({ length: rows * columns }, (_, i) => ({
    id: String(i + 1),
    x: Math.round(10 * (i % columns) + wobble * Math.sin(i * i * 1.7)),
    y: Math.round(10 * Math.floor(i / columns) + wobble * Math.cos(i * i * 2.3)),
  }));
  const links = nodes.flatMap((a, i) => nodes.slice(0, i)
    .filter((b) => Math.hypot(a.x - b.x, a.y - b.y) <= reach)
    .map((b) => ({ from: b.id, to: a.id })));
  return { name: `${name}.json`, text: JSON.stringify({ format: 'netrel/1', name, nodes, links }) };
}

export const EXAMPLES = [
  {
    title: 'European backbone',
    step: {},
    load: async () => ({ name: 'backbone.json', text: await (await fetch('examples/backbone.json')).text() }),
  },
  {
    title: 'Sensor field',
    step: { sinks: '18', 'node-p': '0.9' },
    load: () => lattice('Sensor field', 5, 7, 3, 13.5),
  },
  {
    title: 'Mesh of 400 nodes',
    step: { 'link-p': '0.9', estimator: 'frontier', 'time-limit': '5s' },
    load: () => lattice('Mesh', 20, 20, 0, 10),
  },
];
