import type { z } from 'zod/v3';
import { dangersSchema, readingSchema } from '../../danger/schema.js';
import { vocabularySchema } from '../../facts/answers/schema.js';
import { description } from '../../facts/data-schema.js';
import type { Declaration } from '../../facts/params.js';
import { referenceIn } from '../../facts/scope.js';
import { testSignsSchema } from '../../facts/test-code/schema.js';
import { toolsSchema } from '../../facts/tools/schema.js';
import type { Value } from '../../facts/values.js';
import { conform } from '../conform.js';
import { fieldShape, referenceShape, type Site } from './names.js';

export const DECLARATIONS: Record<Declaration, z.ZodTypeAny> = {
  dangers: dangersSchema,
  reading: readingSchema,
  tools: toolsSchema,
  schema: description,
  vocabulary: vocabularySchema,
  signs: testSignsSchema,
};

/** Validates, at load time, a table whose format a reader declares. */
export function verifyDeclaration(kind: Declaration, expression: Value | undefined, site: Site): void {
  const name = referenceIn(expression) ?? '';
  if (kind === 'vocabulary' && name !== '' && !Object.hasOwn(site.tables, name)) {
    // A fact may put one together from several tables.
    fieldShape(referenceShape(name, site), 'good', 'The vocabulary', site);
    return;
  }
  if (!Object.hasOwn(site.tables, name)) {
    site.complain(site.path, 'This needs the name of a table, as $table');
    return;
  }
  conform(DECLARATIONS[kind], site.tables[name], (path, message, help) => {
    site.complain(['tables', name, ...path], message, help);
  });
}
