import path from 'node:path';
import { foldersOf, isFinished } from '../../engine/locate.js';
import { subjectAt, type Subject } from '../../engine/subject.js';
import { statOf } from '../../files/read.js';
import { oneOf, required } from '../../support/arguments.js';
import { utcTime } from '../../support/clock.js';
import { InputError, Refusal, UsageError } from '../../support/errors.js';
import { slugOf } from '../../support/slug.js';
import { projectFor, recoverEarlierRuns, startFolder, type StartOptions } from '../../workflow/start.js';
import { read, PROTOCOL } from './contract.js';
import { chainFor, faultsOf } from './chain.js';
import { contextOf, stateFileOf, stateOf } from './session.js';
import { sessionSchema, type Task } from './state.js';

export interface TeamStartOptions extends StartOptions {
  pipelineMode?: string;
  focus?: readonly string[];
  depth?: string;
  sequential?: boolean;
  /** An existing spec: a file or a folder. */
  spec?: string;
  /** Start a session although another is open. */
  new?: boolean;
  /** Keep the mode although front-end work is detected. */
  keepMode?: boolean;
  /** Prompts the user. Without it, a missing value is an error that names its flag. */
  ask?: (question: string) => Promise<string>;
}

export interface StartedSession {
  status: 'created';
  session_id: string;
  /** Absolute. */
  folder: string;
  mode: string;
  /** The mode that was asked for, where front-end work has changed it. */
  upgraded_from: string | null;
  frontend_signals: string[];
  spec_path: string | null;
  pipeline: Task[];
  warnings: string[];
}

/** The sessions that are not completed, and a warning for each one that cannot be read. */
async function unfinishedSessions(
  project: Subject,
  options: StartOptions,
): Promise<{ open: string[]; warnings: string[] }> {
  const stateFile = await stateFileOf(project);
  const [open, warnings]: [string[], string[]] = [[], []];
  for (const folder of foldersOf(project)) {
    if (!statOf(path.join(folder, stateFile)) || isFinished(folder, project.pack)) continue;
    try {
      await stateOf(subjectAt({ ...project, folder }, options));
      open.push(path.relative(project.root, folder));
    } catch (error) {
      if (!(error instanceof InputError || error instanceof UsageError)) throw error;
      warnings.push(`The session ${path.basename(folder)} is skipped: ${error.message}`);
    }
  }
  return { open, warnings };
}

async function refuseWhileOneIsOpen(open: string[], { ask }: TeamStartOptions): Promise<void> {
  if (
    open.length === 0 ||
    /^y/i.test((await ask?.(`Still open: ${open.join(', ')}. Start a new session all the same? (y/n)`)) ?? '')
  )
    return;
  throw new Refusal(
    `There is a session to resume: ${open.join(', ')}`,
    'Go on with `agency team run` or `agency team next`, or start another with --new.',
    { sessions: open },
  );
}

async function specFor(
  project: Subject,
  needsSpec: boolean,
  { spec, cwd = '', ask }: TeamStartOptions,
): Promise<string | null> {
  const earlier = needsSpec && spec === undefined ? await read(project, 'latestSpec') : null;
  const typed = spec ?? (needsSpec && earlier === null ? await ask?.('Where is the existing spec?') : undefined);
  if (typed === undefined && needsSpec && earlier === null)
    throw new UsageError('This mode needs an existing spec', 'Give it with --spec PATH, or choose full-lifecycle.');
  if (typed === undefined) return earlier;
  const absolute = path.resolve(cwd, required(typed, '--spec'));
  if (!statOf(absolute))
    throw new UsageError(`There is no spec at ${absolute}`, 'With no spec, choose full-lifecycle.');
  return project.facts.context.tree.relative(absolute);
}

/** Creates a session with the task chain of its mode. */
export async function startSession(typed: string | undefined, options: TeamStartOptions = {}): Promise<StartedSession> {
  const { ask } = options;
  const project = await projectFor(PROTOCOL, options);
  await recoverEarlierRuns(project);
  const { open, warnings } = await unfinishedSessions(project, options);
  if (!options.new) await refuseWhileOneIsOpen(open, options);
  const rules = await read(project, 'coordination');
  const modes = Object.keys(rules.modes);
  const scope = required(typed ?? (await ask?.('What is the scope?')), 'The scope');
  const asked = oneOf(
    required(
      options.pipelineMode ?? (await ask?.(`Which mode? (${modes.join(', ')})`)),
      `--mode (${modes.join(', ')})`,
    ),
    modes,
    '--mode',
  );
  const depth =
    options.depth === undefined ? undefined : oneOf(options.depth, await read(project, 'depths'), '--depth');
  const reading = subjectAt(project, options, { input: { scope, mode: asked } });
  const frontend_signals = await read(reading, 'frontendSignals');
  const mode = (options.keepMode ? null : await read(reading, 'upgradedMode')) ?? asked;
  const spec_path = await specFor(project, rules.modes[mode]?.needsSpec === true, options);
  const failedGate = await read(subjectAt(project, options, { input: { spec: spec_path } }), 'failedSpecGate');
  if (failedGate !== null) warnings.push(`The readiness gate of the spec in ${spec_path ?? ''} says "${failedGate}".`);

  const layout = await read(project, 'layout');
  const slug = Array.from(slugOf(scope)).slice(0, layout.slugLength).join('').replace(/-$/, '') || 'session';
  const nameAmong = (taken: string[]): string => {
    const named = (count: number): string =>
      `${layout.prefix}${slug}${count === 1 ? '' : `-${count}`}-${utcTime().slice(0, 10)}`;
    let count = 1;
    while (taken.includes(named(count))) count += 1;
    return named(count);
  };
  return startFolder(project, options, nameAmong, async ({ subject, draft }) => {
    const pipeline = chainFor(mode, contextOf(subject, scope, spec_path), rules);
    const [fault] = faultsOf(pipeline);
    if (fault !== undefined) throw new UsageError(`The pack's mode ${mode} is broken: ${fault}`);
    const [session_id, now] = [path.basename(subject.folder), new Date().toISOString()];
    const settings = {
      focus: options.focus,
      depth,
      execution: options.sequential ? 'sequential' : 'parallel',
      frontend_detected: frontend_signals.length > 0,
      spec_path,
    };
    for (const folder of layout.folders) draft.makeFolder(folder);
    for (const [file, content] of Object.entries(layout.files))
      if (typeof content === 'string') draft.write(file, content);
      else draft.writeData(file, content);
    draft.writeData(
      await stateFileOf(subject),
      sessionSchema.parse({
        session_id,
        mode,
        scope,
        ...settings,
        started_at: now,
        updated_at: now,
        tasks_total: pipeline.length,
        pipeline,
        raw_input: scope,
      }),
    );
    return {
      status: 'created',
      session_id,
      folder: subject.folder,
      mode,
      upgraded_from: mode === asked ? null : asked,
      frontend_signals,
      spec_path,
      pipeline,
      warnings,
    };
  });
}
