// The proofs that a new engagement declares.
import { subjectAt, type Subject } from '../../../engine/subject.js';
import { proofsIn } from '../../../facts/proofs.js';
import { textOf } from '../../../facts/values.js';
import { UsageError } from '../../../support/errors.js';
import { findProgram } from '../../../support/programs.js';
import { demand, read } from '../contract.js';

/** The reason for a setting that came from a flag. */
export const GIVEN = 'it was given';

export interface ProofChoice {
  name: string;
  /** The command. */
  value: string;
  reason: string;
}

export interface ProofFlags {
  /** Each as `NAME=COMMAND`. */
  proof?: readonly string[];
  /** Look for the project's test command. On unless false. */
  findProof?: boolean;
}

function typedProof(typed: string): ProofChoice {
  const [, key, run = ''] = /^\s*([^=\s]+)=([^]*)/.exec(typed) ?? [];
  if (key === undefined)
    throw new UsageError(`--proof "${typed}" has no name`, 'Write it as NAME=COMMAND, such as tests="npm test".');
  const [{ name = null, problem = null } = {}] = proofsIn({ value: { [key]: run } });
  if (problem !== null) throw new UsageError(`--proof ${key} cannot be run: ${textOf(problem)}`);
  return { name: textOf(name), value: run.trim(), reason: GIVEN };
}

/** The proofs from --proof, plus the project's test command if not among them. `subject` is an empty engagement. */
export async function proofsFor(
  { proof = [], findProof }: ProofFlags,
  domain: string,
  subject: Subject,
): Promise<ProofChoice[]> {
  const given = proof.map(typedProof);
  if (given.length > 0) await demand(subject, 'proofsKey');
  const twice = given.find(({ name }, at) => given.findIndex((other) => other.name === name) !== at);
  if (twice) throw new UsageError(`--proof names ${twice.name} twice`, 'Give each command a name of its own.');
  const { env } = subject.facts.context;
  const found =
    findProof === false ? null : await read(subjectAt(subject, { env }, { input: { domain } }), 'suggestedProof');
  if (!found || given.some(({ name }) => name === found.name)) return given;
  const [program = ''] = found.value.split(' ');
  const caveat = findProgram(program, env) === undefined ? `, but ${program} is not on the PATH` : '';
  return [{ ...found, reason: found.reason + caveat }, ...given];
}
