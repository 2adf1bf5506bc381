// Checks a pack against its protocol's contract: names and fields statically, then values on the sample project.
import { z } from 'zod/v3';
import { constantsOf, fieldsOf, itemShape, OPEN, selectShape, type Shape } from '../../facts/shapes.js';
import type { Catalog } from '../../packs/catalog.js';
import { PackError, placeOf, type Complain, type Pack, type Problem } from '../../packs/pack.js';
import { rootSite } from '../../packs/verify/index.js';
import { verifyTemplate, withItem, type Site } from '../../packs/verify/names.js';
import { InputError } from '../../support/errors.js';
import { withSample } from '../cases/run.js';
import { readNeeded, type Needs } from './index.js';
import { absence, defines, pathInPack, unknownCheck } from './problems.js';

const textNames = ({ texts }: Needs): string[] =>
  Object.entries(texts).flatMap(([table, names]) => names.map((name) => `${table}.${name}`));

/** The facts and tables that commands read. */
export const namesNeeded = (needs: Needs): string[] => [
  ...Object.keys({ ...needs.facts, ...needs.optional, ...needs.borrowed }),
  ...needs.flags,
  ...textNames(needs),
];

/**
 * Fields that the schema requires and the inferred shape lacks. The sample cannot reveal these when a list is empty.
 */
function missingFields(schema: z.ZodTypeAny, shape: Shape, path: string): string[] {
  if (schema instanceof z.ZodNullable || schema instanceof z.ZodOptional)
    return missingFields(schema.unwrap() as z.ZodTypeAny, shape, path);
  if (schema instanceof z.ZodArray) return missingFields(schema.element as z.ZodTypeAny, itemShape(shape), path);
  if (schema instanceof z.ZodRecord)
    return Object.entries(fieldsOf(shape)).flatMap(([key, inner]) =>
      missingFields(schema.element as z.ZodTypeAny, inner, `${path}.${key}`),
    );
  if (!(schema instanceof z.ZodObject)) return [];
  return Object.entries(schema.shape as z.ZodRawShape).flatMap(([key, inner]) => {
    const found = selectShape(shape, key);
    return found ? missingFields(inner, found, `${path}.${key}`) : inner.isOptional() ? [] : [`${path}.${key}`];
  });
}

function shapesAt(path: string, site: Site): Shape[] {
  const [name = '', ...steps] = path.split('.');
  return steps.reduce(
    (shapes, step) =>
      shapes.flatMap((shape) => (step === '*' ? Object.values(fieldsOf(shape)) : (selectShape(shape, step) ?? []))),
    [site.shapeOf(name, []) ?? []].flat(),
  );
}

function staticProblems(pack: Pack, needs: Needs): Problem[] {
  const problems: Problem[] = [];
  const complain: Complain = (path, message, help) => problems.push({ ...placeOf(pack.places, path), message, help });
  const site = rootSite(pack, complain, () => null);
  const schemas = { ...needs.facts, ...needs.optional, ...needs.borrowed };
  for (const path of namesNeeded(needs)) {
    if (!defines(pack, path)) {
      if (!(path in needs.optional || path in needs.borrowed)) problems.push(absence(pack, path));
      continue;
    }
    const [shape] = shapesAt(path, site);
    for (const field of shape ? missingFields(schemas[path] ?? z.unknown(), shape, path) : [path])
      complain(
        pathInPack(pack, field),
        `The commands of ${pack.protocol} read "${field}", which is not there`,
        'Keep it under this name.',
      );
  }
  for (const { value, path } of textNames(needs).flatMap((name) => shapesAt(name, site).flatMap(constantsOf)))
    verifyTemplate(String(value), withItem({ ...site, path }, 'it', OPEN));
  for (const [name, since] of Object.entries(needs.checks))
    if (pack.version >= since && !Object.hasOwn(pack.checks, name)) problems.push(unknownCheck(pack, name));
  for (const { value, path } of needs.checkLists.flatMap((list) => shapesAt(list, site).flatMap(constantsOf)))
    if (!Object.hasOwn(pack.checks, String(value))) problems.push(unknownCheck(pack, String(value), path));
  return problems;
}

async function sampleProblems(pack: Pack, needs: Needs, catalog: Catalog): Promise<Problem[]> {
  const problems: Problem[] = [];
  await withSample(pack, catalog, async (subject) => {
    const note = (error: unknown): void => {
      // Missing input in the sample project is not an error in the pack.
      if (error instanceof PackError) problems.push(...error.problems);
      else if (!(error instanceof InputError)) throw error;
    };
    for (const path of Object.keys({ ...needs.facts, ...needs.optional, ...needs.borrowed }))
      await readNeeded(needs, subject, path).catch((error: unknown) => {
        note(
          error instanceof TypeError
            ? new PackError([
                {
                  ...placeOf(pack.places, pathInPack(pack, path)),
                  message: `"${path}" fails on the sample: ${error.message}`,
                },
              ])
            : error,
        );
      });
    if (problems.length === 0)
      await needs
        .verify?.(subject, (path, message, help) =>
          problems.push({ ...placeOf(pack.places, pathInPack(pack, path)), message, help }),
        )
        .catch(note);
  });
  return problems;
}

export async function contractProblems(pack: Pack, needs: Needs, catalog: Catalog): Promise<Problem[]> {
  const problems = staticProblems(pack, needs);
  return problems.length > 0 ? problems : sampleProblems(pack, needs, catalog);
}
