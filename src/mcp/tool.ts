// Tool definitions, independent of the SDK.
import type { SubjectOptions } from '../engine/subject.js';

export interface Field {
  type: 'string' | 'boolean' | 'array';
  description: string;
  items?: { type: 'string' };
  enum?: string[];
}

/** A form for the user. The server adds a confirmation checkbox to its fields. */
export interface Question {
  message: string;
  fields?: Record<string, Field>;
}

export interface Call<Input> {
  input: Input;
  place: SubjectOptions;
  onProgress: (line: string) => void;
  /** What the user has filled in. */
  answers: Record<string, unknown>;
}

export interface Tool<Input = never> {
  description: string;
  fields?: Record<string, Field>;
  required?: string[];
  onlyReads?: true;
  /** If present, the tool runs only after the user confirms this question. */
  ask?(call: Call<Input>): Promise<Question>;
  run(call: Call<Input>): Promise<object>;
}

export const tool = <Input>(declared: Tool<Input>): Tool => declared;

export const text = (description: string): Field => ({ type: 'string', description });
export const flag = (description: string): Field => ({ type: 'boolean', description });
export const texts = (description: string): Field => ({ type: 'array', description, items: { type: 'string' } });
