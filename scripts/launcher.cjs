#!/usr/bin/env node
// Starts the bundled CLI. The first run under each Node keeps V8's compiled code, which spares the later runs compiling it.
const fs = require('node:fs');
const { Script } = require('node:vm');

const args = process.argv.slice(2);
const exported = new Map();
const uncached = new Map();

/** Beside the bundles, or in the user's cache folder if the install is read-only. */
function cacheFolder() {
  const { AGENCY_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  if (AGENCY_CACHE === 'off') return undefined;
  try {
    fs.accessSync(`${__dirname}/bundles`, fs.constants.W_OK);
    return `${__dirname}/bundles`;
  } catch {
    const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && `${HOME}/.cache`);
    return AGENCY_CACHE || (base && `${base}/agency`);
  }
}

// V8 accepts the cache of a neighbouring Node release, or of another source of the same length, so the name holds both.
// It holds the command too, since V8 keeps only the functions that have run.
function cacheFileOf(name, filename) {
  const folder = cacheFolder();
  const command = /^[a-z-]{1,20}$/.exec(args[0] ?? 'tui')?.[0] ?? 'other';
  const { version, platform, arch } = process;
  return folder && `${folder}/${name}-${command}-${fs.statSync(filename).ctimeMs}-${version}-${platform}-${arch}.cache`;
}

/** An upgrade leaves the old files in the user's cache folder, so those unused for a month are removed. */
function removeOldCaches(folder) {
  const isOld = (file) => Date.now() - fs.statSync(file).atimeMs > 30 * 24 * 3600 * 1000;
  for (const name of fs.readdirSync(folder))
    if (/-v\d.*\.cache$/.test(name) && isOld(`${folder}/${name}`)) fs.rmSync(`${folder}/${name}`);
}

function saveCache(script, cacheFile) {
  const folder = require('node:path').dirname(cacheFile);
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(`${cacheFile}.${process.pid}`, script.createCachedData());
    fs.renameSync(`${cacheFile}.${process.pid}`, cacheFile);
    removeOldCaches(folder);
  } catch {
    // Without a cache the next run is only slower.
  }
}

function compile(name) {
  const filename = `${__dirname}/bundles/${name}.js`;
  const cacheFile = cacheFileOf(name, filename);
  let cachedData;
  try {
    cachedData = fs.readFileSync(cacheFile);
  } catch {
    // V8 then compiles as usual.
  }
  const script = new Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData });
  if (cacheFile && script.cachedDataRejected !== false) uncached.set(cacheFile, script);
  return script;
}

// A wrong call or a call for help runs too little of the program to be worth keeping.
process.once('exit', (code) => code !== 2 && !args.includes('--help') && uncached.forEach(saveCache));

function load(name) {
  if (!exported.has(name)) {
    const bundle = { exports: {} };
    compile(name).runInThisContext()(bundle, bundle.exports, requireForBundle, __dirname);
    exported.set(name, bundle.exports);
  }
  return exported.get(name);
}

function requireForBundle(name) {
  if (name === '#tui') return import('./bundles/tui/open.mjs');
  return name.startsWith('#') ? load(name.slice(1)) : require(name);
}

const [isHookCall, host] = /^hook(?: --json| --host (codex|gemini|cursor|copilot))?$/.exec(args.join(' ')) ?? [];

// Once nothing is left to do, exiting spares taking the heap apart.
const exitWhenIdle = () => process.once('beforeExit', () => process.exit());

/** A host lets the call through when its hook fails, so a hook that cannot load still answers. */
function answerWithoutBundle(error) {
  const reason = `agency: The hook could not start, so nothing was judged: ${error.message}. Install agency again.`;
  // The command that `setup` gives these hosts has an answer of its own for a failure.
  if (host) throw error;
  let call = {};
  try {
    call = { ...JSON.parse(fs.readFileSync(0, 'utf8')) };
  } catch {
    // A call that cannot be read is asked about too.
  }
  if (call.stop_hook_active === true || call.loop_count > 0) return;
  if (/^SessionStart$/i.test(call.hook_event_name)) return console.log(JSON.stringify({ systemMessage: reason }));
  const answer = /Stop$/.test(call.hook_event_name)
    ? { decision: 'block', reason }
    : {
        hookSpecificOutput: {
          hookEventName: 'PreToolUse',
          permissionDecision: 'ask',
          permissionDecisionReason: reason,
        },
      };
  console.log(JSON.stringify(answer));
}

async function start() {
  await (isHookCall ? load('hook').main(undefined, host) : load(args[0] === 'check' ? 'check' : 'main').main(args));
}

start().then(exitWhenIdle, isHookCall ? answerWithoutBundle : undefined);
