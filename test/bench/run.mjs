// Times commands against `node -e 0`, taking turns so that the load of the machine falls on all alike.
import { spawnSync } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { scenarios } from './scenarios.mjs';

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '21' },
    only: { type: 'string', default: '' },
    // Node's own start-up, the baseline, can depend on variables such as NODE_EXTRA_CA_CERTS.
    'inherit-env': { type: 'boolean' },
    // A shell command, run in the project of each engagement.
    compare: { type: 'string', multiple: true, default: [] },
  },
});

function run({ name, command: [program, ...args], project, input, exit }, env = {}) {
  const start = performance.now();
  const result = spawnSync(program, args, {
    cwd: project.root,
    env: { ...(values['inherit-env'] && process.env), ...project.env, PATH: process.env.PATH, ...env },
    input,
    maxBuffer: 2 ** 30,
  });
  if (exit !== undefined && result.status !== exit)
    throw new Error(`${name} exited with ${result.status}: ${result.stderr}${result.stdout}`);
  return { ms: performance.now() - start, stderr: String(result.stderr) };
}

function peakMegabytes(row) {
  if (row.command?.[0] !== process.execPath) return '';
  const { stderr } = run(row, { NODE_OPTIONS: `--require "${path.join(import.meta.dirname, 'peak-memory.cjs')}"` });
  return Math.round(Number(/peak (\d+)/.exec(stderr)[1]) / 1024);
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

const all = scenarios();
const chosen = all.filter(({ name }) => name.includes(values.only));
const others = values.compare.flatMap((line) =>
  chosen
    .filter(({ comparable }) => comparable)
    .map(({ name, project }) => ({ name: `${line} (as ${name})`, project, command: ['sh', '-c', line] })),
);
const rows = [
  { name: 'node -e 0', project: all[0].project, command: [process.execPath, '-e', '0'] },
  ...chosen,
  ...others,
];

try {
  const times = rows.map(() => []);
  for (let round = 0; round < Number(values.runs); round += 1) {
    for (const [at, row] of rows.entries())
      if (round < (row.runs ?? Infinity)) times[at].push(row.measure ? await row.measure() : run(row).ms);
  }
  const baseline = median(times[0]);
  console.log(
    `${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}; medians of up to ${values.runs} runs`,
  );
  const describe = (row, ms) => ({
    ms: Math.round(ms),
    ratio: Number((ms / baseline).toFixed(2)),
    target: row.target ?? '',
    'peak MB': peakMegabytes(row),
  });
  console.table(Object.fromEntries(rows.map((row, at) => [row.name, describe(row, median(times[at]))])));
} finally {
  for (const { project } of all) project.dispose();
}
