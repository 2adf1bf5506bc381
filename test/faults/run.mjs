// Kills each writing command at random points, and makes its writes fail. `--seed N` gives other points.
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { COMMANDS } from './commands.mjs';
import { rehearse } from './trial.mjs';

const { values } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, only: { type: 'string', default: '' } },
});
const PLAN = [...Array(5).fill('kill'), 'fail', 'fail'];
const totals = { kill: 0, fail: 0, faults: 0 };

for (const [at, command] of COMMANDS.entries()) {
  if (!command[1].join(' ').includes(values.only)) continue;
  const { trial, dispose } = rehearse(command);
  const shares = fc.sample(fc.noBias(fc.nat(999)), { seed: Number(values.seed) * 1000 + at, numRuns: PLAN.length });
  for (const [turn, how] of PLAN.entries()) {
    totals[how] += 1;
    try {
      trial(shares[turn] / 1000, how);
    } catch (error) {
      totals.faults += 1;
      console.log(error.message, error.actual);
    }
  }
  dispose();
}
console.log(`${totals.kill} kills and ${totals.fail} failed writes: ${totals.faults} faults`);
process.exitCode = totals.faults === 0 ? 0 : 1;
