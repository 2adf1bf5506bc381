import { defineConfig } from 'vitest/config';

// The parsers, the engine, the danger scan and the main commands, in under a minute.
const QUICK = [
  'test/{engine,files,workflow}/*.test.js',
  'test/danger/{history,migrations,readers,scan}.test.js',
  'test/cli/{check,hook,inspect}.test.js',
  'test/packs/loading.test.js',
  'test/scenarios/{change,library}.test.js',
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
