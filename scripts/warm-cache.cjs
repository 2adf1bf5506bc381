// V8 caches only the functions that have run, so the caches are taken after some typical calls.
const fs = require('node:fs');
const path = require('node:path');
const { load, scripts } = require('../dist/cli.js');

async function warm() {
  const { main } = load('main');
  for (const example of fs.readdirSync('examples', { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
    await main(['check', path.join('examples', example.name)]);
    await main(['check', path.join('examples', example.name), '--json']);
  }
  load('yaml').parse('a: [b, "c"] # d\ne:\n- f\n');
  load('unbash').parse('a "$b" | c && d <<E\nE\n');
  for (const [filename, script] of scripts) fs.writeFileSync(`${filename}.cache`, script.createCachedData());
  process.exitCode = 0;
}

warm();
