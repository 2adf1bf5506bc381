import { defineConfig } from 'vitest/config';

// The parsers, the engine, the danger scan and the main commands, in under a minute.
const QUICK = [
  'test/{engine,workflow}/*.test.js',
  'test/files/{parsers,test-results}.test.js',
  'test/danger/{history,migrations,readers}.test.js',
  'test/cli/{check,inspect}.test.js',
  'test/packs/loading.test.js',
  'test/scenarios/library.test.js',
  'test/generated.test.js',
];

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'quick' ? QUICK : ['test/**/*.test.js'],
    setupFiles: ['test/support/setup.js'],
    reporters: ['dot'],
    testTimeout: 120_000,
    maxWorkers: '100%',
  },
}));
