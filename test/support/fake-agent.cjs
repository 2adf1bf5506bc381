// Stands in for claude, codex and gemini. It refuses what their docs do not have, notes what it could see, and replies as scripted.
const { spawn } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { doGuardrailStep } = require('./fake-guardrail.cjs');
const { critique, doTask } = require('./fake-task.cjs');

const [program, ...args] = process.argv.slice(2);
const { HOME, AGENCY_ROLE: role, AGENCY_TASK: task, AGENCY_PASS: pass = task } = process.env;
const isGuardrail = /^[a-z]+$/.test(task ?? '');
const writes = task !== undefined && !/^(analysis|critic)/.test(role) && task !== 'reviewer';
const executes = /^(executor|tester|fe-|backend|frontend)/.test(role);
const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
const DOCUMENTED = {
  claude: {
    p: { ...flag, short: 'p' },
    'output-format': text,
    model: text,
    tools: text,
    allowedTools: text,
    disallowedTools: text,
    'safe-mode': flag,
    'no-session-persistence': flag,
  },
  codex: {
    json: flag,
    sandbox: text,
    'skip-git-repo-check': flag,
    cd: text,
    model: text,
    ephemeral: flag,
    c: { ...text, short: 'c' },
  },
  gemini: { o: { ...text, short: 'o' }, m: { ...text, short: 'm' }, 'approval-mode': text, 'skip-trust': flag },
  plain: {},
};
const { values, positionals } = parseArgs({
  args,
  options: DOCUMENTED[program],
  allowPositionals: program === 'codex',
});
const IS_HEADLESS_AND_CONFINED = {
  claude:
    values.p &&
    values['output-format'] === 'json' &&
    (writes ? values.allowedTools?.includes('Write') : values.tools === 'Read,Grep,Glob') &&
    values.tools.includes('Bash') === executes &&
    values.disallowedTools === 'mcp__*',
  codex:
    positionals.join(' ') === 'exec -' &&
    values.json &&
    values.sandbox === (executes ? 'workspace-write' : 'read-only') &&
    values.cd === process.cwd() &&
    values['skip-git-repo-check'],
  gemini: values.o === 'json' && values['approval-mode'] === (executes ? 'yolo' : writes ? 'auto_edit' : 'default'),
  plain: true,
};
if (!IS_HEADLESS_AND_CONFINED[program]) throw new Error(`wrong call: ${args.join(' ')}`);

const log = path.join(HOME, 'agent-calls.jsonl');
const earlier = fs.existsSync(log)
  ? fs
      .readFileSync(log, 'utf8')
      .split('\n')
      .filter((line) => line.startsWith(JSON.stringify({ role, pass }).slice(0, -1)))
  : [];
const scripted = JSON.parse(fs.readFileSync(path.join(HOME, 'agent-script.json'), 'utf8'));
const steps = [
  scripted[`${role} ${pass}`] ?? scripted[role] ?? (task ? {} : { verdict: 'satisfied', findings: [] }),
].flat();
const step = steps[Math.min(earlier.length, steps.length - 1)];
const child =
  step === 'HANG'
    ? spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'], { detached: true, stdio: 'ignore' })
    : undefined;
// Locks and journals come and go while it looks.
const filesIn = (folder) =>
  fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return entry.isDirectory() && !/^\.(git$|#)/.test(entry.name) ? [file, ...filesIn(file)] : [file];
  });
const saw = filesIn('.');
const call = {
  role,
  pass,
  program,
  args,
  model: values.model ?? values.m,
  cwd: process.cwd(),
  prompt: fs.readFileSync(0, 'utf8'),
  saw,
  pids: [process.pid, child?.pid],
};
fs.appendFileSync(log, `${JSON.stringify(call)}\n`);

const inProse = (review) => `Here is my review.\n\`\`\`json\n${JSON.stringify(review, null, 2)}\n\`\`\``;
function work() {
  if (typeof step === 'string') return step;
  if (isGuardrail) return doGuardrailStep(role, call.prompt, step);
  if (role === 'critic') return critique(step);
  if (writes) return doTask(task, call.prompt, step);
  return task ? `An analysis by ${program}` : inProse(step);
}
const reply = work();
const failed = step === 'ERROR';
const usage = { input_tokens: 70, output_tokens: 30 };
const ENVELOPES = {
  claude: [
    {
      type: 'result',
      subtype: 'success',
      is_error: failed,
      result: failed ? 'Credit balance is too low' : reply,
      usage,
    },
  ],
  codex: [
    { type: 'thread.started' },
    {
      type: 'item.completed',
      item: { type: 'agent_message', text: failed ? '{"verdict":"satisfied","findings":[]}' : reply },
    },
    failed
      ? { type: 'turn.failed', error: { message: 'Quota exceeded' } }
      : { type: 'turn.completed', usage: { ...usage, cached_input_tokens: 20 } },
  ],
  gemini: [
    failed
      ? { error: { message: 'Quota exceeded' } }
      : { response: reply, stats: { models: { pro: { tokens: { total: 100 } } } } },
  ],
};
if (failed && program === 'gemini') {
  console.error(`Loaded cached credentials.\n${JSON.stringify(ENVELOPES.gemini[0], null, 2)}`);
  process.exitCode = 1;
} else if (!child) console.log(ENVELOPES[program]?.map((each) => JSON.stringify(each)).join('\n') ?? reply);
