// The answer to the present question, or what stands in its way.
import { answerOf, detailsOf, estimateOf, inputsOf, partsOf, plotsOf } from '../answer.js';
import { Chart } from '../chart.js';
import { card as drawnCard, save } from '../dom.js';
import { h } from '../vendor/preact/preact.module.js';
import { Ask } from './ask.js';
import { has, isDesign } from './catalogue.js';
import { button, card, Drawn, link, muted, notice, table } from './controls.js';
import { areComparable, lossName, lossText, verdict } from './difference.js';
import { adopt, designFile } from './edits.js';
import { faultyField, goToField, mentioned, worded } from './messages.js';
import { labelOf, titleOf } from './words.js';

/** @import { Attempt } from './attempt.js' */
/** @import { Question, Workspace } from './workspace.js' */

/** @type {WeakMap<Attempt, Chart>} */
const charts = new WeakMap();

/** @param {Workspace} workspace @param {Question} question @param {() => void} compareMethods */
export function answerPanel(workspace, question, compareMethods) {
  const { attempt, step, error, view } = workspace;
  if (workspace.isUnsettled) {
    const hint = view.mode ? 'Choose Done on the map' : 'Press Enter, or leave the field,';
    return card('The question is changing', muted((view.mode || view.isDrafting) && `${hint} to have it answered.`));
  }
  if (!attempt && workspace.isReading) return card('Reading the network');
  if (attempt?.progress) return progressCard(workspace, attempt, attempt.progress);
  const steps = attempt?.transcript?.steps ?? [];
  return [
    error && problem(workspace, error),
    attempt?.job?.state === 'cancelled' &&
      notice('warning', step ? 'The work was stopped. This is the best answer so far.' : 'The work was stopped.'),
    !step &&
      !error &&
      card(
        titleOf(question.task),
        muted(isDesign(question.task) && 'A design can take a while, so it waits for you. Fill in the question, and then start.'),
        button(isDesign(question.task) ? 'Find the design' : 'Start again', () => workspace.run(), { class: 'primary', id: 'run' }),
      ),
    steps.length > 1 &&
      h(
        'div',
        { class: 'buttons' },
        steps.map(({ command }, stepIndex) =>
          button(`${stepIndex + 1}. ${command}`, () => workspace.look({ stepIndex }), { 'aria-pressed': stepIndex === view.stepIndex }),
        ),
      ),
    step && h('div', { key: `${attempt?.id} ${view.stepIndex}` }, finished(workspace, question, step, compareMethods)),
  ];
}

/** @param {Workspace} workspace @param {Attempt} attempt @param {Progress} progress */
function progressCard(workspace, attempt, { state, activity, fraction, trace }) {
  const chart = charts.get(attempt) ?? new Chart();
  charts.set(attempt, chart);
  if (trace) chart.show(trace);
  return [
    h(
      'section',
      { class: 'card running' },
      h('span', {}, state === 'queued' ? 'Waiting for a worker' : `Working${activity ? `: ${activity}` : ''}`),
      button('Stop', () => workspace.report(attempt.stop()), { id: 'stop' }),
      h('progress', { 'aria-label': 'Progress', key: Boolean(fraction), ...(fraction && { value: fraction }) }),
    ),
    h(Drawn, { subject: chart, make: () => chart.element }),
  ];
}

/** An error leads to the field at fault, or else asks for the fields that would mend it. @param {Workspace} workspace @param {string} error */
function problem(workspace, error) {
  const faulty = faultyField(workspace);
  const parameters = faulty ? [] : mentioned(workspace, error);
  if (parameters.length > 0) return h(Ask, { workspace, title: 'What is missing', texts: [error], parameters, key: error });
  return h(
    'div',
    {},
    notice('error', worded(workspace, error)),
    h(
      'div',
      { class: 'buttons' },
      faulty
        ? button(`Correct “${labelOf(faulty)}”`, () => goToField(workspace, faulty.name), { id: 'correct' })
        : button('Try again', () => workspace.run()),
    ),
  );
}

/** @param {Workspace} workspace @param {Question} question @param {FinishedStep} step @param {() => void} compareMethods */
function finished(workspace, question, step, compareMethods) {
  const { result } = step;
  const parts = partsOf(step);
  const missing = result.missing ?? [];
  const names = missing.flatMap(({ parameter }) => parameter);
  const parameters = [...new Set(names)].flatMap((name) =>
    workspace.catalogue.fields(question).filter((each) => each.name === name && !question.isRecord),
  );
  const isAnswered = Boolean(estimateOf(result));
  const ask =
    missing.length > 0 &&
    h(Ask, { workspace, parameters, texts: missing.map(({ text }) => text), title: isAnswered ? 'To learn more' : 'What is missing' });
  const design = designFile(workspace);
  const told = result.unused?.map(({ text }) => text) ?? [];
  const fold = (/** @type {string} */ title, /** @type {string[]} */ texts) =>
    texts.length > 0 &&
    h(
      'details',
      { class: 'card' },
      h('summary', {}, title),
      h(
        'ul',
        {},
        texts.map((text) => h('li', {}, worded(workspace, text))),
      ),
    );
  const details = () => {
    const answer = answerOf(result, parts);
    const rest = detailsOf(
      parts.filter(({ type }) => type !== 'table'),
      Boolean(answer),
    );
    return rest.length > 0 && drawnCard(result.optimiser ? 'Design' : 'Details', rest);
  };
  return [
    !isAnswered && ask,
    beforeAndAfter(workspace, step),
    design &&
      h(
        'div',
        { class: 'card adopt' },
        muted('The map shows the design over your network.'),
        button('Adopt this design', () => workspace.report(adopt(workspace, design)), { class: 'primary', id: 'adopt' }),
      ),
    h(Drawn, { subject: step, make: () => answerOf(result, result.sections ? leadingFigures(step) : parts) }),
    result.sections ? findings(workspace, result) : h(Drawn, { subject: step, make: details }),
    [...new Set([...told, ...result.warnings])].map((warning) => notice('warning', worded(workspace, warning))),
    isAnswered && ask,
    h(Drawn, { subject: step, make: () => [plotsOf(parts), new Chart(step.trace).element, question.isRecord && inputsOf(result)] }),
    fold('What was assumed', [result.reason ?? [], result.assumptions ?? []].flat()),
    downloads(workspace),
    isAnswered &&
      !result.optimiser &&
      !question.isRecord &&
      has(workspace.catalogue.parameters(question.task), 'estimator') &&
      h('div', { class: 'buttons' }, button('Compare methods', compareMethods, { id: 'compare' })),
  ];
}

/** An audit has the figures of several analyses, and its first section's lead. @param {FinishedStep} step */
function leadingFigures(step) {
  const figures = partsOf(step).filter((part) => part.type === 'figure');
  return step.result.result ? figures.slice(0, step.result.sections?.[0].figures.length) : [];
}

/** An audit's sections in its own words, each leading to its table. @param {Workspace} workspace @param {Result} result */
function findings(workspace, { sections = [] }) {
  return card(
    'Findings',
    h(
      'ul',
      { class: 'findings' },
      sections.map(({ title, summary }) =>
        h(
          'li',
          {},
          h('h3', {}, workspace.sheets.some((sheet) => sheet.title === title) ? link(title, () => showSheet(workspace, title)) : title),
          worded(workspace, summary),
        ),
      ),
    ),
  );
}

/** @param {Workspace} workspace @param {string} sheet */
function showSheet(workspace, sheet) {
  workspace.look({ sheet, isMapAlone: false });
  document.getElementById('tables')?.scrollIntoView({ block: 'nearest' });
}

/** The last answer that can be compared, with each change since. @param {Workspace} workspace @param {FinishedStep} step */
function beforeAndAfter(workspace, step) {
  const after = estimateOf(step.result);
  const earlier = workspace.story.slice(0, -1);
  const at = earlier.findLastIndex(({ estimate }) => estimate);
  const before = earlier[at]?.estimate;
  if (!after || !before || !areComparable(before, after)) return undefined;
  const since = workspace.story
    .slice(at + 1)
    .map(({ question }) => question)
    .filter(({ change }) => !change.startsWith('Asked'));
  const changes = step.result.optimiser ? ['With this design'] : since.filter(({ task }) => !isDesign(task)).map(({ change }) => change);
  if (changes.length === 0) return undefined;
  const { trend, text } = verdict(before, after);
  const rows = earlier.flatMap(({ question, estimate }) =>
    estimate && areComparable(estimate, after) ? [[question.change, lossText(estimate)]] : [],
  );
  return h(
    'section',
    { class: `card change ${trend}` },
    h('h2', {}, changes.join('; ')),
    h('p', { class: 'verdict' }, text),
    table(['', 'Before', 'After'], [[lossName(after), lossText(before, after), lossText(after, before)]]),
    rows.length > 1 && h('details', {}, h('summary', {}, 'Each step so far'), table(['Step', lossName(after)], rows)),
  );
}

/** @param {Workspace} workspace */
function downloads(workspace) {
  const download = (/** @type {string} */ label, /** @type {string} */ path, /** @type {string} */ name) =>
    button(label, () => workspace.report(workspace.file(path).then(async (response) => save(name, await response.blob()))));
  return card(
    'Download',
    h(
      'div',
      { class: 'buttons' },
      download('Report to print', 'report.html', 'report.html'),
      download('This job as a pipeline', 'request', 'pipeline.json'),
      workspace.attempt?.job?.files.map((name) => download(name, `files/${name}`, name)),
    ),
  );
}
