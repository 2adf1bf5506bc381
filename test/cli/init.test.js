import { expect, test } from 'vitest';
import { failures, started, succeed, turnedDown } from '../support/engagement.js';
import { example, MEDIUM, project } from '../support/index.js';
import { inTerminal } from '../support/terminal.mjs';

const DONE = ['--done-when', 'The page answers with 200', '--tools', 'none'];

test.each([
  ['Fix a typo in the login error', 'dev', null, 'S', 'false'],
  ['Add an endpoint that exports invoices', 'dev', null, 'M', 'false'],
  ['Redesign the settings page', 'design', null, 'L', 'true'],
  ['Поправить отступ у кнопки, это баг', 'dev', null, 'S', 'minor'],
  ['Сделать лендинг и запустить кампанию в Директе', 'design', 'marketing', 'L', 'true'],
  ['Собрать семантику для блога', 'marketing', null, 'M', 'false'],
])('init reads "%s"', (brief, domain, secondary, size, ux) => {
  const work = project().init();
  const made = succeed(work, ['init', brief, ...DONE]);
  expect([made.domain.value, made.secondary?.value ?? null, made.size.value, made.ux_heavy.value]).toEqual([
    domain,
    secondary,
    size,
    ux,
  ]);
  expect(made.domain.reason).toContain('the brief says');
  expect(failures(work)).toEqual([]);
});

test('init names the flags that are missing, and refuses a third domain', () => {
  const work = project();
  expect(turnedDown(work, ['init', 'Do the thing'])).toMatchObject({
    exit: 2,
    error: expect.stringMatching(/--domain[^]*--done-when/),
  });
  expect(turnedDown(work, ['init', 'A logo, an API and SEO', ...DONE]).error).toContain('at most two domains');
  expect(turnedDown(work, ['init', 'Fix a bug', '--size', 'XL', ...DONE]).help).toContain('S, M, L');
});

test('init asks for what is missing on a terminal', async () => {
  const work = project().init();
  const terminal = inTerminal(work, ['init']);
  for (const [question, reply] of [
    ['What is the task?', 'Do the thing\r'],
    ['work?', 'dev\r'],
    ['delivered?', 'src/thing.js\r\r'],
    ['done?', 'It prints 42\r\r'],
  ]) {
    await terminal.shows(question);
    terminal.type(reply);
  }
  expect(await terminal.exit).toBe(0);
  expect(work.read('engagement/criteria.md')).toMatch(/domain: dev[^]*- src\/thing.js[^]*- It prints 42/);
});

test('init points out vague criteria', () => {
  const { vague } = succeed(project(), ['init', 'Fix a bug', ...DONE, '--done-when', 'It works well']);
  expect(vague.map(({ text }) => text)).toEqual(['It works well']);
});

test('init writes nothing while a tool cannot be reached', () => {
  const work = project().fake('docker', 'exit 1');
  const refused = turnedDown(work, ['init', 'Fix the Docker build bug', '--done-when', 'It exits 0', '--no-auto-fix']);
  expect(refused.preflight).toMatchObject([{ name: 'docker', status: 'fail' }]);
});

test('init keeps work in progress, and archives what is finished', () => {
  expect(turnedDown(started(), ['init', 'Fix a bug', ...DONE]).error).toContain('retry is still under way');
  expect(turnedDown(project({ 'engagement/notes.md': 'Mine' }), ['init', 'Fix a bug', ...DONE]).error).toContain(
    'notes.md',
  );
  expect(succeed(example(MEDIUM), ['init', 'Fix a bug', ...DONE]).archived).toHaveLength(1);
});

test('messages are in the language of the config', () => {
  const work = started().write('agency.config.yaml', 'language: ru\n');
  expect(turnedDown(work, ['init', 'Fix a bug', ...DONE]).error).toContain('ещё идёт');
  expect(turnedDown(work.write('agency.config.yaml', 'language: fr\n'), ['abort']).help).toContain('en, ru');
});
