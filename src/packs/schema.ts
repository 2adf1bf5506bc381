import { z } from 'zod/v3';
import { patternSchema } from '../support/pattern-schema.js';
import { checklistSchema, statusSchema } from './display-schema.js';
import { migrationSchema } from './migration-schema.js';
import { workflowSchema } from './workflow-schema.js';
import {
  commandSchema,
  conditionSchema as condition,
  expressionSchema as expression,
  factName,
  id,
  sentence,
  written,
} from './written.js';

const ruleSchema = z
  .object({
    each: expression('A list. The rule is judged once for each item.').optional(),
    as: factName.describe('The name of that item; `item` by default.').optional(),
    when: condition('The rule applies only where this holds.').optional(),
    require: condition('What must hold.').optional(),
    forbid: condition('What must not hold.').optional(),
    severity: z.enum(['fail', 'warn']).describe('`fail` by default.').optional(),
    warnWhen: condition('Where this holds, a failure is only a warning.').optional(),
    locked: z.boolean().describe('No policy can soften it, change it or switch it off.').optional(),
    at: expression('Something with a file and line. By default the item, else the `at` of the check.').optional(),
    message: sentence('What is wrong.'),
    fix: sentence('What to do about it.'),
    remedy: commandSchema('A command that does it.').optional(),
  })
  .strict();

const guardSchema = ruleSchema.omit({ severity: true, warnWhen: true, locked: true, at: true, remedy: true }).extend({
  on: z.enum(['write', 'command']).describe('The action that it judges, which it sees in `options`.'),
  decision: z.enum(['deny', 'ask']).describe('What the hook answers where the rule is broken.'),
  allow: z.string().min(1).describe('How the user can allow it, for hosts that cannot ask. Plain text.').optional(),
});

const skillSchema = z
  .object({
    description: sentence('What the skill is for, and when to use it.'),
    text: sentence('Its Markdown. The stages and the rules in force are added to it.'),
  })
  .strict();

const gateSchema = z
  .object({
    when: condition('What a check needs before it can be judged.'),
    otherwise: sentence('Why the check is skipped, or why it fails.'),
    fix: sentence('With a fix, a check behind this gate fails and is not skipped.').optional(),
    remedy: commandSchema('A command that carries out the fix.').optional(),
    at: expression('Something with a file and line.').optional(),
  })
  .strict();

const checkSchema = z
  .object({
    about: sentence('What the check requires.'),
    why: sentence('What goes wrong without it.').optional(),
    group: id.describe('One of the groups of the pack.').optional(),
    wholeProject: z
      .union([z.boolean(), z.literal('also')])
      .describe('It judges the project, so it runs once and not for each folder. With `also` it does both.')
      .optional(),
    excusedBy: z
      .enum(['baseline', 'exception', 'nothing'])
      .describe('The weakest thing that can excuse a finding, in a pack that is `excusable`. By default the baseline.')
      .optional(),
    needs: z.array(id).describe('Gates, tried in order.').optional(),
    at: expression('Where findings point unless a rule knows better.').optional(),
    pass: sentence('The detail of a pass.').optional(),
    note: sentence('Added to the detail, whatever the result.').optional(),
    rules: z.record(id, ruleSchema),
  })
  .strict();

const folderSchema = z
  .object({
    at: z
      .array(z.string())
      .min(1)
      .describe('Where the folder is looked for, from the project root. `*` stands for any name.'),
    alsoAt: z.array(z.string()).describe('Other places where it is accepted, if the user names it.').optional(),
    acceptedAt: z
      .array(z.string())
      .describe('Where accepted work is moved. `check --all --base` judges what is new there.')
      .optional(),
    abandoned: condition(
      'Where this holds of a folder in `acceptedAt`, it is no accepted work and is not judged.',
    ).optional(),
    markers: z.array(z.string()).min(1).describe('Files, any of which shows that a folder follows this protocol.'),
    finished: z
      .object({ file: z.string(), matches: patternSchema('What its text holds then.') })
      .strict()
      .describe('How to tell a folder whose work has ended, so that among several the open one is found.')
      .optional(),
    current: condition('Among the folders of an `optIn` pack, the one that is being worked on.').optional(),
    start: sentence('The command that makes such a folder.').optional(),
    version: expression('The protocol version that the folder declares.').optional(),
  })
  .strict();

const choicesSchema = z
  .object({
    oneOf: z.array(z.string()).min(1).describe('The words. A `$name` stands for the keys of a table or a record.'),
    under: z.string().describe('A `$name`. Only the values under the keys that it can give are meant.').optional(),
  })
  .strict();

export const packSchema = z
  .object({
    protocol: id,
    version: z.number().int().positive(),
    about: sentence('What this version is.'),
    extends: z
      .string()
      .regex(/^(\S+\/)?[a-z][a-z\d-]*@\d+$/, 'Name a pack and its version, such as name@4 or @scope/package/name@4')
      .optional(),
    include: z
      .array(z.string().min(1))
      .describe('Parts to include: names from rulepacks/parts/, or paths from this file.')
      .optional(),
    optIn: z
      .literal(true)
      .describe(
        "It judges all of its folders, and only if one is named, the config's `packs` lists it, or no other pack has a folder.",
      )
      .optional(),
    excusable: z.boolean().describe("The baseline and the config's `exceptions` apply to its reports.").optional(),
    projectFacts: z
      .array(factName)
      .describe('Facts that are read once, from the project root, for all of its folders.')
      .optional(),
    folder: folderSchema,
    sample: z
      .string()
      .describe('A fixture of its tests that passes, for the tests of the next version to start from.')
      .optional(),
    groups: z.record(id, z.string()).describe('The groups of checks, in order, with their titles.').default({}),
    headline: sentence('One line that says what was checked.').optional(),
    report: z.record(expression('The value.')).describe('Keys that this protocol adds to the report.').default({}),
    tables: z.record(factName, written('Plain data.')).default({}),
    references: z
      .record(z.union([z.string(), choicesSchema]))
      .describe('Paths in the tables, such as `a.*.b`, whose names must be in another table, or one of some words.')
      .default({}),
    covers: z
      .record(z.union([z.string(), z.object({ of: z.string(), except: z.array(z.string()).optional() }).strict()]))
      .describe('Paths in the tables that need an entry for every name in another table.')
      .optional(),
    published: z
      .record(factName, z.string())
      .describe('The facts that policies are meant to use, each with what it holds.')
      .optional(),
    facts: z.record(factName, expression('How the fact is read.')).default({}),
    gates: z.record(id, gateSchema).default({}),
    checks: z.record(id, checkSchema),
    guards: z.record(id, guardSchema).describe('The tool calls that the hook denies or asks about.').default({}),
    agentRoles: factName.describe('The table of the roles that `agents` in the config can set.').optional(),
    skills: z.record(id, skillSchema).describe('What `agency setup` writes for agents, by role.').optional(),
    workflow: workflowSchema.describe('Stages, and the transitions between them.').optional(),
    status: statusSchema.describe('What `agency status` says.').optional(),
    checklist: checklistSchema.describe('What `agency tui` shows besides the checks.').optional(),
    migration: migrationSchema.optional(),
    warningsAtStop: z
      .array(id)
      .describe('Checks whose warnings the hook also reports to an agent that stops.')
      .optional(),
    checkAtStop: condition('Where this holds, the hook blocks an agent from stopping while a check fails.').optional(),
  })
  .strict();

export type Choices = z.infer<typeof choicesSchema>;
export type Rule = z.infer<typeof ruleSchema>;
export type Guard = z.infer<typeof guardSchema>;
export type Gate = z.infer<typeof gateSchema>;
export type Check = z.infer<typeof checkSchema>;
export type PackContent = z.infer<typeof packSchema>;
