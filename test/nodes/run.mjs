// Installs the packed tarball, and runs the README's commands and the hook under each supported Node.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { assertReadmeTranscripts } from '../support/readme.mjs';
import { Project, REPOSITORY } from '../support/project.mjs';
import { installNode, installTarball } from '../support/tarball.mjs';

const { engines } = JSON.parse(fs.readFileSync(path.join(REPOSITORY, 'package.json'), 'utf8'));
const VERSIONS = [`${/\d+\.\d+/.exec(engines.node)[0]}.0`, '22', '24'];

function tryUnder(node, cli) {
  assertReadmeTranscripts({ node, cli });

  const example = new Project().withExample('medium-marketing-failing');
  try {
    const call = { hook_event_name: 'PreToolUse', tool_name: 'Bash', tool_input: { command: 'git push --force' } };
    assert.match(example.run(['hook'], { node, cli, input: JSON.stringify(call) }).stdout, /"ask".*git-force-push/);
  } finally {
    example.dispose();
  }
}

const shelf = new Project();
try {
  const cli = installTarball(shelf);
  for (const version of VERSIONS) {
    const node = installNode(shelf, version);
    tryUnder(node, cli);
    console.log(`The tarball works under Node ${execFileSync(node, ['--version'], { encoding: 'utf8' }).trim()}`);
  }
} finally {
  shelf.dispose();
}
