import { expect } from 'vitest';
import { project } from './index.js';

export const LOG = 'engagement/validation-log.md';
export const VERDICTS = 'engagement/acceptance-log.md';
export const APPROVED = JSON.stringify({ verdict: 'approved', findings: [], methodology: 'read the diff' });

/** Runs a command that has to succeed. */
export function succeed(work, args, options) {
  const result = work.json(args, options);
  expect(result.error).toBeUndefined();
  expect(result.exit).toBe(0);
  return result;
}

/** Runs a command that has to be turned down, and shows that it changed nothing. */
export function turnedDown(work, args, options) {
  const before = work.snapshot();
  const result = work.json(args, options);
  expect(result.status).toMatch(/refused|error/);
  expect(work.snapshot()).toEqual(before);
  return result;
}

export const failures = (work, dir = '.', mode = 'progress') =>
  work
    .json(['check', dir, '--mode', mode])
    .checks.flatMap(({ name, findings }) =>
      findings.filter(({ severity }) => severity === 'fail').map(({ message }) => `${name}: ${message}`),
    );

/** A repository with a dev engagement that has two criteria. */
export function started(...flags) {
  const work = project({ 'src/retry.js': 'export const delay = 1;\n' }).init();
  const criteria = ['--done-when', 'The third retry waits 4 s', '--done-when', 'No retry waits over 30 s'];
  succeed(work, ['init', 'Fix the retry delay', '--name', 'retry', ...criteria, ...flags]);
  return work;
}

/** Records a clear run of every validator that is left. */
export function validate(work, dir = 'engagement') {
  for (const name of succeed(work, ['validators', 'plan', dir]).waves.flat())
    succeed(work, ['validators', 'record', name, '--dir', dir], { input: APPROVED });
}

const CONCERNS = [
  'The delay was only tried with a fake clock, which the test of the real one will cover.',
  'Jitter is not added, so many clients may retry together; the load is small today.',
  'The upper limit is a constant, and nobody has asked to configure it.',
];

/** Drafts the handoff, and fills its gaps as a lead would. */
export function handOff(work, dir = 'engagement') {
  const { text } = succeed(work, ['handoff', dir, '--force']);
  const filled = text
    .replace(/TODO\(agency\): its status mark and the evidence/g, '✅ seen in `src/retry.js`')
    .replace(/TODO\(agency\): status/g, '✅')
    .replace(/TODO\(agency\): (evidence|where it is)/g, '`src/retry.js`')
    .replace(/TODO\(agency\): concern (\d).*/g, (_gap, number) => CONCERNS[number - 1])
    .replace(/TODO\(agency\): each deferral.*/, 'None.')
    .replace(/TODO\(agency\): for each shared.*/, 'N/A — the two share no contract.')
    .replace(/TODO\(agency\):.*/g, 'The limit was added, and no docs describe it.');
  work.write(`${dir}/handoff.md`, filled);
}

/** Reviews as `agency adversary` would leave them, with the summary and the user's word. */
export function prepareReview(work, roles, iteration = 1) {
  for (const role of roles)
    work.write(
      `engagement/validation-outputs/${role}-iter-${iteration}-20261221-100000.json`,
      JSON.stringify({ verdict: 'satisfied', findings: [] }),
    );
  work.append('engagement/consilium-summary.md', `# Consilium summary — iteration ${iteration}\nAll are satisfied.\n`);
  work.append(
    'engagement/human-directive.md',
    `## Human directive — iter ${iteration} — 2026-12-21 10:00\nDecision: PROCEED_TO_VERDICT\n`,
  );
}

/** The plan that size L needs. */
export function planLarge(work) {
  work.writeAll({
    'engagement/plan.md': '# Plan\nOne task.\n',
    'engagement/tasks/INDEX.md': '# Tasks\n- 01-delay.md\n',
    'engagement/tasks/01-delay.md':
      '---\nowner: dev-backend-engineer\ncrit_refs: [crit-1, crit-2]\n---\nChange the delay.\n',
  });
}
