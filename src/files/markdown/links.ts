import { unescape } from 'node:querystring';

const CODE_SPAN = /(`+)(?!`).*?[^`]\1(?!`)/g;
const LINK =
  /\]\(\s*(?:<([^>]*)>|((?:[^()]|\([^()]*\))*?))(?:\s+["'][^"']*["'])?\s*\)|^\s*\[[^\]^]+\]:\s*<?(\S+\.\w+)>?\s*$/g;

/** The files that a line links to, excluding URLs and anchors. */
export function fileLinksIn(line: string): string[] {
  if (!/\][(:]/.test(line)) return [];
  return [...line.replace(CODE_SPAN, '').matchAll(LINK)]
    .map(([, bracketed, plain, defined]) => (bracketed ?? plain ?? defined ?? '').replace(/[#?].*/, '').trim())
    .filter((target) => target !== '' && !/^([a-z][a-z\d+.-]+:(?!\d)|\/\/)/i.test(target))
    .map((target) => unescape(target).replace(/:\d+(-\d+)?$/, ''));
}
