// Builds dist/: the typed library in lib/, the compiled packs, and the bundled CLI.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);
const node = (args, options) => execFileSync(process.execPath, args, { stdio: 'inherit', ...options });

process.chdir(path.join(import.meta.dirname, '..'));
fs.rmSync('dist', { recursive: true, force: true });

// `npm run typecheck` checks the types.
node([require.resolve('typescript/bin/tsc'), '--noCheck']);
fs.writeFileSync('dist/lib/package.json', '{ "type": "module" }\n');

const { Catalog } = await import('../dist/lib/packs/catalog.js');
const { compilePack } = await import('../dist/lib/packs/compile.js');
const { storePrecompiled } = await import('../dist/lib/packs/precompiled.js');
const catalog = new Catalog();
try {
  for (const { folder } of catalog.entries) storePrecompiled(folder, compilePack(folder, catalog));
} catch (error) {
  console.error(error.name === 'PackError' ? error.message : error);
  process.exit(1);
}

// Node starts a CommonJS entry sooner than an ES module.
fs.writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
const { bundleAll } = await import('./bundle.mjs');
await bundleAll('dist/bundles');
fs.copyFileSync('scripts/launcher.cjs', 'dist/cli.js');
fs.chmodSync('dist/cli.js', 0o755);
