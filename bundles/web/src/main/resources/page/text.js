// The engine's text for a step: rows of a label and a value, and other lines, such as those of tables.
import { h } from './dom.js';

const LABEL_WIDTH = 21;

/** The lines as blocks, each a row with its `label` or else free text. A row takes in the unlabelled rows below it. */
export function blocksOf(lines) {
  const blocks = [];
  for (const line of lines) {
    const [head, value] = [line.slice(0, LABEL_WIDTH), line.slice(LABEL_WIDTH)];
    const label = head.trimEnd();
    const isRow = head.endsWith(' ') && /^\S/.test(value) && !`${label}.${value}`.includes('  ');
    const last = blocks.at(-1);
    if (isRow && label) blocks.push({ label, lines: [value] });
    else if (isRow && last?.label) last.lines.push(value);
    else if (last && !last.label) last.lines.push(line);
    else blocks.push({ lines: [line] });
  }
  return blocks.filter((block) => block.lines.some((line) => line.trim()));
}

/** Rows wrap, so that no number is cut off at the edge; tables keep their columns, and scroll. */
export const drawBlock = ({ label, lines }) => (label
  ? h('dl', { className: 'row' }, h('dt', {}, label), h('dd', {}, lines.join('\n')))
  : h('pre', { tabIndex: 0 }, lines.join('\n').replace(/^\n+|\n+$/g, '')));
