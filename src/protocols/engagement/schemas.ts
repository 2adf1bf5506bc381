import { z } from 'zod/v3';
import { schemaFrom } from '../../facts/data-schema.js';
import { keysOf, listOf, select, textOf, type Row } from '../../facts/values.js';
import { configSchema } from '../../packs/config.js';
import type { Pack } from '../../packs/pack.js';

const oneOf = (words: readonly string[]) => z.enum([...new Set(words)] as [string]);

function criteriaSchema({ tables }: Pack): z.ZodTypeAny {
  const known: z.ZodRawShape = {
    domain: oneOf(listOf(tables.domains ?? null).map(textOf)),
    size: oneOf(keysOf(tables.tiers)),
    ux_heavy: z.union([z.boolean(), oneOf(keysOf(tables.uxLevels))]),
    tools_required: z.array(
      oneOf([...keysOf(tables.tools), ...listOf(select(Object.values(tables.tools as Row), 'aliases')).map(textOf)]),
    ),
    protocol_version: z.number().int().positive(),
    triggers: z.array(oneOf(keysOf(tables.triggers))),
    proofs: configSchema.shape.proofs.describe('Commands that have to pass for this work, by name.'),
  };
  const fields = Object.entries(tables.criteriaKeys as Row).map(([key, setting]): [string, z.ZodTypeAny] => {
    const schema = known[key] ?? z.string();
    return [key, select(setting, 'absent') === 'fail' ? schema : schema.optional()];
  });
  return z.object(Object.fromEntries(fields)).passthrough();
}

function outputSchema({ tables }: Pack): z.ZodTypeAny {
  const words = Object.values(tables.verdictClasses as Row)
    .flatMap(listOf)
    .map(textOf);
  const verdict = oneOf([...words, ...words.map((word) => word.toUpperCase())]);
  const common = z.object({
    methodology: z.unknown().describe('How it measured.'),
    findings: z.array(z.unknown()).optional(),
  });
  const holders: z.ZodRawShape[] = [
    { verdict },
    { status: verdict },
    { canonical: common.extend({ verdict }).passthrough() },
  ];
  return z.union(holders.map((shape) => common.extend(shape).passthrough()) as unknown as [z.ZodTypeAny, z.ZodTypeAny]);
}

/** Schemas for an engagement's files in canonical form, built from the pack's tables. `check` is more lenient. */
export const engagementSchemas = (pack: Pack): Record<string, [title: string, schema: z.ZodTypeAny]> => ({
  criteria: ['The frontmatter of the criteria', criteriaSchema(pack)],
  trace: ['The trace of an exercised flow', schemaFrom(pack.tables.traceSchema as Row)],
  'validator-output': ["A validator's output", outputSchema(pack)],
});
