import { checkSubject } from '../../engine/run.js';
import type { Status } from '../../engine/report.js';
import { openTeam, read } from './contract.js';
import { kindOf } from './rules.js';
import { stateOf, type TeamOptions } from './session.js';
import type { Task } from './state.js';
import { progressOf, type Progress } from './steps.js';

export interface SessionReport extends Progress {
  mode: string;
  minutes: number | null;
  tokens_used: number;
  tasks: Task[];
  /** The artifacts by phase, and the records of the discussions. */
  deliverables: { phase: string; path: string; exists: boolean }[];
  consensus: { task: string; severity: string | null; revised_as: string | null }[];
  /** What the agents have added to each wisdom file. */
  wisdom: Record<string, string[]>;
  /** Whether the session has only spec tasks, so a plan can come next. */
  awaits_plan: boolean;
  /** The result of `agency check`. */
  checks: { status: Status; failing: string[]; warning: string[] };
}

/** Summarises a running or finished session. It writes nothing. */
export async function reportSession(options: TeamOptions = {}): Promise<SessionReport> {
  const subject = await openTeam(options);
  const state = await stateOf(subject);
  const { mode, pipeline, started_at, completed_at, tokens_used, revision_chains } = state;
  const { status, checks } = await checkSubject(subject, {});
  const named = (wanted: Status): string[] => checks.filter((check) => check.status === wanted).map(({ name }) => name);
  const minutes = Math.round(
    ((completed_at === null ? Date.now() : Date.parse(completed_at)) - Date.parse(started_at ?? '')) / 60_000,
  );
  const [wisdom, rules] = [await read(subject, 'wisdom'), await read(subject, 'coordination')];
  return {
    ...progressOf(state),
    mode,
    minutes: Number.isNaN(minutes) ? null : minutes,
    tokens_used,
    tasks: pipeline,
    deliverables: await read(subject, 'deliverables'),
    consensus: pipeline
      .filter(({ discuss_verdict }) => discuss_verdict === 'consensus_blocked')
      .map(({ id, discuss_severity }) => ({
        task: id,
        severity: discuss_severity,
        revised_as: revision_chains[id] ?? null,
      })),
    wisdom: Object.fromEntries(wisdom.map(({ stem, entries }) => [stem, entries])),
    awaits_plan: pipeline.every((task) => kindOf(task, rules)?.phase === 'spec'),
    checks: { status, failing: named('fail'), warning: named('warn') },
  };
}
