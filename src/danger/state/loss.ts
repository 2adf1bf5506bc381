import { patternOf } from '../../support/patterns.js';
import type { Operation, ShellState } from '../operations.js';
import type { Danger } from '../schema.js';
import { deletionBy } from './deleters.js';
import { discardBy } from './discards.js';
import { impactOf } from './files.js';
import { Unknown, type Machine } from './machine.js';

// These leave every branch with the commits that it had.
const KEEPS_BRANCHES = /^git (checkout|switch|pull|push|worktree)\b(?!.* -[BC]\b)/;

function requireKnownState({ earlier, isElsewhere }: ShellState, { patterns }: Machine, alsoHarmless?: RegExp): void {
  if (isElsewhere) throw new Unknown('it runs on another machine, or in a container');
  const changing = earlier.find((each) => !patternOf(patterns.quiet).test(each) && !alsoHarmless?.test(each));
  if (changing !== undefined) throw new Unknown(`\`${changing.split(' ').slice(0, 2).join(' ')}\` runs before it`);
}

function lossNow(
  state: Danger['state'],
  operation: Operation,
  shell: ShellState,
  machine: Machine,
): string | undefined {
  if (operation.type !== 'command' && operation.type !== 'call') return undefined;
  if (state === 'git' && operation.type === 'command') {
    const isRedirected = operation.settings.some((setting) => /^GIT_(DIR|WORK_TREE)=/.test(setting));
    const discard = discardBy(
      operation.args,
      isRedirected ? null : shell.folder,
      operation.fedBy !== undefined,
      machine,
    );
    if (discard) requireKnownState(shell, machine, discard.subcommand === 'branch' ? KEEPS_BRANCHES : undefined);
    return discard?.lost();
  }
  const deletion = deletionBy(operation);
  // A single file named by a variable is usually the command's own temporary file.
  const paths = deletion.paths.filter((each) => deletion.isRecursive || !/^\$(?!\{?HOME)[\w{}]+$/.test(each));
  const impact = impactOf({ ...deletion, paths }, shell.folder, machine);
  const loss = impact.certain ?? (shell.isElsewhere ? undefined : impact.lost());
  if (loss === undefined && impact.dependsOnState) requireKnownState(shell, machine);
  return loss;
}

/**
 * Describes what an operation would destroy if it ran now, as the end of a sentence; undefined if nothing.
 * An unknown outcome is reported only if `reportsUnknown`, since script files use many run-time values.
 */
export function lossBy(
  state: Danger['state'],
  operation: Operation,
  shell: ShellState,
  machine: Machine,
  reportsUnknown: boolean,
): string | undefined {
  try {
    return lossNow(state, operation, shell, machine);
  } catch (error) {
    if (!(error instanceof Unknown)) throw error;
    return reportsUnknown ? `may lose work that cannot be seen beforehand: ${error.message}` : undefined;
  }
}
