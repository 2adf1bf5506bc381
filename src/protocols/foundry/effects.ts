import { commitToBranch, ensureBranch } from '../../facts/git/branch.js';
import { isCommit } from '../../facts/git/change.js';
import { Repository } from '../../facts/git/repository.js';
import { Refusal } from '../../support/errors.js';
import type { Effects } from '../../workflow/move.js';
import { read } from './contract.js';
import { draftEvent } from './ledger.js';
import { fileOf, log } from './task.js';

export const effects: Effects = {
  async after(session, { from, to, by }) {
    const { subject, draft } = session;
    await draftEvent(session, from, { agent: 'agency', type: 'deterministic', detail: `${from} → ${to}` });
    // Clear the role: it applies to one stage's agent, and would block the next.
    draft.write(await fileOf(subject, 'stamp'), null);
    const { branch, from: stages, testsFrom, testsMessage } = await read(subject, 'snapshot');
    if (by === 'reject' || !stages.includes(from)) return [];

    const repository = Repository.around(subject.root, subject.facts.context.env);
    if (!repository || !(await isCommit(repository, 'HEAD')))
      throw new Refusal(
        `The snapshot branch ${branch} needs a git repository with a commit`,
        'Commit the project as it is, and try again.',
      );
    await ensureBranch(repository, branch);
    if (from === testsFrom)
      await commitToBranch(repository, branch, await read(subject, 'testFiles.file'), testsMessage);
    log(session, 'SNAPSHOT', branch);
    return [];
  },
};
