import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { example, FAILING, LARGE, MEDIUM, project, SMALL } from '../support/index.js';

const CRITERIA = 'engagement/criteria.md';
const LOG = 'engagement/validation-log.md';
const SYNC = 'engagement/scope-sync.md';
const OUTPUT = 'engagement/validation-outputs/critique-iter-1-20261102-153001.json';

function hook(work, payload) {
  const { exit, stdout, stderr } = work.run(['hook'], {
    input: typeof payload === 'string' ? payload : JSON.stringify({ cwd: work.root, ...payload }),
  });
  expect([exit, stderr]).toEqual([0, '']);
  return stdout === '' ? null : JSON.parse(stdout);
}

const call = (tool_name, tool_input) => ({ hook_event_name: 'PreToolUse', tool_name, tool_input });
const bash = (command) => () => call('Bash', { command });
const write = (file, content) => (work) => call('Write', { file_path: work.path(file), content });
const edit = (file, old_string, new_string) => (work) =>
  call('Edit', { file_path: work.path(file), old_string, new_string });
const append = (file, text) => (work) => write(file, work.read(file) + text)(work);

function decisionOn(work, action) {
  const output = hook(work, action(work))?.hookSpecificOutput;
  return output ? `${output.permissionDecision} ${output.permissionDecisionReason}` : 'nothing';
}

function expectDecisions(work, rows) {
  const before = work.snapshot();
  for (const [action, expected] of rows)
    expect.soft(decisionOn(work, action), JSON.stringify(action(work)).slice(-200)).toMatch(expected);
  expect(work.snapshot()).toEqual(before);
}

test('it has no objection to ordinary work', () => {
  const work = example(LARGE)
    .replace(CRITERIA, 'size: L', 'size: M')
    .replace(CRITERIA, '- Three pages', '- `engagement/study.md`\n- Three pages');
  const actions = [
    write('site/notes.md', ''),
    write('../elsewhere/engagement/notes.md', ''),
    write('src/policies/a.yaml', ''),
    write('engagement/handoff.md', '# Anew'),
    write('engagement/study.md', ''),
    write('engagement/tasks/notes.md', ''),
    write('engagement/executor-reports/new.md', ''),
    write('engagement/validation-outputs/new.json', '{}'),
    append(LOG, '\n### skeptic\n'),
    append(SYNC, '- Q: Which font?\n- A: The system one.\n'),
    edit(LOG, '- next phase: done', '- next phase: done\n\n## Iteration 3'),
    edit(CRITERIA, 'size: M', 'size: L'),
    bash('npm test > /dev/null && git push origin work; rm -rf dist'),
    bash(`echo "### skeptic" >> ${LOG}; cat ${LOG} > /tmp/copy; mkdir -p engagement/screens/iter-3`),
    bash(`mv ${OUTPUT} engagement/validation-outputs/.quarantine/`),
    bash('rm engagement/notes.md; agency check'),
    bash('mkdir -p engagement/{tasks,specs,executor-reports}'),
    bash('cp /tmp/none/*.json engagement/validation-outputs/'),
    bash('sed s/a/b/ engagement/handoff.md > engagement/h.tmp && mv engagement/h.tmp engagement/handoff.md'),
    bash('find . -name "*.pyc" -delete; git checkout -b next; git restore --staged engagement/criteria.md'),
    write('policies/privacy.md', ''),
    () => call('Read', { file_path: work.path('engagement/notes.md') }),
    () => ({ hook_event_name: 'Notification' }),
  ];
  expectDecisions(
    work,
    actions.map((action) => [action, /^nothing$/]),
  );
});

test('it denies what the protocol forbids', () => {
  const work = example(LARGE);
  fs.symlinkSync('engagement', work.path('link'));
  expectDecisions(work, [
    [write('engagement/summary.md', ''), /^deny .*belongs in handoff\.md/],
    [write('site/../engagement/Notes.md', ''), /^deny .*belongs in validation-log\.md/],
    [write('link/scratch/a.png', ''), /^deny .*scratch is not allowed/],
    [bash('cd engagement && cat > findings.md <<EOF\nx\nEOF'), /^deny .*findings\.md/],
    [bash('cp site/plot.html engagement/'), /^deny .*plot\.html/],
    [write(LOG, '# Anew\n'), /^deny .*append-only/],
    [edit('engagement/acceptance-log.md', 'REJECT', 'ACCEPT'), /^deny .*append-only/],
    [
      (w) =>
        call('MultiEdit', {
          file_path: w.path('engagement/executor-reports/design-ux-designer.md'),
          edits: [{ old_string: 'crit-1', new_string: 'crit-3' }],
        }),
      /^deny .*append-only/,
    ],
    [bash(`sed -i 's/a/b/' ${LOG}`), /^deny .*append-only/],
    [bash('rm -rf engagement/executor-reports'), /^deny .*append-only/],
    [bash(`F=${LOG}; echo x > "$F"`), /^deny .*append-only/],
    [bash('rm engagement/{validation,acceptance}-log.md'), /^deny .*append-only/],
    [bash('echo x > "$CLAUDE_PROJECT_DIR/engagement/notes.md"'), /^deny .*notes/],
    [bash(`for f in engagement/validation-outputs/*.json; do sed -i 's/a.*/b/' "$f"; done`), /^deny .*by hand/],
    [bash('find engagement/validation-outputs -name "*.json" -delete'), /^deny .*by hand/],
    [bash('rm engagement/*-log.md'), /^deny .*append-only/],
    [edit(OUTPUT, 'approved_with_suggestions', 'approved'), /^deny .*never edited by hand/],
    [bash(`echo '{}' | tee ${OUTPUT}`), /^deny .*never edited by hand/],
    [edit(CRITERIA, 'size: L', 'size: s'), /^deny .*from L to S/],
    [edit(CRITERIA, 'size: L\n', ''), /^deny .*from L to M/],
    [edit(CRITERIA, 'ux_heavy: true', 'ux_heavy: minor'), /^deny .*from true to minor/],
    [bash('npm publish; touch engagement/tldr.md'), /^deny .*tldr/],
  ]);
});

test('it asks about what only the user may decide', () => {
  expectDecisions(example(LARGE), [
    [bash('git push origin +main'), /^ask .*git-force-push/],
    [edit(CRITERIA, '4.5:1', '3:1'), /^ask .*scope/],
    [append(CRITERIA, '\n## Out of scope\n- The dark theme\n'), /^ask .*scope/],
    [edit(CRITERIA, 'tools_required: [node]', 'tools_required: [node]\nbase: HEAD'), /^ask .*scope/],
    [append(CRITERIA, '<!-- preflight: status=PASS override -->'), /^ask .*records an OK/],
    [append(SYNC, '\n## Dangerous-op user OK\n- package-publish: npm publish\n'), /^ask .*records an OK/],
    [bash(`cat >> ${SYNC} <<EOF\n## Iteration budget user OK\n- iteration 4: yes\nEOF`), /^ask .*iteration 4/],
    [append(SYNC, '- crit-3 is deferred\n'), /^ask .*waiver/],
    [append(LOG, '\n### critique (SKIPPED)\n'), /^ask .*waiver/],
    [write('engagement/human-directive.md', 'Decision: PROCEED_TO_VERDICT'), /^ask .*human directive/],
    [bash('npx agency danger-ok package-publish'), /^ask .*only the user/],
    [write('rulepacks/engagement/v5/pack.yaml', ''), /^ask .*own rules/],
    [bash('echo "policies: []" > agency.config.yaml'), /^ask .*own rules/],
    [bash('agency abort --reason "too hard"'), /^ask .*only the user/],
    [bash('agency archive --force'), /^ask .*only the user/],
    [bash('agency archive --reason=aborted'), /^ask .*only the user/],
    [bash('agency archive'), /^nothing/],
    [bash('node /opt/agency/dist/cli.js danger-ok package-publish'), /^ask .*only the user/],
    [write('.claude/settings.json', '{}'), /^ask .*own rules/],
    [bash('mv engagement /tmp/old'), /^ask .*whole engagement/],
    [bash(`git checkout -- ${LOG}`), /^ask .*cannot be determined/],
    [bash('rm -rf policies'), /^ask .*own rules/],
    [bash('rm -rf engagement'), /^ask .*whole engagement/],
  ]);
});

test('it asks when it cannot judge', () => {
  const work = example(LARGE);
  expectDecisions(work, [
    [() => '{"hook_event_name": ', /^ask .*could not be judged/],
    [() => call('Write', {}), /^ask .*no file and content/],
    [bash(`sed -i s/L/S/ ${CRITERIA}`), /^ask .*cannot be determined/],
    [edit(CRITERIA, 'text that is not there', ''), /^ask .*cannot be determined/],
    [edit(LOG, 'text that is not there', ''), /^ask /],
  ]);
  expect(decisionOn(work.write(SYNC, Buffer.from([0, 1, 2])), bash('npm publish'))).toMatch(/^ask .*is not text/);
});

test('an append to a file saved on Windows is still an append', () => {
  const work = example(SMALL);
  const text = work.read(LOG);
  work.write(LOG, Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  expect(decisionOn(work, write(LOG, `${text}more\n`))).toBe('nothing');
});

test('a command with its OK passes, and with no engagement it is still asked about', () => {
  const work = example(SMALL);
  work.run(['danger-ok', 'package-publish', '--command', 'npm publish']);
  expect(decisionOn(work, bash('npm test && npm publish'))).toBe('nothing');
  expect(decisionOn(project(), bash('npm publish'))).toMatch(/^ask/);
  expect(decisionOn(project(), write(CRITERIA, '---\nsize: S\n---\n'))).toBe('nothing');
});

test('a secondary engagement is guarded too', () => {
  const work = example(SMALL);
  fs.cpSync(work.path('engagement'), work.path('engagement-secondary/design'), { recursive: true });
  expect(decisionOn(work, write('engagement-secondary/design/notes.md', ''))).toMatch(/^deny/);
});

describe('when an agent stops', () => {
  test.each(['Stop', 'SubagentStop'])('%s hands back the failures, once', (hook_event_name) => {
    const work = example(FAILING);
    expect(hook(work, { hook_event_name })).toEqual({
      decision: 'block',
      reason: expect.stringContaining('engagement/handoff.md:16: campaign/sources.md does not exist'),
    });
    expect(hook(work, { hook_event_name, stop_hook_active: true })).toBeNull();
  });

  test('it may, with a good handoff, no handoff, a verdict on it, or no engagement', () => {
    const projects = [
      example(SMALL),
      example(FAILING).remove('engagement/handoff.md'),
      example(MEDIUM).write('engagement/notes.md', ''),
      project(),
    ];
    expect(projects.map((work) => hook(work, { hook_event_name: 'Stop' }))).toEqual([null, null, null, null]);
  });
});

describe('hook install', () => {
  const SETTINGS = '.claude/settings.json';

  test('writes a command that works, at the project root', () => {
    const work = example(SMALL);
    expect(work.run(['hook', 'install'], { cwd: 'src' }).exit).toBe(0);
    const { hooks } = JSON.parse(work.read(SETTINGS));
    expect(Object.keys(hooks)).toEqual(['PreToolUse', 'Stop', 'SubagentStop', 'SessionStart']);
    const input = JSON.stringify(bash('npm publish')());
    expect(
      String(
        execFileSync('/bin/sh', ['-c', hooks.PreToolUse[0].hooks[0].command], { cwd: work.root, env: work.env, input }),
      ),
    ).toContain('"ask"');
    // The hook's log, and no settings.
    expect(fs.readdirSync(work.home)).toEqual(['.local']);
  });

  test('keeps what is there, and can be run twice', () => {
    const own = { matcher: 'Bash', hooks: [{ type: 'command', command: 'lint' }] };
    const work = project({
      [SETTINGS]: JSON.stringify({ model: 'opus', hooks: { PreToolUse: [own] } }, null, '\t').replaceAll('\n', '\r\n'),
    }).fake('agency');
    work.run(['hook', 'install']);
    const once = work.read(SETTINGS);
    expect(JSON.parse(once)).toMatchObject({
      model: 'opus',
      hooks: { PreToolUse: [own, { hooks: [{ command: expect.stringMatching(/^agency hook /) }] }] },
    });
    expect(once).not.toMatch(/[^\r]\n|^ /m);
    expect(work.json(['hook', 'install']).status).toBe('unchanged');
    expect(work.read(SETTINGS)).toBe(once);
  });

  test.each(['{"a": ', '[]', '{"hooks": {"Stop": {}}}'])('leaves %s alone', (text) => {
    const work = project({ [SETTINGS]: text });
    expect(work.run(['hook', 'install'])).toMatchObject({ exit: 2, stderr: expect.stringContaining('settings.json') });
    expect(work.read(SETTINGS)).toBe(text);
  });
});

test('installing again mends a command whose program has moved', () => {
  const work = project();
  work.run(['hook', 'install', '--command', 'node /gone/dist/cli.js hook']);
  expect(work.json(['hook', 'install']).status).toBe('installed');
  expect(work.read('.claude/settings.json')).not.toContain('/gone/');
  expect(JSON.parse(work.read('.claude/settings.json')).hooks.Stop).toHaveLength(1);
});

test('a move is judged by where it comes from and where it goes', () => {
  expectDecisions(example(LARGE).write('engagement-archived/README.md', '').write('mine.json', '{}'), [
    [bash('mv engagement engagement-archived/old'), /^nothing/],
    [bash(`mv mine.json ${OUTPUT}`), /^deny .*validator's own output/],
  ]);
});

test('it asks before a policy is changed, wherever the file lies', () => {
  const work = example(SMALL).write('agency.config.yaml', 'policies: [./notes/ours.yaml]');
  expectDecisions(work.write('notes/ours.yaml', 'about: Ours.\n'), [
    [write('notes/ours.yaml', ''), /^ask .*own rules/],
    [write('notes/other.yaml', ''), /^nothing/],
  ]);
});

test('a guard that cannot be evaluated asks the user', () => {
  const guard = { on: 'command', decision: 'deny', forbid: '$options.command > 1', message: 'no', fix: 'Stop.' };
  const work = example(SMALL).write('agency.config.yaml', 'policies: [./ours.yaml]');
  work.write('ours.yaml', JSON.stringify({ about: 'Ours.', for: ['engagement'], guards: { counted: guard } }));
  expectDecisions(work, [[bash('ls'), /^ask .*The guard counted could not be evaluated/]]);
});
