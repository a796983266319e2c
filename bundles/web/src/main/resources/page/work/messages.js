// The engine's messages name flags. Here they name fields, and lead to them.
import { namesIn } from '../names.js';
import { link } from './controls.js';
import { labelOf } from './words.js';

/** @import { Workspace } from './workspace.js' */

const FLAG = /((?<![\w'-])--[a-z][a-z\d]*(?:-[a-z\d]+)*)/;

/** @param {Workspace} workspace */
const fieldsOf = ({ question, catalogue }) => (question && !question.isRecord ? catalogue.fields(question) : []);

/** The fields whose flags a message names, in order. @param {Workspace} workspace @param {string} message */
export function mentioned(workspace, message) {
  const fields = fieldsOf(workspace);
  const flags = new Set(
    message
      .split(' Warning: ')[0]
      .split(FLAG)
      .filter((_, i) => i % 2),
  );
  return [...flags].flatMap((flag) => fields.filter(({ name }) => `--${name}` === flag));
}

/** The field whose value the present error is about: by its file's name, by a name that it holds, or by its flag. @param {Workspace} workspace */
export function faultyField(workspace) {
  const { error, question } = workspace;
  if (!error || !question) return undefined;
  const given = fieldsOf(workspace).filter(({ name }) => question.values[name]);
  const hasFile = (/** @type {Parameter} */ { name }) =>
    [question.values[name]]
      .flat()
      .some((file) => typeof file === 'object' && error.startsWith(file.name) && file.name !== question.source.name);
  const fault = error.split('. ')[0];
  const hasName = (/** @type {Parameter} */ { name }) => namesIn(question.values[name]).some((each) => fault.includes(`'${each}'`));
  const flagged = (/** @type {string} */ text) => mentioned(workspace, text).find(({ name }) => question.values[name]);
  return flagged(fault) ?? given.find(hasFile) ?? given.find(hasName) ?? flagged(error);
}

/** Shows a parameter's field, and puts the cursor in it. @param {Workspace} workspace @param {string} name */
export function goToField(workspace, name) {
  workspace.look({ selection: [] });
  requestAnimationFrame(() => {
    const control = document.getElementById(`field-${name}`);
    control?.closest('details')?.setAttribute('open', '');
    control?.focus();
  });
}

/** @template T @param {Parameter[]} fields @param {string} message @param {(parameter: Parameter) => T} word */
const withFlags = (fields, message, word) =>
  message.split(FLAG).map((piece, i) => {
    const parameter = i % 2 ? fields.find(({ name }) => `--${name}` === piece) : undefined;
    return parameter ? word(parameter) : piece;
  });

/** A message with each flag as a link to its field. @param {Workspace} workspace @param {string} message */
export const worded = (workspace, message) =>
  withFlags(fieldsOf(workspace), message, (parameter) => link(labelOf(parameter), () => goToField(workspace, parameter.name)));

/** Words messages with each flag as the label of its field. @param {Workspace} workspace */
export function plainWords(workspace) {
  const fields = fieldsOf(workspace);
  return (/** @type {string} */ message) => withFlags(fields, message, (parameter) => `“${labelOf(parameter)}”`).join('');
}

/** The same for a message about another question than the present one. @param {string} message */
export const withoutFlags = (message) =>
  message
    .split(FLAG)
    .map((piece, i) => (i % 2 ? `“${labelOf({ name: piece.slice(2) })}”` : piece))
    .join('');
