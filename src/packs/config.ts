import { z } from 'zod/v3';
import type { Place } from '../support/errors.js';
import type { Inputs } from './cache.js';
import { conformFile } from './conform.js';
import { placeOf } from './pack.js';

export const agentSchema = z
  .object({
    program: z
      .enum(['claude', 'codex', 'gemini'])
      .describe('The preset that starts it and reads its reply.')
      .optional(),
    model: z.string().min(1).describe('For the preset.').optional(),
    command: z
      .array(z.string().min(1))
      .min(1)
      .describe('Any other program and its arguments. It gets the prompt on standard input.')
      .optional(),
    seconds: z.number().positive().max(86_400).describe('The time limit of one call.').optional(),
  })
  .strict();

/** A role as a pack declares it. */
export const roleSchema = agentSchema.strip().extend({ access: z.enum(['read', 'write', 'execute']).optional() });

export type AgentSettings = z.infer<typeof agentSchema>;

const exceptionSchema = z
  .object({
    check: z.string().min(1).describe('As `check`, or as `check/rule`.'),
    file: z.string().min(1).describe("The finding's file, from this one."),
    message: z.string().min(1).describe("A part of the finding's message.").optional(),
    reason: z.string().regex(/\S/, 'Say why').describe('Why. Every report repeats it.'),
    until: z.string().date('Write it as YYYY-MM-DD').describe('The last day on which it holds.').optional(),
  })
  .strict();

export type Exception = z.infer<typeof exceptionSchema>;

export const configSchema = z
  .object({
    packs: z
      .array(z.string().min(1))
      .describe('Shipped packs that the project opts in to, and npm packages whose rulepacks/ it uses.')
      .nullish(),
    policies: z
      .array(z.string().min(1))
      .describe('Laid over the pack in this order. Each is a name, a path from this file, or an npm package.')
      .nullish(),
    agents: z
      .record(agentSchema)
      .describe('What runs each role, by its name. `*` stands for every role that is not named.')
      .nullish(),
    proofs: z
      .record(
        z.union([
          z.string().min(1),
          z
            .object({
              run: z.string().min(1),
              timeout: z.number().positive().optional(),
              report: z.string().optional(),
            })
            .strict(),
        ]),
      )
      .describe('Commands that have to pass for all work in the project, by name.')
      .nullish(),
    exceptions: z.array(exceptionSchema).describe('Each excuses one finding.').nullish(),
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
