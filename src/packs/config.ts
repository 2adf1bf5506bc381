import { z } from 'zod/v3';
import type { Place } from '../support/errors.js';
import type { Inputs } from './cache.js';
import { conformFile } from './conform.js';
import { placeOf } from './pack.js';

export const configSchema = z
  .object({
    policies: z
      .array(z.string().min(1))
      .describe('Laid over the pack in this order. Each is a name, a path from this file, or an npm package.')
      .nullish(),
    language: z.string().describe('The language of the messages for the user, such as `en` or `ru`.').optional(),
  })
  .strict();

/** A policy's name, with where it was written. One from the command line has no place. */
export interface PolicyRequest {
  name: string;
  /** The folder that paths resolve from. */
  from: string;
  place?: Place;
}

export type Config = Omit<z.infer<typeof configSchema>, 'policies'> & { policies: PolicyRequest[] };

export function readConfig(file: string, from: string, inputs: Inputs): Config {
  const { content, places } = conformFile(configSchema, inputs.note(file), 'config');
  const policies = (content.policies ?? []).map((name, at) => ({
    name,
    from,
    place: placeOf(places, ['policies', at]),
  }));
  return { ...content, policies };
}
