import { holds } from '../facts/conditions.js';
import { evaluate } from '../facts/expression.js';
import { bind } from '../facts/scope.js';
import { clip, say } from '../facts/template.js';
import { listOf, textOf, type Row } from '../facts/values.js';
import { InputError, UsageError } from '../support/errors.js';
import { ifReadable } from './readable.js';
import { failingIn, inForce, type InForce, type Report, type Status } from './report.js';
import { check, checkSubject, judgeOthers, underRules, type CheckOptions } from './run.js';
import { outlookOf } from './stages/outlook.js';
import { openAmongOthers, type Subject, type SubjectOptions } from './subject.js';

export interface Standing extends InForce {
  /** The keys that the pack adds. */
  [key: string]: unknown;
  root: string;
  folder: string;
  phase: string | null;
  turn: string | null;
  next: string;
  command: string | null;
  /** The result of `check`, and the checks that fail. */
  status: Status;
  failing: string[];
  fields: Record<string, string>;
  lists: Record<string, string[]>;
  /** The project's other protocols, if no folder was named. */
  others?: { folder: string; pack: string; status: Status; failing: string[] }[];
}

export type NextStep = Pick<Standing, 'turn' | 'next' | 'command'>;

/** Builds the status from the pack's `status` section and a check result. */
export async function standingOf(
  subject: Subject,
  { status, checks }: Pick<Report, 'status' | 'checks'>,
): Promise<Standing> {
  const { pack, facts, root, folder } = subject;
  const outlook = pack.workflow && (await outlookOf(subject));
  const { fields = {}, data = {}, lists = {}, phases = {} } = pack.status ?? {};
  const failing = failingIn({ checks });
  const scope = bind(facts, 'result', { status, failing });
  const step = await ifReadable(() => {
    const [phase, found] =
      Object.entries(phases).find(([, { when }]) => when === undefined || holds(when, scope)) ?? [];
    if (phase === undefined || !found) return null;
    const command = found.command === undefined ? null : say(found.command, scope);
    return { phase, turn: say(found.turn, scope), next: say(found.next, scope), command };
  });
  const next = failing.length > 0 ? `Fix ${failing.join(', ')}.` : 'Nothing fails.';
  const standing: Standing = {
    phase: null,
    turn: null,
    next,
    command: null,
    ...(outlook && { ...outlook, phase: outlook.stage }),
    ...step,
    status,
    failing,
    fields: {},
    lists: {},
    ...inForce(pack),
    root,
    folder,
  };
  const added: Row = {};
  for (const [key, expression] of Object.entries(data))
    added[key] = await ifReadable(() => evaluate(expression, facts));
  for (const [label, template] of Object.entries(fields))
    standing.fields[label] = (await ifReadable(() => say(template, facts))) ?? '?';
  for (const [title, expression] of Object.entries(lists)) {
    const lines = listOf(await ifReadable(() => evaluate(expression, facts))).map((line) => clip(textOf(line)));
    if (lines.length > 0) standing.lists[title] = lines;
  }
  if (outlook?.unmet.length)
    standing.lists[`Before it can leave ${outlook.stage}`] = outlook.unmet.map(
      ({ message, fix }) => `${message}. ${fix}`,
    );
  return { ...added, ...standing };
}

/** The phase of a folder's work, whose turn it is, and the next command. It writes nothing. */
export async function status(options: SubjectOptions = {}): Promise<Standing> {
  const { subject, others } = await openAmongOthers(options);
  const standing = await standingOf(subject, await checkSubject(subject, {}));
  const judged = await judgeOthers(subject, others, options);
  if (judged.length === 0) return standing;
  const summaries = judged.map(({ report }) => ({
    folder: report.folder,
    pack: report.pack,
    status: report.status,
    failing: failingIn(report),
  }));
  return { ...standing, ...(await nextStepAmongFolders(standing, judged)), others: summaries };
}

export const isCurrent = async ({ pack: { folder }, facts }: Subject): Promise<boolean> =>
  folder.current !== undefined && (await ifReadable(() => holds(folder.current ?? null, facts))) === true;

/** If the project-level checks pass, the next step comes from the current folder, or else the first with a command. */
async function nextStepAmongFolders(
  whole: Standing,
  judged: Awaited<ReturnType<typeof judgeOthers>>,
): Promise<Partial<Standing>> {
  if (whole.folder !== whole.root || whole.failing.length > 0) return {};
  const steps: { step: Standing; isCurrent: boolean }[] = [];
  for (const { subject, report } of judged)
    steps.push({ step: await standingOf(subject, report), isCurrent: await isCurrent(subject) });
  const open = steps.filter(({ step }) => step.command !== null);
  const { step } = open.find((each) => each.isCurrent) ?? open[0] ?? {};
  if (!step) return {};
  const { phase, turn, next, command, status, failing } = step;
  return { phase, turn, next, command, ...(failing.length > 0 && { status, failing }) };
}

export async function nextStepOf(subject: Subject, report: Pick<Report, 'status' | 'checks'>): Promise<NextStep> {
  const { turn, next, command } = await standingOf(subject, report);
  return { turn, next, command };
}

/** Returns null on a usage or input error, so that a command that has already succeeded does not fail here. */
export async function nextStepIfKnown({ dir, cwd, env, pack, policy, base }: SubjectOptions): Promise<NextStep | null> {
  try {
    const { subject } = await openAmongOthers({ dir, cwd, env, pack, policy, base });
    return await nextStepOf(subject, await checkSubject(subject, { among: Object.keys(subject.pack.checks) }));
  } catch (error) {
    if (error instanceof UsageError || error instanceof InputError) return null;
    throw error;
  }
}

/** Runs `check` and adds the next step to its report. */
export const checkWithNextStep = (given: CheckOptions): Promise<Report & { next_step?: NextStep }> =>
  underRules(given, async (options) => {
    const report = await check({ ...options, rulesFrom: undefined });
    if (options.only) return report;
    const { subject } = await openAmongOthers(options);
    const { turn, next, command } =
      subject.part && report.others ? await status(options) : await nextStepOf(subject, report);
    return { ...report, next_step: { turn, next, command } };
  });
