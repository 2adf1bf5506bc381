import type * as ChildProcess from 'node:child_process';
import type * as Crypto from 'node:crypto';
import { createRequire } from 'node:module';
import type * as Tty from 'node:tty';
import type FastGlob from 'fast-glob';
import type * as FastXml from 'fast-xml-parser';
import type Jsep from 'jsep';
import type * as RulesEngine from 'json-rules-engine';
import type * as Jsonc from 'jsonc-parser';
import type MarkdownIt from 'markdown-it';
import type Picomatch from 'picomatch';
import type * as Unbash from 'unbash';
import type * as Yaml from 'yaml';
import type * as Zod from 'zod/v3';
import { once } from './memo.js';

// The bundler removes this line, for the launcher's own `require`.
const require = createRequire(import.meta.url);

// The bundle has a library's ES build, where the main export is `default`.
const defaultOf = (exported: unknown): unknown => (exported as { default?: unknown }).default ?? exported;

// Libraries that synchronous code needs in only some runs. Each is loaded on first use.
export const childProcess = once(() => require('node:child_process') as typeof ChildProcess);
export const crypto = once(() => require('node:crypto') as typeof Crypto);
export const tty = once(() => require('node:tty') as typeof Tty);
export const yaml = once(() => require('yaml') as typeof Yaml);
export const jsonc = once(() => require('jsonc-parser') as typeof Jsonc);
export const fastGlob = once(() => require('fast-glob') as typeof FastGlob);
export const fastXml = once(() => require('fast-xml-parser') as typeof FastXml);
export const picomatch = once(() => require('picomatch') as typeof Picomatch);
export const zod = once(() => (require('zod/v3') as typeof Zod).z);
export const unbash = once(() => require('unbash') as typeof Unbash);
export const jsep = once(() => defaultOf(require('jsep')) as typeof Jsep);
export const markdownIt = once(() => defaultOf(require('markdown-it')) as typeof MarkdownIt);
export const rulesEngine = once(() => require('json-rules-engine') as typeof RulesEngine);
