import { refuseFor } from '../../../engine/editing.js';
import { Refusal } from '../../../support/errors.js';
import { failuresOfListed, openVersion, read } from '../contract.js';
import { generateDesign } from '../design.js';
import { dispatch, moveOn, untilAccepted, type Run } from './context.js';

async function gatherRequirements(run: Run): Promise<void> {
  const due = await read(await openVersion(run.options), 'requirementsDue');
  const refuseIfAbsent = async (): Promise<void> => {
    const subject = await openVersion({ ...run.options, mode: 'ready' });
    refuseFor(
      await failuresOfListed(subject, ['requirements']),
      'The requirements have not been recorded',
      'Then run this again.',
    );
  };
  if (due === 'user') await refuseIfAbsent();
  if (due !== 'agent') return;
  await untilAccepted(run, async (fault) => {
    run.tell('The analyst works out the requirements');
    await dispatch(run, { role: 'analyst', template: 'analyst', fault });
    await refuseIfAbsent();
  });
}

/** The architect runs unless there is a valid design that nobody has asked to change. */
export async function design(run: Run): Promise<void> {
  await gatherRequirements(run);
  const subject = await openVersion({ ...run.options, mode: 'ready' });
  const [request, before] = [await read(subject, 'openRequest'), await read(subject, 'designHash')];
  const isValid = (await failuresOfListed(subject, (await read(subject, 'designing')).checks)).length === 0;
  if (request !== null || !isValid)
    await untilAccepted(run, async (fault) => {
      run.tell('The architect writes the design');
      await dispatch(run, { role: 'architect', template: 'architect', request, fault });
      const written = await openVersion({ ...run.options, mode: 'ready' });
      refuseFor(
        await failuresOfListed(written, (await read(written, 'designing')).checks),
        'The design is not valid',
        'Fix it, or run this again.',
      );
      if (request !== null && (await read(written, 'designHash')) === before)
        throw new Refusal('The design is still the one that was rejected');
    });
  for (const warning of (await generateDesign(run.options)).warnings) run.warnings.add(warning);
  await moveOn(run);
}
