import type { ZodType, ZodTypeDef } from 'zod/v3';
import { jsonObjectsIn } from '../../files/json-in-text.js';
import { foldKeys, parseJson } from '../../files/json.js';
import { runAgent, type Agent, type Call } from './agent.js';

export interface Question<T> extends Call {
  /** The key that marks the answer among other JSON in a reply. */
  key: string;
  schema: ZodType<T, ZodTypeDef, unknown>;
  /** What to add to the prompt for the one retry. */
  complaint: (problem: string) => Promise<string>;
}

export type Answer<T> = { tokens: number | null; seconds: number; replies: string[] } & (
  { value: T; error?: undefined } | { error: string }
);

const ATTEMPTS = 2;

/** Extracts the JSON answer from a reply, which may wrap it in prose or a code fence. */
export function answerIn<T>(
  reply: string,
  { key, schema }: Pick<Question<T>, 'key' | 'schema'>,
): { value: T } | { problem: string } {
  const stated = (data: unknown): unknown => (data as Record<string, unknown>)[key];
  const candidates = jsonObjectsIn(reply)
    .map((typed) => foldKeys(parseJson(typed).data))
    .filter((data) => stated(data) !== undefined);
  const parsed = schema.safeParse(candidates.at(-1));
  if (candidates.length === 0) return { problem: `it holds no valid JSON object with "${key}"` };
  if (!parsed.success)
    return {
      problem: parsed.error.issues
        .slice(0, 3)
        .map(({ path, message }) => `${path.join('.')}: ${message}`)
        .join('; '),
    };
  // Reject conflicting answers: the last object may be a quotation, and must not override the real one, even a
  // malformed one.
  const answers = new Set(
    [...reply.matchAll(new RegExp(`"${key}"\\s*:\\s*"([\\w -]+)"`, 'gi'))].map(([, word]) => word?.toLowerCase()),
  );
  return answers.size > 1 ? { problem: `it holds several objects that differ in "${key}"` } : { value: parsed.data };
}

/** Asks for JSON. An unusable reply gets one retry; a time-out or an error gets none. */
export async function askAgent<T>(agent: Agent, question: Question<T>): Promise<Answer<T>> {
  const start = Date.now();
  const replies: string[] = [];
  let tokens: number | null = null;
  for (let prompt = question.prompt; ;) {
    const reading = await runAgent(agent, { ...question, prompt });
    replies.push(reading.text);
    if (reading.tokens !== null) tokens = (tokens ?? 0) + reading.tokens;
    const spent = { tokens, replies, seconds: Math.round((Date.now() - start) / 1000) };
    if (reading.error !== undefined) return { ...spent, error: reading.error };
    const found = answerIn(reading.text, question);
    if ('value' in found) return { ...spent, value: found.value };
    if (replies.length === ATTEMPTS) return { ...spent, error: `its reply was unusable twice: ${found.problem}` };
    prompt = `${question.prompt}\n\n${await question.complaint(found.problem)}`;
  }
}
