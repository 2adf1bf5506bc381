import { type Editing } from '../../../engine/editing.js';
import type { Subject, SubjectOptions } from '../../../engine/subject.js';
import { listOf } from '../../../facts/values.js';
import { splitAtFence } from '../../../files/code-fence.js';
import type { Draft } from '../../../files/draft.js';
import { jsonObjectsIn } from '../../../files/json-in-text.js';
import { parseJson } from '../../../files/json.js';
import { asCode, asInline } from '../../../files/markdown/quote.js';
import { required } from '../../../support/arguments.js';
import { fileStamp, timestamp } from '../../../support/clock.js';
import { Refusal, UsageError } from '../../../support/errors.js';
import { read, refuseIfWorse, type Read } from '../contract.js';
import { editActive } from '../open.js';
import { logEntry, render } from '../texts.js';
import { completeSnapshot } from '../witness/snapshot.js';
import { draftStamp, narrowed, stampOf, type Stamp } from '../witness/stamps.js';
import { validatorNamed } from './names.js';

export interface RecordOptions extends SubjectOptions {
  /** The verdict of an output in plain text that states none. */
  verdict?: string;
  ranOn?: string;
  /** What was done about the findings. */
  resolution?: string;
  /** The files as they were when the validator began. By default, as they are now. */
  seen?: Stamp | null;
  /** The file that the output was read from. */
  source?: string;
  /** The exit code of the command that produced the output. */
  exitCode?: number | null;
}

export interface RecordedRun {
  status: 'recorded';
  validator: string;
  iteration: number;
  verdict: string;
  /** From the project root; null where there is no output. */
  file: string | null;
  warnings: string[];
}

type Output = Read<'latestRuns'>[number]['output'];

const SKIPPED = 'skipped';
const UNCONFIRMED = 'A resolution alone leaves a warning. A later run that does not block clears it.';
const VERDICT_LINE =
  /^[\W_]*(?:verdict|status|вердикт)[*_ \t]*(?:[:=—–]|\r?\n)[^a-zа-яё\d❌✗~]*([a-zа-яё]+(?:[ _-][a-zа-яё]+)*)/gim;
const normalized = (verdict: string): string =>
  verdict
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, '_');

/** An unused file name for an output. */
export function newOutputName(draft: Draft, stem: string): string {
  const stamped = `${stem}-${fileStamp()}`;
  let name = `${stamped}.json`;
  for (let count = 2; draft.exists(name); count += 1) name = `${stamped}-${count}.json`;
  return name;
}

/** Keeps JSON as is, extracts JSON from surrounding prose, or else wraps the plain text in a JSON object. */
function asJson(text: string, given: string | undefined): string {
  const { data, error, line } = parseJson(text);
  if (error === null && text.trimStart().startsWith('{')) return text;
  if (data !== null && typeof data === 'object' && !Array.isArray(data)) return splitAtFence(text).data;
  if (/^\s*\{/.test(text))
    throw new Refusal(
      `The output is not valid JSON: ${error ?? ''} on line ${line}`,
      'Run the validator again. Never edit an output by hand.',
    );
  const inner = jsonObjectsIn(text).filter((each) => /"(verdict|status)"\s*:\s*"/i.test(each));
  const stated = [...new Set([...text.matchAll(VERDICT_LINE)].map(([, word = '']) => normalized(word)))];
  if (inner.length === 1 && stated.length === 0 && given === undefined) return `${inner[0] ?? ''}\n`;
  const verdict = given === undefined && stated.length === 1 ? stated[0] : given;
  if (verdict === undefined)
    throw new UsageError('The output is plain text that does not state one verdict', 'Give it with --verdict.');
  if (stated.length === 1 && given !== undefined && !stated[0]?.startsWith(normalized(given)))
    throw new Refusal(`The output says ${stated[0] ?? ''}, and --verdict says ${given}`);
  return `${JSON.stringify({ format: 'text', verdict: normalized(verdict), raw: text }, null, 2)}\n`;
}

async function logRun(
  session: Editing,
  validator: string,
  output: Output | undefined,
  options: RecordOptions,
): Promise<void> {
  const { subject } = session;
  // The reason is optional, so a git error must not block the entry.
  const needed = await read(subject, 'neededValidators').catch(() => []);
  const entry = await render(subject, 'run', {
    validator,
    ranOn: asInline(options.ranOn ?? ''),
    because: asInline(needed.find(({ key }) => key === validator)?.because ?? ''),
    verdict: output?.verdict ?? asInline(options.verdict ?? 'done'),
    findings: output ? listOf(output.findings).length : '',
    resolution: asInline(options.resolution ?? ''),
    output: output ? asCode(output.file) : '',
  });
  await logEntry(session, entry);
  await refuseIfWorse(session, ['slot-language', 'validator-outputs'], 'This entry would fail the gate');
}

const recorded = async (
  subject: Subject,
  validator: string,
  verdict: string,
  file: string | null,
  warnings: string[] = [],
): Promise<RecordedRun> => ({
  status: 'recorded',
  validator,
  iteration: await read(subject, 'iteration'),
  verdict,
  file,
  warnings,
});

async function refuseEarlierOutput(subject: Subject, { source }: RecordOptions): Promise<void> {
  const file = source === undefined ? undefined : subject.facts.context.tree.relative(source);
  if (file !== undefined && (await read(subject, 'stampedOutputs'))?.includes(file))
    throw new Refusal(
      `${file} is the output of an earlier run, so it does not count as a new run`,
      'Run the validator again.',
    );
}

/** Saves a validator's output and logs the run. A manual validator needs no output. */
export function recordRun(typed: string, text: string | undefined, options: RecordOptions = {}): Promise<RecordedRun> {
  return editActive(options, async (session) => {
    const { subject, draft } = session;
    const validator = await validatorNamed(typed, subject);
    await refuseEarlierOutput(subject, options);
    await completeSnapshot(session);
    const seen = options.seen ?? (await stampOf(subject));
    await draftStamp(session, validator, seen && (await narrowed(subject, validator, seen, options.ranOn ?? '')));
    if (!text?.trim()) {
      if (!Object.hasOwn(await read(subject, 'manualValidators'), validator))
        throw new UsageError(`There is no output of ${validator}`, 'Name its file, or give it on standard input.');
      await logRun(session, validator, undefined, options);
      return recorded(subject, validator, options.verdict ?? 'done', null);
    }
    const name = newOutputName(
      draft,
      `${(await read(subject, 'placeNames')).outputs}/${validator}-iter-${await read(subject, 'iteration')}`,
    );
    draft.write(name, asJson(text, options.verdict));
    const later = session.afterwards();
    const isOurs = ({ file }: { file: string }): boolean => file === draft.locate(name);
    const output = (await read(later, 'outputs')).find(isOurs);
    if (!output?.class || output.verdict === null) {
      const known = (await read(subject, 'classRows.value')).join(', ');
      throw new Refusal(
        `The output has no known verdict${output?.verdict ? ` (${output.shown ?? `"${output.verdict}"`})` : ''}`,
        `Run the validator again, and ask for one of: ${known}.`,
      );
    }
    if (options.verdict !== undefined && normalized(options.verdict) !== normalized(output.verdict))
      throw new Refusal(`The output says ${output.verdict}, and --verdict says ${options.verdict}`);
    if (options.exitCode && output.class === 'clear')
      throw new Refusal(
        `The output says ${output.verdict}, and its command exited with ${options.exitCode}`,
        'Nothing was recorded. Run it again.',
      );
    if (normalized(output.verdict) === SKIPPED)
      throw new Refusal(
        `The output says that ${validator} was skipped, so it does not count as a run`,
        'Run it, or use `agency validators skip`.',
      );
    await logRun(session, validator, output, options);
    const problem = (await read(later, 'brokenOutputs')).find(isOurs)?.problem;
    const isKnown = (await read(subject, 'knownValidators')).includes(validator);
    const warnings = [
      ...(isKnown
        ? []
        : [`${validator} is not in the validator matrix, so it does not count toward a required validator.`]),
      ...(problem === undefined ? [] : [`The output is recorded, but ${problem}.`]),
      ...(output.class !== 'blocking'
        ? []
        : options.resolution
          ? [UNCONFIRMED]
          : ['This verdict blocks. Run it again after the fix, or use `agency validators resolve`.']),
    ];
    return recorded(subject, validator, output.verdict, output.file, warnings);
  });
}

/** Logs what was done about the findings of a validator's latest run. */
export function recordResolution(typed: string, options: RecordOptions): Promise<RecordedRun> {
  required(options.resolution, '--resolution');
  return editActive(options, async (session) => {
    const { subject } = session;
    const validator = await validatorNamed(typed, subject);
    const run = (await read(subject, 'latestRuns')).find((each) => each.validator === validator);
    if (!run) throw new Refusal(`${validator} has no run to resolve`);
    await logRun(session, validator, run.output, options);
    const runs = await read(session.afterwards(), 'latestRuns');
    if (!runs.some((each) => each.validator === validator && each.resolved))
      throw new Refusal(`"${options.resolution ?? ''}" resolves nothing`, 'Say what was done about the findings.');
    const warnings = run.output.class === 'blocking' ? [UNCONFIRMED] : [];
    return recorded(subject, validator, run.output.verdict ?? '', run.output.file, warnings);
  });
}

/** Logs that a validator is skipped. One that is needed must have its waiver. */
export function recordSkip(typed: string, options: SubjectOptions & { reason?: string }): Promise<RecordedRun> {
  const reason = asInline(required(options.reason, '--reason')).replaceAll('"', "'");
  return editActive(options, async (session) => {
    const { subject } = session;
    const validator = await validatorNamed(typed, subject, true);
    await logEntry(session, await render(subject, 'skip', { validator, reason, time: timestamp() }));
    const needed = await read(session.afterwards(), 'neededValidators');
    const unwaived = needed.find(({ key, waived, recommended }) => key === validator && !waived && !recommended);
    if (unwaived)
      throw new Refusal(
        `${validator} is needed for ${unwaived.because}, and nothing waives it`,
        `Run it, or ask the user and record their waiver first: \`agency scope waive ${validator} --reason TEXT\`.`,
      );
    await refuseIfWorse(session, ['slot-language'], 'This entry would fail the gate');
    return recorded(subject, validator, SKIPPED, null);
  });
}
