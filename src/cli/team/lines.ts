import type { SessionReport } from '../../protocols/team/report.js';
import type { StartedSession } from '../../protocols/team/start.js';
import type { Pause, Task } from '../../protocols/team/state.js';
import type { Dispatch, Progress } from '../../protocols/team/steps.js';
import {
  columns,
  linesOf,
  MARKS,
  paint,
  printable,
  showFile,
  warningLines,
  type Display,
} from '../../report/terminal.js';

const WISDOM_SHOWN = 5;
const ACCEPT_OR_REVISE =
  'The user decides: `agency team resume` accepts it, and `agency team revise --reason TEXT` has it revised once.';
const PAUSE_ADVICE: Record<Pause['kind'], string> = {
  checkpoint: ACCEPT_OR_REVISE,
  'sign-off': ACCEPT_OR_REVISE,
  partial: ACCEPT_OR_REVISE,
  objection:
    'The user decides: `agency team revise --reason TEXT` has the work fixed and judged again. `agency team resume` overrules the objection, and `agency check` still fails on it.',
  'revision-blocked': 'The user decides: edit its files if need be, and `agency team resume` accepts them.',
  retries: 'Remove the cause. `agency team resume` then tries it again.',
  stall: "Fix the session's state file, and run `agency team resume`.",
};

export function progressLines(
  { status, tasks_completed, tasks_total, paused_for, running, ready, qa_verdict }: Progress,
  screen: Display,
): string[] {
  return [
    `${tasks_completed} of ${tasks_total} tasks are done, and the session is ${status}.`,
    ...(running.length > 0
      ? [
          `In progress: ${running.join(', ')}. If their agents have stopped, \`agency team resume --reset-running\` requeues them.`,
        ]
      : []),
    ...(ready.length > 0 ? [`Ready: ${ready.join(', ')}`] : []),
    ...warningLines(
      screen,
      paused_for.map(({ message }) => message.split('\n')[0] ?? ''),
    ),
    ...new Set(paused_for.map(({ kind }) => PAUSE_ADVICE[kind])),
    ...(qa_verdict === null ? [] : [`The latest audit of the front end says ${qa_verdict}.`]),
    ...(status === 'completed' ? ['`agency team report` prints the summary.'] : []),
  ];
}

export const startedLines = (
  { session_id, folder, mode, upgraded_from, frontend_signals, spec_path, pipeline, warnings }: StartedSession,
  screen: Display,
): string[] => [
  `Started ${printable(session_id)} in ${showFile(screen, folder)}, in mode ${mode}.`,
  ...warningLines(
    screen,
    upgraded_from === null
      ? []
      : [`${upgraded_from} became ${mode}, for ${frontend_signals.join(', ')}. --keep-mode prevents that.`],
  ),
  ...warningLines(screen, warnings),
  ...(spec_path === null ? [] : [printable(`The spec is ${spec_path}.`)]),
  ...columns(
    pipeline.map(({ id, owner, blocked_by }) => [
      `  ${id}`,
      owner,
      blocked_by.length > 0 ? `after ${blocked_by.join(', ')}` : '',
    ]),
  ),
  'Go on with `agency team run`, or as an orchestrator with `agency team next`.',
];

export const dispatchLines = (dispatch: Dispatch, screen: Display): string[] => [
  ...dispatch.spawn.flatMap(({ task, owner, prompt }) => [
    paint(screen, 'bold', `=== ${task}, for the ${owner} ===`),
    ...linesOf(prompt),
  ]),
  ...dispatch.converge.flatMap(({ task, message }) => [
    paint(screen, 'warn', `=== ${task} is overdue. Tell its agent: ===`),
    ...linesOf(message),
    '',
  ]),
  ...progressLines(dispatch, screen),
];

const stateOf = ({ status, partial, qa_verdict }: Task): string =>
  [partial ? 'partial' : status, qa_verdict].filter(Boolean).join(', ');
const discussionOf = ({ inline_discuss, discuss_verdict }: Task): string =>
  inline_discuss === null ? '' : `${inline_discuss}: ${discuss_verdict?.replace('consensus_', '') ?? 'no verdict'}`;

function checksSummary({ status, failing, warning }: SessionReport['checks']): string {
  const lists = Object.entries({ fail: failing, warn: warning }).filter(([, names]) => names.length > 0);
  return lists.map(([word, names]) => `${word}: ${names.join(', ')}`).join('; ') || status;
}

export function reportLines(report: SessionReport, screen: Display): string[] {
  const { session_id, mode, status, minutes, tokens_used, tasks, deliverables, consensus, wisdom, checks } = report;
  const section = (title: string, lines: string[]): string[] =>
    lines.length === 0 ? [] : ['', paint(screen, 'bold', title), ...lines.map((line) => `  ${printable(line)}`)];
  return [
    paint(screen, 'bold', `${session_id}: ${mode}, ${status}`),
    `${report.tasks_completed} of ${report.tasks_total} tasks${minutes === null ? '' : `, ${minutes} min`}, ${tokens_used} tokens on record`,
    ...section(
      'Tasks',
      columns(tasks.map((task) => [task.id, task.owner, stateOf(task), discussionOf(task), task.summary ?? ''])),
    ),
    ...section(
      'Deliverables',
      columns(deliverables.map(({ phase, path, exists }) => [phase, `${path}${exists ? '' : ' (artifact missing)'}`])),
    ),
    ...section(
      'Blocked discussions',
      consensus.map(
        ({ task, severity, revised_as }) =>
          `${task}: ${severity ?? ''}${revised_as === null ? '' : `, revised as ${revised_as}`}`,
      ),
    ),
    ...Object.entries(wisdom).flatMap(([name, entries]) => section(`Wisdom: ${name}`, entries.slice(-WISDOM_SHOWN))),
    '',
    paint(screen, checks.status, `${MARKS[checks.status]} agency check: ${checksSummary(checks)}`),
    ...(status === 'completed' && report.awaits_plan
      ? ['To make a plan from the spec, run `agency team extend --mode lite-plan`.']
      : []),
    ...(status === 'completed'
      ? ['Add to it with `agency team extend "SCOPE"`, or start a new session with `agency team start`.']
      : progressLines(report, screen).slice(1)),
  ];
}
