import { clip } from '../../facts/template.js';
import { isRow, isScalar, select, textOf, type Row, type Value } from '../../facts/values.js';
import type { Place } from '../../support/errors.js';
import { contentOf, placeOf, type Pack } from '../pack.js';

export interface Difference extends Place {
  kind: 'added' | 'removed' | 'changed';
  /** Such as `tables.limits.steps`. */
  path: string;
  message: string;
  before: Value;
  after: Value;
}

interface Found {
  path: string[];
  before: Value | undefined;
  after: Value | undefined;
}

const SECTIONS = ['checks', 'tables', 'guards', 'gates', 'migration', 'facts'];
const NOUNS: Record<string, string> = {
  checks: 'check',
  tables: 'table',
  guards: 'guard',
  gates: 'gate',
  facts: 'fact',
  groups: 'group',
  report: 'report key',
  references: 'reference',
};
const same = (a: Value | undefined, b: Value | undefined): boolean => JSON.stringify(a) === JSON.stringify(b);

function show(value: Value | undefined = null): string {
  const spelled = (inner: Value): string => {
    if (Array.isArray(inner)) return `[${inner.map(spelled).join(', ')}]`;
    if (!isRow(inner)) return String(inner);
    return `{ ${Object.entries(inner)
      .map(([key, field]) => `${key}: ${spelled(field)}`)
      .join(', ')} }`;
  };
  return clip(spelled(value), 140);
}

function isComparedByKey([section, , part, ...rest]: string[], depth: number): boolean {
  if (section === 'tables' || depth < 2) return true;
  if (section === 'migration') return depth < 4;
  return section !== 'facts' && section !== 'report' && (depth === 2 || (part === 'rules' && rest.length <= 1));
}

function compare(before: Value | undefined, after: Value | undefined, path: string[]): Found[] {
  if (same(before, after)) return [];
  const isNewVersion = path[0] === 'migration' && path.length === 3;
  const [old, now] = isNewVersion ? [before ?? {}, after ?? {}] : [before, after];
  if (!isRow(old) || !isRow(now) || !isComparedByKey(path, path.length)) return [{ path, before, after }];
  return Object.keys({ ...old, ...now }).flatMap((key) => compare(old[key], now[key], [...path, key]));
}

function subjectOf([section = '', name, ...rest]: string[]): { noun: string; field: string } {
  if (section === 'migration' && rest.length > 1)
    return { noun: `step ${rest[1] ?? ''} of the migration to ${rest[0] ?? ''}`, field: '' };
  const noun = NOUNS[section];
  if (noun === undefined || name === undefined)
    return { noun: 'pack', field: [section, name ?? [], rest].flat().join('.') };
  if (section === 'checks' && rest[0] === 'rules')
    return { noun: `rule ${name}/${rest[1] ?? ''}`, field: rest.slice(2).join('.') };
  return { noun: `${noun} ${name}`, field: rest.join('.') };
}

function inWords({ path, before, after }: Found): string {
  const { noun, field } = subjectOf(path);
  const about = textOf(
    select(after ?? before ?? null, path[0] === 'checks' && path.length === 2 ? 'about' : 'message'),
  );
  const remark = about === '' || path[0] === 'tables' ? '.' : `: ${about}`;
  if (field === '' && before === undefined) return `The ${noun} is new${remark}`;
  if (field === '' && after === undefined) return `The ${noun} is gone${remark}`;
  if (before === undefined) return `The ${noun} gains ${field}: ${show(after)}`;
  if (after === undefined) return `The ${noun} loses ${field}: ${show(before)}`;
  const subject = field === '' ? `The ${noun}` : `In the ${noun}, ${field}`;
  if (path[0] === 'tables' && Array.isArray(before) && Array.isArray(after)) {
    const only = (list: Value[], other: Value[]) =>
      list
        .filter((item) => !other.some((each) => same(each, item)))
        .map(show)
        .join(', ');
    const [gained, lost] = [only(after, before), only(before, after)];
    return `${subject} ${[gained && `gains ${gained}`, lost && `loses ${lost}`].filter(Boolean).join(' and ') || 'has another order'}.`;
  }
  const isShort = path[0] !== 'facts' && (isScalar(after) || show(after).length + show(before).length < 200);
  return isShort ? `${subject} goes from ${show(before)} to ${show(after)}` : `${subject} is worked out differently.`;
}

/** The differences between two packs, with checks first. */
export function diffPacks(first: Pack, second: Pack): Difference[] {
  const [before, after] = [first, second].map((pack): Row => ({
    ...(contentOf(pack) as Row),
    protocol: null,
    version: null,
    about: null,
    extends: null,
  }));
  const rank = ({ path: [section = ''] }: Found): number => SECTIONS.indexOf(section) + 1 || SECTIONS.length - 0.5;
  return compare(before, after, [])
    .sort((a, b) => rank(a) - rank(b))
    .map((found) => ({
      kind: found.before === undefined ? 'added' : found.after === undefined ? 'removed' : 'changed',
      path: found.path.join('.'),
      message: inWords(found),
      ...placeOf((found.after === undefined ? first : second).places, found.path),
      before: found.before ?? null,
      after: found.after ?? null,
    }));
}
