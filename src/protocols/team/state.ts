import { z } from 'zod/v3';
import { withoutFullStop } from '../../facts/values.js';

const text = z.string().nullable().default(null);
const count = z.number().int().nonnegative().default(0);
const lowerCase = <const T extends [string, ...string[]]>(words: T) =>
  z.preprocess((word) => (typeof word === 'string' ? withoutFullStop(word.toLowerCase()) : word), z.enum(words));

const taskSchema = z
  .object({
    id: z.string().regex(/^\w[\w.-]*$/),
    owner: z.string(),
    status: lowerCase(['pending', 'in_progress', 'completed', 'failed', 'partial']).default('pending'),
    blocked_by: z.array(z.string()).default([]),
    description: z.string().default(''),
    inline_discuss: text,
    agent_id: text,
    artifact_path: text,
    discuss_verdict: text,
    discuss_severity: text,
    started_at: text,
    completed_at: text,
    revision_of: text,
    revision_count: count,
    is_checkpoint_after: z.boolean().default(false),
    retry_count: count,
    last_error: text.describe('Why the last attempt failed.'),
    convergence_requested_at: text,
    partial: z.boolean().default(false).describe('It is completed only in part.'),
    acknowledged: z.boolean().default(false).describe('The user has let that stand.'),
    qa_verdict: text,
    summary: text,
  })
  .passthrough();

const pauseSchema = z.object({
  kind: z.enum(['checkpoint', 'sign-off', 'revision-blocked', 'retries', 'stall', 'partial', 'objection']),
  task: text,
  message: z.string(),
});

/** team-session.json. Keys that it does not know are kept. */
export const sessionSchema = z
  .object({
    session_id: z.string(),
    mode: z.string(),
    scope: z.string().default(''),
    focus: z.array(z.string()).default([]),
    depth: z.string().default('normal'),
    execution: lowerCase(['parallel', 'sequential']).default('parallel'),
    status: lowerCase(['active', 'paused', 'completed']).default('active'),
    paused_for: z.array(pauseSchema).default([]),
    started_at: text,
    updated_at: text,
    completed_at: text,
    tasks_total: count,
    tasks_completed: count,
    pipeline: z.array(taskSchema).default([]),
    active_agents: z
      .array(z.object({ agent_id: z.string(), task_id: z.string(), owner: z.string(), spawned_at: text }).passthrough())
      .default([]),
    completed_tasks: z.array(z.string()).default([]),
    revision_chains: z.record(z.string()).default({}),
    wisdom_entries: z.array(z.unknown()).default([]),
    checkpoints_hit: z.array(z.string()).default([]),
    gc_loop_count: count,
    frontend_detected: z.boolean().default(false),
    spec_path: text,
    tokens_used: count,
  })
  .passthrough();

export type Session = z.infer<typeof sessionSchema>;
export type Task = z.infer<typeof taskSchema>;
export type Pause = z.infer<typeof pauseSchema>;

export const newTask = (fields: z.input<typeof taskSchema>): Task => taskSchema.parse(fields);
