#!/usr/bin/env node
// Starts the bundled CLI from V8's code cache, which spares compiling it on every call.
// Under another version of Node, V8 refuses the cache and compiles as usual.
const { readFileSync } = require('node:fs');
const { Script } = require('node:vm');

function load() {
  const filename = `${__dirname}/bundle.js`;
  let cachedData;
  try {
    cachedData = readFileSync(`${__dirname}/bundle.cache`);
  } catch {
    // The build runs the bundle once without a cache, to make it.
  }
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, __dirname);
  return { script, main: bundle.exports.main };
}

if (require.main === module) load().main(process.argv.slice(2));
else module.exports = load;
