import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { escapeNonAscii } from '../dist/lib/support/ascii.js';
import { noticesFor } from './notices.mjs';

// Parts of libraries that this program never reaches, and that would only slow its start.
const UNUSED = {
  // Ink uses it only under React's developer tools.
  'react-devtools-core': '',
  // gray-matter is given `yaml` as its engine.
  'js-yaml': 'exports.safeLoad = exports.safeDump = unused;',
  'section-matter': 'module.exports = unused;',
  // The engine resolves and remembers facts itself.
  'jsonpath-plus': 'exports.JSONPath = unused;',
  'hash-it': 'module.exports = unused;',
  // markdown-it is used for blocks only.
  entities: 'exports.decodeHTMLStrict = unused;',
  'linkify-it': 'exports.LinkifyIt = class {};',
  mdurl: '',
  'uc.micro': '',
  'punycode.js': '',
};

/** Libraries that only some runs need. Each is a file of its own, read when it is first required. */
const LATE = [
  'yaml',
  'zod/v3',
  'unbash',
  'fast-glob',
  'picomatch',
  'jsonc-parser',
  'fast-xml-parser',
  'jsep',
  'markdown-it',
  'json-rules-engine',
];

const leaveOutUnused = {
  name: 'leave-out-unused',
  setup(plugin) {
    const filter = new RegExp(`^(${Object.keys(UNUSED).join('|')})$`);
    plugin.onResolve({ filter }, ({ path }) => ({ path, namespace: 'unused' }));
    plugin.onLoad({ filter, namespace: 'unused' }, ({ path }) => ({
      contents: `function unused() { throw new Error('${path} is left out of the bundle'); }\n${UNUSED[path] || 'exports.unused = unused;'}`,
    }));
  },
};

const bundleNameOf = (library) => library.split('/')[0];

const leaveToLauncher = (libraries) => ({
  name: 'leave-to-launcher',
  setup(plugin) {
    plugin.onResolve({ filter: new RegExp(`^(${libraries.join('|')})$`) }, ({ path }) => ({
      path: `#${bundleNameOf(path)}`,
      external: true,
    }));
  },
});

const useLaunchersRequire = {
  name: 'use-launchers-require',
  setup(plugin) {
    plugin.onLoad({ filter: /support.libraries\.ts$/ }, ({ path }) => ({
      contents: fs.readFileSync(path, 'utf8').replace(/^const require = .*/m, ''),
      loader: 'ts',
    }));
  },
};

// esbuild would copy every property of such a module for each file that imports it.
const shareNodeModules = {
  name: 'share-node-modules',
  setup(plugin) {
    plugin.onResolve({ filter: /^node:(fs|path|os)$/ }, ({ path, importer, namespace }) =>
      namespace === 'file' && /\.ts$/.test(importer) ? { path, namespace: 'shared' } : { external: true },
    );
    plugin.onLoad({ filter: /./, namespace: 'shared' }, ({ path }) => ({
      contents: `export default require('${path}');`,
    }));
  },
};

const leaveOutChecklist = {
  name: 'leave-out-checklist',
  setup(plugin) {
    plugin.onResolve({ filter: /tui.open\.js$/ }, () => ({ path: 'tui', namespace: 'checklist' }));
    plugin.onResolve({ filter: /^#tui$/ }, () => ({ external: true }));
    plugin.onLoad({ filter: /./, namespace: 'checklist' }, () => ({
      contents: `export const openChecklist = async (...args) => (await require('#tui')).openChecklist(...args);`,
    }));
  },
};

/** Ink awaits at its top level, so the checklist has to be an ES module. */
function bundleChecklist(outdir) {
  return build({
    entryPoints: ['src/tui/open.tsx'],
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    metafile: true,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    minify: !process.env.AGENCY_READABLE_BUNDLE,
    mainFields: ['module', 'main'],
    define: { 'process.env.NODE_ENV': '"production"', 'process.env.DEV': '"false"' },
    banner: {
      js: `import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);`,
    },
    plugins: [leaveOutUnused],
    logLevel: 'error',
  });
}

/** Writes one function of (module, exports, require, __dirname), which launcher.cjs calls. */
async function bundle(entry, outfile, late) {
  const result = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    supported: { 'dynamic-import': false },
    minify: !process.env.AGENCY_READABLE_BUNDLE,
    // The ES builds of libraries can be pruned.
    mainFields: ['module', 'main'],
    define: { 'import.meta.dirname': 'SUPPORT_FOLDER' },
    banner: {
      js: '(function (module, exports, require, __dirname) { "use strict"; const SUPPORT_FOLDER = `${__dirname}/lib/support`;',
    },
    footer: { js: '})' },
    plugins: [leaveOutUnused, leaveToLauncher(late), useLaunchersRequire, shareNodeModules, leaveOutChecklist],
    logLevel: 'error',
  });
  // ASCII loads faster. esbuild escapes strings, and leaves regular expressions and comments as they are.
  fs.mkdirSync(path.dirname(outfile), { recursive: true });
  fs.writeFileSync(outfile, escapeNonAscii(result.outputFiles[0].text));
  return result;
}

export async function bundleAll(folder) {
  const results = await Promise.all([
    bundle('src/cli/main.ts', `${folder}/main.js`, LATE),
    bundle('src/cli/check-call.ts', `${folder}/check.js`, LATE),
    bundle('src/cli/hook-call.ts', `${folder}/hook.js`, LATE),
    bundleChecklist(`${folder}/tui`),
    ...LATE.map((name) => bundle(name, `${folder}/${bundleNameOf(name)}.js`, [])),
  ]);
  const bundledFiles = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  fs.writeFileSync(`${folder}/THIRD-PARTY-NOTICES.txt`, noticesFor(bundledFiles));
}
