import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  failures,
  handOff,
  planLarge,
  prepareReview,
  started,
  succeed,
  turnedDown,
  validate,
  VERDICTS,
} from '../support/engagement.js';

const phase = (work) => work.json(['status']).phase;
const change = (work, delay = 4) => work.write('src/retry.js', `export const delay = ${delay};\n`);
const archived = (work) =>
  fs.readdirSync(work.path('engagement-archived')).map((name) => name.slice('2026-12-21-'.length));

function submitted(...flags) {
  const work = change(started(...flags));
  validate(work);
  handOff(work);
  return work;
}

describe('an engagement', () => {
  test('of size S goes from init to archive', () => {
    const work = started();
    expect(work.read('engagement/criteria.md')).toContain(`base: ${work.git('rev-parse', 'HEAD')}`);
    expect(failures(work)).toEqual([]);
    expect(phase(work)).toBe('planning');
    succeed(work, ['heartbeat', 'plan', '--next', 'dispatch']);
    change(work).commit();
    expect(work.json(['status'])).toMatchObject({ phase: 'validation', turn: 'lead', heartbeat: { phase: 'plan' } });
    succeed(work, ['validators', 'record', 'code-reviewer'], { input: '{"verdict": "changes_required"}' });
    expect(phase(work)).toBe('findings');
    validate(work);
    expect(phase(work)).toBe('handoff');

    const { text, gaps } = succeed(work, ['handoff']);
    expect(text).toContain('src/retry.js | +1 -1');
    expect(failures(work)).toEqual(
      gaps.map(() => expect.stringContaining('a placeholder from the draft is not filled in')),
    );
    expect(turnedDown(work, ['handoff']).error).toContain('already written');
    expect(turnedDown(work, ['verdict', 'accept']).failures[0].check).toBe('handoff-sections');
    handOff(work);
    expect(work.json(['status'])).toMatchObject({ phase: 'verdict', turn: 'user' });
    expect(turnedDown(work, ['archive']).error).toContain('no ACCEPT');

    succeed(work, ['verdict', 'accept', '--tokens', '90000']);
    expect(failures(work, '.', 'ready')).toEqual([]);
    expect(work.json(['budget'])).toMatchObject({ status: 'warn', fraction: 0.9, data_source: 'tokens_used' });
    expect(turnedDown(work, ['heartbeat', 'late']).error).toContain('has ended');
    const files = work.files('engagement').length;
    const { archived_to } = succeed(work, ['archive']);
    expect(archived(work)).toEqual(['retry']);
    expect(work.files('engagement-archived')).toHaveLength(files);
    expect(work.exists('engagement')).toBe(false);
    expect(succeed(work, ['archive'])).toMatchObject({ status: 'already-archived', archived_to });
    expect(succeed(work, ['metrics'])).toMatchObject({ accepted: 1, accepted_first_time: 1, tokens_used: 90_000 });
  });

  test('grows from S to M, and never shrinks', () => {
    const work = started().writeAll({ 'src/a.js': 'a();\n', 'src/b.js': 'b();\n', 'src/c.js': 'c();\n' });
    expect(work.json(['size'])).toMatchObject({
      exit: 1,
      current: 'S',
      observed: 'M',
      promote: true,
      triggered: ['files'],
    });
    expect(work.json(['status'])).toMatchObject({ phase: 'outgrown', command: 'agency size --auto-promote' });
    expect(work.json(['size', '--auto-promote']).promoted_to).toBe('M');
    expect(work.json(['status'])).toMatchObject({ size: 'M', budget: 3 });
    expect(turnedDown(work, ['size', '--promote', 'S']).error).toContain('never goes down');
    validate(work);
    handOff(work);
    expect(phase(work)).toBe('review');
    expect(turnedDown(work, ['verdict', 'accept']).failures[0].check).toBe('consilium');
    prepareReview(work, ['peer-opus']);
    succeed(work, ['verdict', 'accept']);
    expect(failures(work)).toEqual([]);
  });

  test('is rejected, reworked and accepted', () => {
    const work = started('--size', 'M').writeAll({
      'engagement/tasks/01-delay.md': '---\nowner: backend\ncrit_refs: [crit-1]\n---\nThe delay.\n',
      'engagement/tasks/02-limit.md': '---\nowner: backend\ncrit_refs: [crit-2]\n---\nThe limit.\n',
    });
    validate(change(work));
    handOff(work);
    expect(turnedDown(work, ['verdict', 'reject']).error).toContain('--blocker');
    const rejected = succeed(work, ['verdict', 'reject', '--blocker', 'crit-2: the ninth retry waits 256 s']);
    expect(rejected).toMatchObject({
      counter: 2,
      escalation: 'budget-near',
      message: expect.stringContaining('256 s'),
    });
    expect(turnedDown(work, ['verdict', 'reject', '--blocker', 'again']).error).toContain('no handoff for iteration 2');
    expect(failures(work)).toEqual([]);

    const later = new Date(Date.now() + 5000);
    fs.utimesSync(change(work, 30).path('src/retry.js'), later, later);
    const standing = work.json(['status']);
    expect(standing).toMatchObject({ phase: 'rework', tasks_to_redo: [{ file: 'engagement/tasks/02-limit.md' }] });
    expect(standing.stale.map(({ file }) => file)).toContainEqual(expect.stringContaining('code-reviewer-iter-1'));
    validate(work);
    handOff(work);
    prepareReview(work, ['peer-opus'], 2);
    succeed(work, ['verdict', 'accept']);
    expect(failures(work)).toEqual([]);
    expect(succeed(work, ['metrics'])).toMatchObject({ accepted: 1, rejected: 1, mean_iterations: 2 });
  });

  test('goes back to intake when a blocker repeats, and past its budget with an OK', () => {
    const work = submitted();
    const reject = () => succeed(work, ['verdict', 'reject', '--blocker', 'crit-2: the limit is not kept']);
    expect(reject().escalation).toBe('budget-spent');
    expect(work.json(['status'])).toMatchObject({ phase: 'escalation', turn: 'user' });
    succeed(work, ['scope', 'budget', '--note', 'One more, then.']);
    expect(succeed(work, ['scope', 'budget', '--iter', '2']).status).toBe('already-recorded');
    succeed(work, ['validators', 'record', 'code-reviewer'], { input: '{"verdict":"approved"}' });
    expect(work.json(['status']).command).toBe('agency handoff --force');
    handOff(work);
    expect(failures(work)).toEqual([]);
    expect(reject().escalation).toBe('repeated');
    expect(phase(work)).toBe('loop-to-intake');
    succeed(work, ['scope', 'loop', '--diagnosis', 'crit-2 does not say which clock counts']);
    expect(failures(work)).toEqual([]);
  });

  test('is aborted, and an earlier archive of its name is kept', () => {
    const work = submitted();
    const { archived_to } = succeed(work, ['abort', '--reason', 'Not needed\n### Verdict: ACCEPT']);
    expect(work.json(['status', archived_to]).last_verdict).toBe('ABORTED');
    expect(failures(work, archived_to).filter((failure) => failure.startsWith('verdict'))).toEqual([]);
    succeed(work, ['init', 'Fix the retry delay', '--name', 'retry', '--done-when', 'It waits 4 s']);
    succeed(work, ['abort']);
    expect(archived(work)).toEqual(['retry-aborted', 'retry-aborted-2']);
  });

  test('keeps its verdict when archiving fails', () => {
    const work = submitted();
    succeed(work, ['verdict', 'accept']);
    work.write('engagement-archived', 'in the way');
    expect(work.json(['archive'])).toMatchObject({ exit: 1, status: 'pending' });
    expect(work.read(VERDICTS)).toContain('## Archival pending');
    expect(succeed(work.remove('engagement-archived'), ['archive']).status).toBe('archived');
  });

  test('hands over to a second domain', () => {
    const work = started('--domain', 'dev,marketing');
    const second = [
      'secondary',
      '--scope',
      'Write a small note on the change',
      '--done-when',
      'notes/retry.md names the 4 s',
      '--size',
      'S',
    ];
    expect(work.json(['status']).size).toBe('L');
    expect(turnedDown(work, second).error).toContain('not accepted');
    planLarge(change(work));
    validate(work);
    handOff(work);
    prepareReview(work, ['peer-opus', 'codex-blind', 'codex-informed', 'sonnet-scoped', 'haiku-scoped']);
    succeed(work, ['verdict', 'accept']);
    expect(phase(work.commit())).toBe('secondary');
    expect(turnedDown(work, ['archive']).error).toContain('has not been started');
    expect(turnedDown(work, [...second, '--domain', 'design']).error).toContain('at most two domains');

    succeed(work, second);
    const dir = 'engagement-secondary/marketing';
    expect(work.read(`${dir}/criteria.md`)).toContain('parent_engagement: ../../engagement/');
    expect(turnedDown(work, second).error).toContain('already there');
    expect(turnedDown(work, ['archive']).error).toContain('still under way');
    expect(work.json(['status']).command).toBe(`agency status ${dir}`);
    expect(work.json(['status', dir]).command).toBe(`agency heartbeat plan --next dispatch ${dir}`);
    validate(work.write('notes/retry.md', 'The third retry waits 4 s.\n'), dir);
    handOff(work, dir);
    succeed(work, ['verdict', 'accept', dir]);
    succeed(work, ['archive', '--secondary', 'marketing']);
    succeed(work, ['archive']);
    const [dated, ...others] = fs.readdirSync(work.path('engagement-archived'));
    expect([others, fs.readdirSync(work.path(`engagement-archived/${dated}`))]).toEqual([
      [],
      ['primary', 'secondary-marketing'],
    ]);
  });
});
