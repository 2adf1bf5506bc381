// V8 caches only the functions that have run, so the cache is taken after some typical calls.
const fs = require('node:fs');
const path = require('node:path');
const load = require('../dist/cli.js');

async function warm() {
  const { script, main } = load();
  for (const example of fs.readdirSync('examples', { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
    await main(['check', path.join('examples', example.name)]);
    await main(['check', path.join('examples', example.name), '--json']);
  }
  fs.writeFileSync('dist/bundle.cache', script.createCachedData());
  process.exitCode = 0;
}

warm();
