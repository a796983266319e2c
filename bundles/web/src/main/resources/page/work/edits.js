// Changes to the network itself. The server turns the file into the native format, and that is what is edited and saved.
import { estimateOf } from '../answer.js';
import { save } from '../dom.js';
import { count } from '../numbers.js';
import { post } from './api.js';
import { without } from './workspace.js';

/** @import { Item } from '../graph.js' */
/** @import { Question, Workspace } from './workspace.js' */
/** @typedef {Record<string, string | number | boolean>} Row */
/** @typedef {{ format: string, nodes: Row[], links: Row[], hazards?: Row[] }} Native */
/** @typedef {(network: Native) => void} Edit */

const CHANCES = ['p', 'q'];
const RATES = ['mtbf', 'failure-rate', 'failures-per-km'];
const MEMBERSHIPS = ['hazards', 'srlg'];

/** @param {Row} row */
const hazardsOf = (row) =>
  MEMBERSHIPS.flatMap((key) => String(row[key] ?? '').split(';'))
    .map((id) => id.trim())
    .filter(Boolean);

/** A hazard that elements only name gets a row of its own. @param {Native} network @param {string} id */
function hazardRow(network, id) {
  const row = network.hazards?.find((hazard) => hazard.id === id) ?? { id };
  if (!network.hazards?.includes(row)) Object.assign(network, { format: 'netrel/2', hazards: [...(network.hazards ?? []), row] });
  return row;
}

/** @param {Native} network @param {Item} hazard */
function requireStated(network, { id }) {
  const isNamed = [...network.nodes, ...network.links].some((row) => hazardsOf(row).includes(id));
  if (!isNamed && !network.hazards?.some((row) => row.id === id)) {
    throw new Error(`${id} was found from the routes, so it follows their lengths and rates and cannot be edited.`);
  }
}

/** @param {Native} network @param {Item} item */
function rowOf(network, item) {
  if (item.kind === 'hazard') {
    requireStated(network, item);
    return hazardRow(network, item.id);
  }
  const row = network[item.kind === 'node' ? 'nodes' : 'links'].find(({ id }) => id === item.id);
  if (!row) throw new Error(`${item.name} is not in the network.`);
  return row;
}

/** A chance and a rate would contradict each other, so the new one replaces both. @param {Item} item @param {string} key @param {string} text @returns {Edit} */
export const setting = (item, key, text) => (network) => {
  const row = rowOf(network, item);
  const ways = [...CHANCES, ...RATES];
  for (const old of text && ways.includes(key) ? ways : key === 'q' ? CHANCES : [key]) delete row[old];
  if (text) row[key] = text;
};

/** @param {Row} row @param {string[]} ids */
function setHazards(row, ids) {
  for (const key of MEMBERSHIPS) delete row[key];
  if (ids.length > 0) row.hazards = [...new Set(ids)].join(';');
}

/** @param {Item} item @param {Item | { id: string, q: string }} hazard one that the network has, or a new one @returns {Edit} */
export const joining = (item, hazard) => (network) => {
  if ('q' in hazard) hazardRow(network, hazard.id).q = hazard.q;
  else requireStated(network, hazard);
  const row = rowOf(network, item);
  setHazards(row, [...hazardsOf(row), hazard.id]);
};

/** @param {Item} item @param {Item} hazard @returns {Edit} */
export const leaving = (item, hazard) => (network) => {
  const row = rowOf(network, item);
  if (hazard.data.radius || !hazardsOf(row).includes(hazard.id))
    throw new Error(`${item.name} is in ${hazard.name} because of where it lies.`);
  setHazards(
    row,
    hazardsOf(row).filter((id) => id !== hazard.id),
  );
};

/** @param {Item} from @param {Item} to @param {Record<string, string>} values @returns {Edit} */
export const linking =
  (from, to, values) =>
  ({ links }) => {
    const ids = new Set(links.map(({ id }) => id));
    let number = 1;
    while (ids.has(`new-${number}`)) number++;
    links.push({ id: `new-${number}`, from: from.id, to: to.id, ...values });
  };

/** @param {Item} link @returns {Edit} */
export const removing = (link) => (network) => {
  network.links.splice(network.links.indexOf(rowOf(network, link)), 1);
};

/** One element to a line, as netrel writes it. @param {Native} network */
function written(network) {
  const text = (/** @type {unknown} */ value) =>
    Array.isArray(value) ? `[\n  ${value.map((row) => JSON.stringify(row)).join(',\n  ')}]` : JSON.stringify(value);
  return `{${Object.entries(network)
    .map(([key, value]) => `${JSON.stringify(key)}: ${text(value)}`)
    .join(',\n ')}}\n`;
}

/** @param {Workspace} workspace @param {Question} question @returns {Promise<{ text: string, spent: string[] }>} */
const nativeOf = ({ catalogue }, question) =>
  post('native', { network: question.source, steps: [catalogue.stepOf(question, catalogue.reading(question.task))] });

/** The name of a network after one more change. @param {Question} question */
function nextName({ source }) {
  const [, stem, earlier] = /^(.*?)(?: \((\d+) changes?\))?(?:\.\w+)?$/s.exec(source.name) ?? [];
  return `${stem} (${count(Number(earlier ?? 0) + 1, 'change')}).json`;
}

/**
 * Makes an edit, and refuses it if the network could not be read afterwards.
 * @param {Workspace} workspace @param {string} change @param {Edit} edit @param {Record<string, string>} [settings] that change with it
 */
export function applyEdit(workspace, change, edit, settings = {}) {
  return workspace.revise(async (question) => {
    const { text, spent } = await nativeOf(workspace, question);
    /** @type {Native} */
    const network = JSON.parse(text);
    edit(network);
    const source = { name: nextName(question), text: written(network) };
    const given = Object.entries({ ...without(question.values, spent), ...settings }).filter(([, value]) => value);
    const values = { ...(spent.length > 0 && !question.values.measure && (await measureOf(workspace))), ...Object.fromEntries(given) };
    await nativeOf(workspace, { ...question, source, values });
    return { source, values, change };
  });
}

/** An option that is built into the network can no longer imply the measure, so the one in use is named. @param {Workspace} workspace @returns {Promise<Values>} */
async function measureOf({ attempt }) {
  await attempt?.watching;
  const result = attempt?.job?.results[0];
  const measure = result && (estimateOf(result)?.measure ?? result.measure);
  return measure ? { measure } : {};
}

/** The name of the job's file that holds the design in view. @param {Workspace} workspace */
export function designFile({ attempt, step, view }) {
  return step?.network && attempt?.job?.files.find((name) => name.startsWith(`step${view.stepIndex + 1}-`) && name.endsWith('.json'));
}

/** Makes the design in view the network, and asks of it what was asked before. @param {Workspace} workspace @param {string} file */
export function adopt(workspace, file) {
  const { catalogue, step } = workspace;
  return workspace.revise(async (question) => {
    const [{ spent }, text, measure] = await Promise.all([
      nativeOf(workspace, question),
      workspace.file(`files/${file}`).then((response) => response.text()),
      measureOf(workspace),
    ]);
    const allHave = (/** @type {Drawn[]} */ elements = []) => elements.every(({ q }) => q !== undefined);
    const builtIn = [
      ...spent,
      ...catalogue.own(question.task).map(({ name }) => name),
      ...(allHave(step?.network?.links) ? ['link-p', 'link-q', 'failures-per-km'] : []),
      ...(allHave(step?.network?.nodes) ? ['node-p', 'node-q'] : []),
      ...(step?.network?.nodes?.some(({ sink }) => sink) ? ['sinks'] : []),
    ];
    const task = workspace.story.findLast(({ estimate }) => estimate)?.question.task ?? catalogue.firstTask;
    const values = { ...measure, ...without(question.values, builtIn) };
    return { source: { name: nextName(question), text }, task, values, change: 'Adopted the design' };
  });
}

/** Downloads the network with its edits and its side tables, as one native file. @param {Workspace} workspace */
export async function saveNetwork(workspace) {
  if (!workspace.question) return;
  const { text } = await nativeOf(workspace, workspace.question);
  save(`${workspace.question.source.name.replace(/\.\w+$/, '')}.json`, new Blob([text], { type: 'application/json' }));
}
