import assert from 'node:assert/strict';
import test from 'node:test';
import { retryDelay } from '../src/retry-delay.js';

const now = Date.parse('2026-09-14T10:00:00Z');

test('waits until a date', () => {
  assert.equal(retryDelay('Mon, 14 Sep 2026 10:00:30 GMT', now), 30_000);
});

test('falls back to the default', () => {
  assert.equal(retryDelay('Mon, 14 Sep 2026 09:00:00 GMT', now), 1000);
  assert.equal(retryDelay('soon', now), 1000);
});
