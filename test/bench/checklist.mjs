import { inTerminal } from '../support/terminal.mjs';

const SETTLE_MS = 700;

/** Milliseconds to the checklist's first frame, and from saving a file to its row turning. */
export async function timeChecklist(project, options) {
  let start = performance.now();
  const terminal = inTerminal(project, [], options);
  await terminal.shows(/ 0 fail[^]*q quit/);
  const firstFrame = performance.now() - start;
  await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  start = performance.now();
  project.write('engagement/notes.md', 'A stray file\n');
  await terminal.shows(' 1 fail');
  const savedFile = performance.now() - start;
  terminal.type('q');
  await terminal.exit;
  project.remove('engagement/notes.md');
  return { firstFrame, savedFile };
}
