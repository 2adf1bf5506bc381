// A failing and a passing example of each check, from the pack's own cases.
import type { Pack } from '../../packs/pack.js';
import type { Example, Examples } from '../report.js';
import { loadCases, type PackCase } from './load.js';

const EDITS = ['trunk', 'remove', 'write', 'replace', 'append', 'programs', 'env'] as const;
// In characters: about one line of documentation.
const SHORT = 240;

function exampleOf({ name, place, steps }: PackCase): Example {
  const own = steps.at(-1) ?? {};
  const edits = Object.fromEntries(EDITS.flatMap((key) => (own[key] ? [[key, own[key]]] : [])));
  return { name, source: place, from: own.from ?? null, edits };
}

/** Prefers a short case with its own edits, then any short case, then the first. */
function bestExample(cases: readonly PackCase[]): Example | null {
  const examples = cases.map(exampleOf);
  const sizeOf = ({ edits }: Example): number => JSON.stringify(edits).length;
  const short = examples.filter((each) => sizeOf(each) <= SHORT);
  return short.find(({ edits }) => Object.keys(edits).length > 0) ?? short[0] ?? examples[0] ?? null;
}

/** Returns a lookup of each check's examples. A pack's own cases come before inherited ones. */
export function examplesIn(pack: Pack): (check: string) => Examples {
  const cases = pack.lineage.flatMap((_folder, at) =>
    loadCases({ ...pack, lineage: pack.lineage.slice(0, pack.lineage.length - at) }),
  );
  return (check) => {
    const owners = (written: string, { checks = Object.keys(pack.checks) }: PackCase): string[] => {
      const [rule = '', named] = written.split('/').reverse();
      return (named === undefined ? checks : [named]).filter((name) =>
        Object.hasOwn(pack.checks[name]?.rules ?? {}, rule),
      );
    };
    const having = (key: 'fails' | 'warns'): PackCase[] =>
      cases.filter((each) => !each.migrate && each[key]?.some((rule) => owners(rule, each).join() === check));
    const clean = cases.filter(({ fails, warns, skips, migrate }) => !(fails ?? warns ?? skips ?? migrate));
    return {
      failing: bestExample(having('fails')) ?? bestExample(having('warns')),
      passing: bestExample(clean.filter(({ checks, passes }) => checks?.join() === check || passes?.includes(check))),
    };
  };
}
