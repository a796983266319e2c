// Two jobs side by side: how their questions and networks differ, and how their answers do.
import { estimateOf } from '../answer.js';
import { Graph } from '../graph.js';
import { h } from '../vendor/preact/preact.module.js';
import { get } from './api.js';
import { TIME_LIMIT } from './catalogue.js';
import { muted, table } from './controls.js';
import { lossName, lossText, verdict } from './difference.js';
import { shown } from './quantities.js';
import { inWords, labelOf, textOf, titleOf } from './words.js';
import { PATIENCE } from './workspace.js';

const MOST_CHANGES = 20;
/** The server sets the first itself, and the others are told apart. */
const UNLISTED = ['memory-limit', 'optimiser', 'measure'];

/** A job's last step in words. One with no result has only its title. @param {Job} job */
export function questionOf({ title, results }) {
  const result = results.at(-1);
  const measure = result && (estimateOf(result)?.measure ?? result.measure);
  const command = result?.inputs?.command;
  const options = Object.entries(result?.inputs?.options ?? {}).filter(
    ([name, value]) => !UNLISTED.includes(name) && !(name === TIME_LIMIT && value === PATIENCE),
  );
  return {
    file: result?.inputs?.files?.[0]?.name ?? title,
    task: [command && titleOf(result.optimiser ? `optimise ${result.optimiser}` : command), measure && titleOf(measure)]
      .filter(Boolean)
      .join(' · '),
    options: new Map(options.map(([name, value]) => [labelOf({ name }), textOf(value)])),
  };
}

/** A row for each element that only one network has, and for each value that differs. @param {Graph} one @param {Graph} other */
function changesBetween(one, other) {
  return [...new Set([...one.byKey.keys(), ...other.byKey.keys()])].flatMap((key) => {
    const [was, is] = [one.byKey.get(key), other.byKey.get(key)];
    const name = `${inWords((was ?? is)?.kind ?? '')} ${(was ?? is)?.name}`;
    if (!was || !is) return [[name, was ? 'present' : 'absent', is ? 'present' : 'absent']];
    const fields = /** @type {(keyof Drawn | 'p')[]} */ (Object.keys({ ...was.data, ...is.data })).filter(
      (field) => field !== 'p' && field !== 'route',
    );
    return fields
      .map((field) => [`${name}, ${field === 'q' ? 'chance down' : field}`, shown(was.data[field]), shown(is.data[field])])
      .filter(([, before, after]) => before !== after);
  });
}

/** @param {Job[]} jobs the earlier and the later */
export async function sideBySide(jobs) {
  const drawings = await Promise.all(jobs.map(async ({ id }) => /** @type {Transcript} */ (await get(`jobs/${id}/transcript`)).network));
  const [one, other] = drawings.map((drawing) => drawing?.nodes && Graph.of(drawing));
  const changes = one && other ? changesBetween(one, other) : undefined;
  const questions = jobs.map(questionOf);
  const results = jobs.map((job) => job.results[job.results.length - 1]);
  const estimates = results.map(estimateOf);
  const [before, after] = estimates;
  const outcome = before && after && verdict(before, after);
  const labels = new Set(questions.flatMap(({ options }) => [...options.keys()]));
  const sections = new Set(results.flatMap(({ sections = [] }) => sections.map(({ title }) => title)));
  const rows = [
    [
      'Answer',
      ...estimates.map((estimate) =>
        estimate ? `${lossName(estimate)}: ${lossText(estimate, estimate === before ? after : before)} (${estimate.guarantee})` : 'None',
      ),
    ],
    ['File', ...questions.map(({ file }) => file)],
    ['Question', ...questions.map(({ task }) => task)],
    ...[...labels].map((label) => [label, ...questions.map(({ options }) => options.get(label) ?? 'not set')]),
    ...(changes ?? []).slice(0, MOST_CHANGES),
    ...[...sections].map((title) => [
      title,
      ...results.map(({ sections }) => sections?.find((each) => each.title === title)?.summary ?? ''),
    ]),
  ];
  const marked = (/** @type {string[]} */ [label, a, b]) => (a === b ? [label, a, b] : [h('strong', {}, label), a, h('mark', {}, b)]);
  return h(
    'div',
    { class: `side-by-side change ${outcome ? outcome.trend : ''}` },
    outcome && h('p', { class: 'verdict' }, outcome.text),
    table(['', 'Earlier', 'Later'], rows.map(marked)),
    muted(changes?.length === 0 && 'The nodes, links and hazards are the same in both.'),
    muted(changes && changes.length > MOST_CHANGES && `The networks differ in ${changes.length - MOST_CHANGES} more ways.`),
  );
}
