import { z } from 'zod/v3';
import { patternSchema } from '../../support/pattern-schema.js';

const stepSchema = z
  .object({
    program: z
      .string()
      .min(1)
      .describe('Found on the PATH, or with a slash from the project root. No shell is involved.'),
    args: z.array(z.string()).optional(),
    when: z.array(z.string()).describe('Files of the project, of which one must exist.').optional(),
    holding: patternSchema('That file must also match this.').optional(),
  })
  .strict();

const probeSchema = stepSchema.extend({
  says: patternSchema('What its output must match, where the exit code says too little.').optional(),
  address: z
    .array(z.string())
    .describe('Variables that may hold a URL. Its host and port are passed as `-h` and `-p`.')
    .optional(),
});

export const toolsSchema = z.record(
  z
    .object({
      probes: z
        .array(probeSchema)
        .min(1)
        .describe('Tried in order; one success is enough. None may install anything.')
        .optional(),
      secrets: z
        .array(z.string())
        .min(1)
        .describe('Variables, of which one must be set in the environment, .env or .env.local.')
        .optional(),
      seconds: z.number().positive().describe('The time limit of its probes together.').optional(),
      recipes: z.array(stepSchema).describe('For --auto-fix. The first whose `when` holds is run.').optional(),
      aliases: z.array(z.string()).optional(),
      fix: z.string().describe('What a person should do.'),
    })
    .strict()
    .refine(({ probes, secrets }) => probes ?? secrets, 'A tool needs probes or secrets'),
);

export type Tools = z.infer<typeof toolsSchema>;
export type Tool = Tools[string];
export type Step = z.infer<typeof stepSchema>;
export type Probe = z.infer<typeof probeSchema>;
