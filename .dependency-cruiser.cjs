// From the top down. A folder imports only from the layers below its own.
const LAYERS = [
  ['cli'],
  ['tui', 'mcp', 'report', 'protocols'],
  ['workflow', 'agents'],
  ['engine'],
  ['packs'],
  ['facts'],
  ['danger'],
  ['files'],
  ['support'],
];

const anyOf = (folders) => `^src/(${folders.join('|')})/`;

module.exports = {
  forbidden: [
    { name: 'no-circles', severity: 'error', from: {}, to: { circular: true } },
    ...LAYERS.slice(1).map((layer, at) => ({
      name: 'imports-point-down',
      severity: 'error',
      from: { path: anyOf(layer) },
      to: { path: anyOf(LAYERS.slice(0, at + 1).flat()) },
    })),
  ],
  // Imports of types count too, and so do dynamic ones.
  options: { includeOnly: '^src/', tsPreCompilationDeps: true },
};
