import fs from 'node:fs';
import { build } from 'esbuild';

// Parts of libraries that this program never reaches, and that would only slow its start.
const UNUSED = {
  // gray-matter is given `yaml` as its engine.
  'js-yaml': 'exports.safeLoad = exports.safeDump = unused;',
  // The engine resolves fact paths itself.
  'jsonpath-plus': 'exports.JSONPath = unused;',
  // markdown-it is used for blocks only.
  entities: 'exports.decodeHTMLStrict = unused;',
  'linkify-it': 'exports.LinkifyIt = class {};',
};

const leaveOutUnused = {
  name: 'leave-out-unused',
  setup(plugin) {
    const filter = new RegExp(`^(${Object.keys(UNUSED).join('|')})$`);
    plugin.onResolve({ filter }, ({ path }) => ({ path, namespace: 'unused' }));
    plugin.onLoad({ filter, namespace: 'unused' }, ({ path }) => ({
      contents: `function unused() { throw new Error('${path} is left out of the bundle'); }\n${UNUSED[path]}`,
    }));
  },
};

/** Writes the CLI as one function of (module, require, __dirname), which launcher.cjs calls. */
export async function bundle(entry, outfile) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    minifyWhitespace: !process.env.AGENCY_READABLE_BUNDLE,
    // The ES builds of libraries can be pruned.
    mainFields: ['module', 'main'],
    define: { 'import.meta.dirname': 'SUPPORT_FOLDER' },
    banner: {
      js: '(function (module, require, __dirname) { "use strict"; const SUPPORT_FOLDER = `${__dirname}/lib/support`;',
    },
    footer: { js: '})' },
    plugins: [leaveOutUnused],
    logLevel: 'error',
  });
  // ASCII loads faster. esbuild escapes strings, and leaves regular expressions and comments as they are.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  fs.writeFileSync(outfile, outputFiles[0].text.replace(/[\x80-\uffff]/g, escape));
}
