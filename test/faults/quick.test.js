import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { COMMANDS } from './commands.mjs';
import { rehearse } from './trial.mjs';

const SOME = ['init Fix a bug', 'verdict reject', 'abort', 'foundry start', 'approve', 'guardrail design'];

test.each(SOME)('%s loses nothing to a kill or a full disk, and the next run recovers', (start) => {
  const { trial, dispose } = rehearse(COMMANDS.find(([, args]) => args.join(' ').startsWith(start)));
  onTestFinished(dispose);
  for (const [turn, share] of fc.sample(fc.noBias(fc.nat(999)), 3).entries())
    expect(() => trial(share / 1000, turn === 0 ? 'fail' : 'kill')).not.toThrow();
});

test.each(['verdict accept', 'verdict reject'])('%s recovers from a full disk during its last writes', (start) => {
  const { trial, dispose } = rehearse(COMMANDS.find(([, args]) => args.join(' ').startsWith(start)));
  onTestFinished(dispose);
  for (const share of [0.7, 0.75, 0.8, 0.85, 0.9]) expect(() => trial(share, 'fail')).not.toThrow();
});
