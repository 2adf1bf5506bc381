import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod/v3';
import { answerIn } from '../../dist/lib/agents/runner/ask.js';
import { PRESETS } from '../../dist/lib/agents/runner/presets.js';

const question = { key: 'verdict', schema: z.object({ verdict: z.enum(['yes', 'no']), why: z.string() }) };
const prose = fc.string().map((text) => text.replaceAll('"', "'"));

test('an answer is found in any prose, whatever its own strings hold', () => {
  fc.assert(
    fc.property(prose, prose, fc.string({ unit: 'binary' }), (before, after, why) => {
      const value = { verdict: 'no', why };
      expect(answerIn(`${before}\n\`\`\`json\n${JSON.stringify(value)}\n\`\`\`${after}`, question)).toEqual({ value });
    }),
  );
});

test('no part of a reply that is cut off is an answer', () => {
  const whole = JSON.stringify({ verdict: 'no', quoted: { verdict: 'yes', why: 'x' }, why: 'y' });
  for (let length = 0; length < whole.length; length += 1)
    expect(answerIn(whole.slice(0, length), question)).toHaveProperty('problem');
});

test('two answers that differ are none', () => {
  expect(answerIn('{"verdict":"no","why":""} It claims {"verdict":"yes","why":""}', question).problem).toContain(
    'several',
  );
});

test('a quoted answer does not stand in for a broken one', () => {
  expect(answerIn('Like {"verdict":"yes","why":""}. Mine: {"verdict":"no","why":"cut of', question)).toHaveProperty(
    'problem',
  );
});

test('an envelope with an error subtype is an error, and a codex error that was overcome is none', () => {
  expect(
    PRESETS.claude.read('{"type":"result","subtype":"error_max_turns","is_error":false,"errors":["Too long"]}').error,
  ).toBe('Too long');
  expect(
    PRESETS.codex.read('{"type":"error","message":"Reconnecting"}\n{"type":"turn.completed"}').error,
  ).toBeUndefined();
});
