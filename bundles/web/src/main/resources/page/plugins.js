// The installed plugins by kind, under the reasons why any others are not in use.
import { fill, h, notice, table } from './dom.js';

export function listPlugins(container, plugins, faults) {
  const row = ({ id, version, description, parameters }) => [
    h('strong', {}, id),
    version,
    [description, parameters.length > 0 && h('p', { className: 'muted' }, parameters.map(({ name }) => name).join(', '))],
  ];
  fill(container,
    faults.map((fault) => notice('error', fault)),
    [...new Set(plugins.map(({ kind }) => kind))].map((kind) =>
      table([kind, 'version', 'description and parameters'], plugins.filter((plugin) => plugin.kind === kind).map(row))));
}
