// Times the installed tarball under each Node. A command and its baseline take turns, so that the machine's load falls on both.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Project, REPOSITORY } from '../support/project.mjs';
import { installInto, installNode, installTarball } from '../support/tarball.mjs';
import { disposeProjects } from './projects.mjs';
import { scenarios } from './scenarios.mjs';

const FIRST_RELEASE = '8a349d0';
const PEERS = { openspec: '@fission-ai/openspec@1.13.2', 'cc-safety-net': 'cc-safety-net@2.4.5' };
const BASELINE_RUNS = 5;

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '11' },
    nodes: { type: 'string', default: '20,22,24' },
    only: { type: 'string' },
  },
});

function run({ command, project: open, input, exit }, env = {}) {
  const [program, ...args] = typeof command === 'function' ? command() : command;
  const project = open();
  const options = {
    cwd: project.root,
    env: { ...project.env, OPENSPEC_TELEMETRY: '0', ...env },
    input: input?.(project),
    maxBuffer: 2 ** 30,
  };
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, options);
  const ms = performance.now() - start;
  if (exit === undefined ? status > 1 : status !== exit)
    throw new Error(`${args.join(' ')} exited with ${status}: ${stderr}${stdout.subarray(0, 2000)}`);
  return { ms, stderr: String(stderr) };
}

const time = async (row) => (row.measure ? row.measure(row.project()) : run(row).ms);
const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

/** The sum over all of its Node processes. This run also fills the caches, as any earlier call would have. */
function peakMegabytes(row) {
  if (!row.command) return '';
  const { stderr } = run(row, { NODE_OPTIONS: `--require "${path.join(import.meta.dirname, 'peak-memory.cjs')}"` });
  const peaks = [...stderr.matchAll(/peak (\d+)/g)].map(([, kilobytes]) => Number(kilobytes));
  return Math.round(peaks.reduce((sum, peak) => sum + peak) / 1024);
}

async function measure(row, node) {
  const over = row.over ?? { project: row.project, command: [node, '-e', '0'], exit: 0 };
  const peak = peakMegabytes(row);
  await time(over);
  const [own, baseline] = [[], []];
  const runs = Math.min(row.runs ?? Infinity, Number(values.runs));
  for (let round = 0; round < Math.max(runs, BASELINE_RUNS); round += 1) {
    if (round < runs) own.push(await time(row));
    baseline.push(await time(over));
  }
  const ratio = Number((median(own) / median(baseline)).toFixed(2));
  return {
    ms: Math.round(median(own)),
    'baseline ms': Math.round(median(baseline)),
    ratio,
    target: row.target ?? '',
    'peak MB': peak,
  };
}

const shelf = new Project();
const installed = (name, spec) =>
  fs.existsSync(shelf.path(name)) ? shelf.path(`${name}/node_modules`) : installInto(shelf.path(name), spec);
const peer = (name) => fs.realpathSync(path.join(installed(name, PEERS[name]), '.bin', name));
const released = () =>
  path.join(installed('released', `git+file://${REPOSITORY}#${FIRST_RELEASE}`), 'agency/dist/cli.js');

try {
  const cli = installTarball(shelf);
  for (const version of values.nodes.split(',')) {
    const node = installNode(shelf, version);
    const { withTargets, others } = scenarios({ node, cli, peer, released });
    const rows = Object.entries(values.only === undefined ? withTargets : { ...withTargets, ...others });
    const table = {};
    for (const [name, row] of rows) if (name.includes(values.only ?? '')) table[name] = await measure(row, node);
    console.log(`Node ${version}, on ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
    console.table(table);
  }
} finally {
  disposeProjects();
  shelf.dispose();
}
