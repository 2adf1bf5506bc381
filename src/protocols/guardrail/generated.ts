import type { Draft } from '../../files/draft.js';
import { sha256 } from '../../support/digest.js';

const MARK = 'Written by `agency guardrail design`.';
const SEAL = /^(?:#|\/\/) Written by `agency guardrail design`\. Edit the design instead\. (\w+)\n/;

const digestOf = (body: string): string => sha256(body).slice(0, 16);

/** Prepends a header with a hash of the body, so that manual edits can be detected. */
export const sealed = (file: string, body: string): string =>
  `${file.endsWith('.ts') ? '//' : '#'} ${MARK} Edit the design instead. ${digestOf(body)}\n${body}`;

export const unsealed = (text: string): string => text.replace(SEAL, '');

/** Prepends a header without a hash, for files that agents edit to record progress. */
export const signed = (body: string): string =>
  `# ${MARK} Its status is kept, and so are the keys and files that you add.\n${body}`;

export const isSigned = (draft: Draft, file: string): boolean => draft.text(file).includes(MARK);

export function isSealed(draft: Draft, file: string): boolean {
  const text = draft.text(file);
  return SEAL.exec(text)?.[1] === digestOf(unsealed(text));
}
