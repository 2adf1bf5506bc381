import { remember } from '../support/memo.js';
import { compilePath, type Compiled, type Scope } from './scope.js';
import { numberOf, textOf } from './values.js';

// {{fact.field}}, or a number with its noun: {{files.count|file}}, {{n|entry|entries}}.
const PLACEHOLDER = /\{\{\s*([^{}|]*?)\s*(?:\|([^{}|]+)(?:\|([^{}|]+))?)?\}\}/g;
const LONGEST_QUOTED = 300;

export function placeholdersIn(template: string): string[] {
  return [...template.matchAll(PLACEHOLDER)].map(([, path]) => path ?? '');
}

export function hasBrokenPlaceholder(template: string): boolean {
  return template.replace(PLACEHOLDER, '').includes('{{');
}

interface Placeholder {
  /** The text up to it. */
  lead: string;
  value: Compiled;
  one: string | undefined;
  many: string | undefined;
}

const parsed = new Map<string, { placeholders: Placeholder[]; tail: string }>();

function parseTemplate(template: string): { placeholders: Placeholder[]; tail: string } {
  let end = 0;
  const placeholders = [...template.matchAll(PLACEHOLDER)].map(({ 0: whole, 1: path = '', 2: one, 3: many, index }) => {
    const lead = template.slice(end, index);
    end = index + whole.length;
    return { lead, value: compilePath(path), one, many };
  });
  return { placeholders, tail: template.slice(end) };
}

export function fill(template: string, scope: Scope, show: (text: string) => string = String): string {
  if (!template.includes('{{')) return template;
  const { placeholders, tail } = remember(parsed, template, () => parseTemplate(template));
  let text = '';
  for (const { lead, value: read, one, many } of placeholders) {
    const value = read(scope);
    text += lead;
    if (one === undefined) text += show(textOf(value));
    else text += `${textOf(value)} ${numberOf(value) === 1 ? one : (many ?? `${one}s`)}`;
  }
  return text + tail;
}

export function clip(text: string, length = LONGEST_QUOTED): string {
  const line = text.trim().replace(/\s*\n\s*/g, ' ');
  return line.length > length ? `${line.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

/** Fills a template for a message, truncating each value to one short line. */
export const say = (template: string, scope: Scope): string => fill(template, scope, clip).trim();
