// Draws docs/checklist.svg from the real screen: the built binary on an example, in a pseudo-terminal.
import fs from 'node:fs';
import path from 'node:path';
import { Project, REPOSITORY } from '../test/support/project.mjs';
import { inTerminal } from '../test/support/terminal.mjs';

const [COLUMNS, ROWS] = [132, 28];
const [CELL, LINE, MARGIN] = [8, 18, 12];
const [PAPER, INK] = ['#16181d', '#d7dae0'];
const PALETTE = { 1: '#ff6b6b', 2: '#7bd88f', 3: '#f5c451', 6: '#5fd0e6' };

const escape = (text) => text.replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The line's words, each with its column and look, so that no font can shift them. */
function runsOf(line) {
  const runs = [];
  for (let column = 0; column < COLUMNS; column += 1) {
    const cell = line.getCell(column);
    const colour = cell.isInverse() ? PAPER : (PALETTE[cell.getFgColor()] ?? INK);
    const look = `fill="${colour}"${cell.isBold() ? ' font-weight="bold"' : ''}${cell.isDim() ? ' opacity=".6"' : ''}`;
    const text = cell.getChars() || ' ';
    const last = runs.at(-1);
    if (last?.look === look && /^[!-~]+$|^─+$|^ +$/.test(last.text + text)) last.text += text;
    else runs.push({ column, look, text, inverse: cell.isInverse() });
  }
  return runs;
}

function drawLine(line, row) {
  const runs = runsOf(line).map((run) => ({ ...run, x: MARGIN + run.column * CELL, width: run.text.length * CELL }));
  const y = MARGIN + row * LINE;
  const bars = runs
    .filter(({ inverse }) => inverse)
    .map(({ x, width }) => `<rect x="${x}" y="${y}" width="${width + 1}" height="${LINE}" fill="${INK}"/>`);
  const words = runs
    .filter(({ text }) => text.trim() !== '')
    .map(
      ({ x, width, look, text }) => `<text x="${x}" y="${y + 13}" textLength="${width}" ${look}>${escape(text)}</text>`,
    );
  return [...bars, ...words].join('');
}

const work = new Project().withExample('medium-marketing-failing');
const terminal = inTerminal(work, [], { columns: COLUMNS, rows: ROWS });
await terminal.shows('FAIL whitelist');
terminal.type('nn');
await terminal.shows('FAIL handoff-paths');
const [width, height] = [COLUMNS * CELL + 2 * MARGIN, ROWS * LINE + 2 * MARGIN];
const picture = [
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="13.3">`,
  `<rect width="${width}" height="${height}" rx="8" fill="${PAPER}"/>`,
  ...terminal.lines().map(drawLine),
  '</svg>\n',
];
fs.writeFileSync(path.join(REPOSITORY, 'docs/checklist.svg'), picture.join('\n'));
terminal.type('q');
await terminal.exit;
work.dispose();
