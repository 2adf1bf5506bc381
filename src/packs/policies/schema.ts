import { z } from 'zod/v3';
import type { Value } from '../../facts/values.js';
import { conditionSchema } from '../written.js';

export const OVERLAID_SECTIONS = [
  'groups',
  'tables',
  'references',
  'covers',
  'facts',
  'gates',
  'checks',
  'guards',
  'skills',
] as const;

// These sections are validated after they are merged into a pack.
const section = z.record(z.custom<Value>()).optional();

const switchSchema = z
  .object({
    checks: z.array(z.string()).min(1).describe('Each as `check`, or as `check/rule` for one rule.'),
    reason: z.string().regex(/\S/, 'Say why').describe('Why. Every report repeats it.'),
    when: conditionSchema('They are off only where this holds.').optional(),
  })
  .strict();

export const policySchema = z
  .object({
    about: z.string().min(1).describe('What the policy is for.'),
    for: z.array(z.string()).describe('The protocols or packs that it applies to. By default all.').optional(),
    extends: z.array(z.string().min(1)).describe('Policies to apply first: names, or paths from this file.').optional(),
    warningsFail: z.boolean().describe('Every warning is a failure.').optional(),
    severity: z
      .record(z.enum(['fail', 'warn']))
      .describe('New severities, by `check` or `check/rule`.')
      .optional(),
    switchOff: z.array(switchSchema).describe('Checks and rules that are not judged.').optional(),
    ...(Object.fromEntries(OVERLAID_SECTIONS.map((name) => [name, section])) as Record<
      (typeof OVERLAID_SECTIONS)[number],
      typeof section
    >),
  })
  .strict();

export type PolicyContent = z.infer<typeof policySchema>;
