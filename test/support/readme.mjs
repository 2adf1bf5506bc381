import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { Project, REPOSITORY } from './project.mjs';

const copyOf = (example) => {
  const work = new Project();
  fs.cpSync(path.join(REPOSITORY, 'examples', example), work.root, { recursive: true });
  return work;
};

const withFailingTest = () =>
  new Project({
    'package.json': JSON.stringify({ scripts: { test: 'node --test' } }),
    'add.test.js': "require('node:test')('adds two numbers', () => require('node:assert').equal(1 - 2, 3));\n",
  })
    .init()
    .fake('npm', 'exec node --test');

const withFalseTick = () =>
  copyOf('openspec-loan-renewals').init().replace('openspec/changes/add-renewals/tasks.md', '[ ]', '[x]');

// The new pack is no part of the engagement's work.
const empty = () => new Project().init().append('.git/info/exclude', 'rulepacks\n');

/** The projects that the README's transcripts run in, in order, each with the exit codes of its commands. */
const SCENES = [
  { make: () => copyOf('small-dev-false-claim'), exits: [1] },
  { make: withFailingTest, exits: [0, 1] },
  { make: withFalseTick, exits: [1] },
  { make: empty, exits: [0, 0, 0, 0, 0] },
];

/** Each `$ agency` line of the README, with the lines that it is shown to print. */
function readmeCalls() {
  const readme = fs.readFileSync(path.join(REPOSITORY, 'README.md'), 'utf8');
  return [...readme.matchAll(/^\$ agency (.*)\n((?:(?!\$ |```).*\n)*)/gm)].map(([, line, shown]) => ({
    args: line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', '')),
    shown: shown.split('\n').filter((each) => each !== '…'),
  }));
}

/** Runs every transcript of the README with the given `cli` and `node`, and throws where the result differs. */
export function assertReadmeTranscripts(program) {
  const calls = readmeCalls();
  assert.equal(calls.length, SCENES.flatMap(({ exits }) => exits).length, 'each command of the README needs a scene');
  for (const { make, exits } of SCENES) {
    const work = make();
    try {
      for (const expected of exits) {
        const { args, shown } = calls.shift();
        const { exit, stdout, stderr } = work.run(args, program);
        const transcript = `agency ${args.join(' ')}\n${stdout}${stderr}`;
        assert.equal(exit, expected, transcript);
        if (expected === 0) assert.equal(stderr, '', transcript);
        for (const line of shown) assert.ok(stdout.includes(line), `"${line}" is missing from ${transcript}`);
      }
    } finally {
      work.dispose();
    }
  }
}
