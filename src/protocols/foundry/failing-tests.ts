import type { Editing } from '../../engine/editing.js';
import { isOwnFailure } from '../../engine/proofs/before.js';
import { draftProofs } from '../../engine/proofs/run.js';
import { contentOf } from '../../facts/changed-files.js';
import type { Row } from '../../facts/values.js';

const MOST_NAMES = 5;
// A missing export is also reported as a SyntaxError, but is the expected failure before the code exists.
const SYNTAX_ERROR = /^[#E\s]*(?:Syntax|Indentation)Error: (?!.*(?:\bexport\b|\bJSON\b))/;

/** Runs the project's proofs, and says whether the new tests fail in them. Null where the project has no proof. */
export async function runNewTests(session: Editing, files: readonly string[]): Promise<Row | null> {
  const receipts = await draftProofs(session);
  if (receipts.length === 0) return null;
  const tests = files.map((file) => ({ file, text: contentOf(session.subject.facts.context.tree, file) }));
  // Prefer test runs: a failing linter or type check says nothing about the tests.
  const testRuns = receipts.some(({ counts }) => counts) ? receipts.filter(({ counts }) => counts) : receipts;
  const own = testRuns.find((run) => isOwnFailure(run, tests));
  const shown = own ?? testRuns.find(({ status }) => status === 'fail') ?? testRuns[0];
  const names = shown?.failing.slice(0, MOST_NAMES).join('; ') || (shown?.status === 'fail' && shown.output.at(-1));
  return {
    outcome: own ? 'failed' : shown?.status === 'fail' ? 'unrelated' : 'passed',
    syntax_error: own?.output.find((line) => SYNTAX_ERROR.test(line))?.replace(/^[#E\s]*/, '') ?? null,
    command: shown?.command ?? null,
    summary: `${shown?.summary ?? ''}${names ? ` (${names})` : ''}`,
  };
}
