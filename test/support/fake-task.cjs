const fs = require('node:fs');
const path = require('node:path');

const PACKAGE = 'SPEC-loan-reminders';
const EXAMPLE = path.join(__dirname, '../../examples/team-loan-reminders/.workflow/.spec', PACKAGE);
const WRITES = {
  'RESEARCH-001': /^[\w-]+\.json$/,
  'DRAFT-001': /^product-brief/,
  'DRAFT-002': /^requirements.+md$/,
  'DRAFT-003': /^architecture.+md$/,
  'DRAFT-004': /^epics.+md$/,
};

/** Does a team's task by copying the example's documents, and returns the reply. `idle` writes nothing. */
exports.doTask = (
  task,
  prompt,
  { idle, blocked, qa = 'PASS', status = 'success', gate = 'PASS', artifact: named, record = 'Fine.\n' } = {},
  root = '.',
) => {
  const session = /^Session: (.*)/m.exec(prompt)[1];
  const write = (file, text) => {
    fs.mkdirSync(path.dirname(path.join(root, session, file)), { recursive: true });
    if (!idle) fs.writeFileSync(path.join(root, session, file), text.replaceAll(PACKAGE, path.basename(session)));
  };
  for (const file of fs.readdirSync(EXAMPLE, { recursive: true }).filter((each) => WRITES[task]?.test(each)))
    write(`spec/${file}`, fs.readFileSync(path.join(EXAMPLE, file), 'utf8'));
  const artifact = task.startsWith('QUALITY')
    ? 'spec/readiness-report.md'
    : (named ?? `${task.startsWith('PLAN') ? 'plan' : 'qa'}/${task}.md`);
  write(artifact, task.startsWith('QUALITY') ? `Gate: ${gate}\n` : 'Done.\n');
  const round = /^InlineDiscuss: (DISCUSS.*)/m.exec(prompt)?.[1];
  if (round && record) write(`discussions/${round}-discussion.md`, record);
  const discussed = blocked ? 'consensus_blocked' : round ? 'consensus_reached' : 'none';
  const fields = {
    task_id: task,
    status,
    artifact,
    discuss_verdict: discussed,
    discuss_severity: blocked ?? 'none',
    summary: 'Done',
  };
  return [
    `**Verdict**: ${qa}`,
    'TASK_COMPLETE:',
    ...Object.entries(fields).map(([key, value]) => `- ${key}: ${value}`),
  ].join('\n');
};

exports.critique = ({ blocked }) =>
  `Ratings: 4, 4\n\nTASK_COMPLETE:\n- status: success\n- discuss_verdict: consensus_${blocked ? 'blocked' : 'reached'}\n- discuss_severity: ${blocked ?? 'none'}`;
