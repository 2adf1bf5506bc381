import { subjectAt, type Subject, type SubjectOptions } from '../../../engine/subject.js';
import type { Row } from '../../../facts/values.js';
import { oneOf } from '../../../support/arguments.js';
import { Refusal } from '../../../support/errors.js';
import { read } from '../contract.js';
import { GIVEN, proofsFor, type ProofChoice, type ProofFlags } from './proofs.js';

export interface Brief extends ProofFlags {
  name?: string;
  /** The primary domain, and perhaps a secondary. */
  domain?: readonly string[];
  size?: string;
  uxHeavy?: string;
  /** `none` stands for no tool. */
  tools?: readonly string[];
  deliverable?: readonly string[];
  doneWhen?: readonly string[];
  outOfScope?: readonly string[];
  reviewMode?: string;
}

export interface Choice<T = string> {
  value: T;
  reason: string;
}

export interface Settings {
  domain: Choice;
  secondary: Choice | null;
  ux_heavy: Choice;
  size: Choice;
  tools: Choice<string[]>;
  proofs: ProofChoice[];
  suggested_size: Choice;
  vague: { text: string; reason: string }[];
}

const MOST_DOMAINS = 2;

const withInput = (subject: Subject, options: SubjectOptions, input: Row): Subject =>
  subjectAt(subject, options, { input });

/** The domains from --domain, or else those inferred from the brief, the primary first. */
export async function domainsFor(
  brief: string,
  given: Brief['domain'],
  subject: Subject,
  options: SubjectOptions,
): Promise<Choice[]> {
  const known = await read(subject, 'domains');
  const tooMany = (names: string[]): Refusal =>
    new Refusal(
      `An engagement has at most two domains, and this has ${names.join(', ')}`,
      'Split it in two, or choose with --domain.',
    );
  if (given?.length) {
    const names = [...new Set(given.map((name) => oneOf(name, known, '--domain')))];
    if (names.length > MOST_DOMAINS) throw tooMany(names);
    return names.map((value) => ({ value, reason: GIVEN }));
  }
  const withBrief = withInput(subject, options, { brief });
  const foreign = await read(withBrief, 'foreignSign');
  if (foreign !== null)
    throw new Refusal(
      `The brief says "${foreign}", which does not look like work for an engagement`,
      'To start one anyway, give --domain.',
    );
  const candidates = await read(withBrief, 'suggestedDomains');
  const firstAt = (words: string[]): number => Math.min(...words.map((word) => brief.indexOf(word)));
  const named = candidates.filter((each) => each.named.length > 0).sort((a, b) => firstAt(a.named) - firstAt(b.named));
  if (named.length > MOST_DOMAINS) throw tooMany(named.map(({ key }) => key));
  const hinted = candidates
    .sort((a, b) => b.words.length - a.words.length || firstAt(a.words) - firstAt(b.words))
    .slice(0, 1);
  const ofProject = candidates.length === 0 ? await read(subject, 'projectDomain') : null;
  if (ofProject) return [ofProject];
  return (named.length > 0 ? named : hinted).map(({ key, words }) => ({
    value: key,
    reason: `the brief says "${words.slice(0, 3).join('", "')}"`,
  }));
}

/** Each setting as it was given, or else as the pack suggests it. `subject` is an empty engagement. */
export async function settingsFor(
  brief: string,
  given: Brief,
  [domain, secondary]: [Choice, ...Choice[]],
  subject: Subject,
  options: SubjectOptions,
): Promise<Settings> {
  const chosen = async (
    typed: string | undefined,
    levels: 'uxRows' | 'tierRows',
    flag: string,
  ): Promise<Choice | undefined> =>
    typed === undefined
      ? undefined
      : {
          value: oneOf(
            typed,
            (await read(subject, levels)).map(({ key }) => key),
            flag,
          ),
          reason: GIVEN,
        };
  const ux = await chosen(given.uxHeavy, 'uxRows', '--ux-heavy');
  const items = [...(given.doneWhen ?? []), ...(given.deliverable ?? [])];
  const text = [brief, ...(given.deliverable ?? [])].join('\n');
  const withBrief = withInput(subject, options, {
    brief: text,
    items,
    domain: domain.value,
    secondary: secondary?.value ?? null,
    ux: ux?.value ?? null,
  });
  const suggestedSize = await read(withBrief, 'suggestedSize');
  const suggestedTools = await read(withBrief, 'suggestedTools');
  const toolNames = Object.entries(await read(subject, 'tools')).flatMap(([name, { aliases = [] }]) => [
    name,
    ...aliases,
  ]);
  const tools = given.tools
    ?.filter((name) => name.toLowerCase() !== 'none')
    .map((name) => oneOf(name, toolNames, '--tools'));
  return {
    domain,
    secondary: secondary ?? null,
    ux_heavy: ux ?? (await read(withBrief, 'suggestedUx')),
    size: (await chosen(given.size, 'tierRows', '--size')) ?? suggestedSize,
    tools: tools
      ? { value: [...new Set(tools)], reason: GIVEN }
      : {
          value: suggestedTools.map(({ value }) => value),
          reason: suggestedTools.map(({ reason }) => reason).join('; ') || 'nothing calls for one',
        },
    proofs: await proofsFor(given, domain.value, subject),
    suggested_size: suggestedSize,
    vague: await read(withBrief, 'vagueCriteria'),
  };
}
