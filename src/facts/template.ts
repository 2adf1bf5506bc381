import { resolve, type Scope } from './scope.js';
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

export function fill(template: string, scope: Scope, show: (text: string) => string = String): string {
  if (!template.includes('{{')) return template;
  return template.replace(PLACEHOLDER, (_placeholder, path: string, one?: string, many?: string) => {
    const value = resolve(path, scope);
    if (one === undefined) return show(textOf(value));
    return `${textOf(value)} ${numberOf(value) === 1 ? one : (many ?? `${one}s`)}`;
  });
}

export function clip(text: string, length = LONGEST_QUOTED): string {
  const line = text.trim().replace(/\s*\n\s*/g, ' ');
  return line.length > length ? `${line.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

/** Fills a template for a message, truncating each value to one short line. */
export const say = (template: string, scope: Scope): string => fill(template, scope, clip).trim();
