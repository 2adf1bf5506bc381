import type { Candidate } from './scan.js';
import * as known from './vocabulary.js';

export interface Surroundings {
  exists(path: string): boolean;
  isInProject(absolute: string): boolean;
}

const URL_OR_ADDRESS = /^[a-z][a-z\d+.-]+:|^www\.|^\/\/|^[^/]*\w@|^#|^localhost\b/i;
const GLOB_OR_PLACEHOLDER =
  /[*?{}<>$%=^…]|\.{3}|\w\.\.\w|^[~@-]|(?:^|\/)path\/to\/|[-_/](?:N{1,3}|X{2,}|YYYY\w*)(?=[-_./]|$)/;
const NOT_A_FILE_BEFORE =
  /\b(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|[Bb]ranch|[Rr]oute|[Ee]ndpoint|[Вв]етк[аеуи]):?\s+$/;

const endingOf = (name: string): string => /[^.]\.([A-Za-z][A-Za-z\d]{0,9})$/.exec(name)?.[1] ?? '';

function isBareFileName(name: string, form: Candidate['form']): boolean {
  if (known.NAMES_WITHOUT_ENDING.has(name)) return form !== 'plain';
  const ending = endingOf(name);
  // `End.Go` is two sentences and `Model.Sql` is code; `LOGO.PNG` is a file.
  if (!known.FILE_ENDINGS.has(ending.toLowerCase()) || /^[A-Z][a-z]/.test(ending) || /[()]/.test(name)) return false;
  const stem = name.slice(0, -ending.length - 1);
  if (ending === 'js' && known.NAMED_LIKE_FILES.has(stem.toLowerCase())) return false;
  return (
    !stem.startsWith('.') &&
    !(known.CODE_OBJECTS.has(stem) && /^(json|sql|html|lock|patch|go|csv|xml|css|zip)$/.test(ending))
  );
}

function isAbsolutePath(word: string, { form }: Candidate, around: Surroundings): boolean {
  if (form === 'link') return known.FILE_ENDINGS.has(endingOf(word)) && around.exists(word.split('/')[1] ?? '');
  if (/^[a-z]:\//i.test(word) || around.isInProject(word)) return true;
  return known.SYSTEM_FOLDERS.has(word.split('/')[1] ?? '') && endingOf(word) !== '';
}

function isRelativePath(word: string, { form }: Candidate, around: Surroundings): boolean {
  const parts = word.split('/');
  const [first = ''] = parts;
  const ending = endingOf(parts.at(-1) ?? '');
  const startsHere = /^\.\.?$/.test(first) || around.exists(first);
  if (!startsHere) {
    const isHost = known.DOMAIN_ENDINGS.has(endingOf(first)) || /^\d+(\.\d+){3}/.test(first);
    const isMediaType = parts.length === 2 && known.MEDIA_TYPES.has(first) && (ending === '' || /vnd\.|\+/.test(word));
    const isPackage =
      around.exists(`node_modules/${first}`) || known.NAMED_LIKE_FILES.has(first.toLowerCase().replace(/\.js$/, ''));
    if (isHost || isMediaType || isPackage || (known.BRANCH_PREFIXES.has(first) && !known.FILE_ENDINGS.has(ending)))
      return false;
  }
  if (/\w\(/.test(word)) return false;
  if (known.FILE_ENDINGS.has(ending.toLowerCase()) || known.NAMES_WITHOUT_ENDING.has(parts.at(-1) ?? '')) return true;
  if (word.endsWith('/')) return startsHere || form !== 'plain';
  // With no known ending, `src/export` is a path and `and/or` is not: the first folder has to be a real one.
  return startsHere && (form !== 'plain' || ending !== '' || parts.length > 2 || around.exists(word));
}

/** Whether a word claims that a file or folder exists, and is not a URL, route, package, branch, ratio or pattern. */
export function isPath(candidate: Candidate, around: Surroundings): boolean {
  const { word, form, before } = candidate;
  if (!/[^\d./\s-]/.test(word) || URL_OR_ADDRESS.test(word)) return false;
  if (GLOB_OR_PLACEHOLDER.test(word) || NOT_A_FILE_BEFORE.test(before))
    return word.includes('/') && !word.startsWith('/') && around.exists(word);
  if (/^\/|^[a-z]:\//i.test(word)) return isAbsolutePath(word, candidate, around);
  if (form === 'link') return !known.DOMAIN_ENDINGS.has(endingOf(word.split('/')[0] ?? '')) && /[./]/.test(word);
  return word.includes('/') ? isRelativePath(word, candidate, around) : isBareFileName(word, form);
}
