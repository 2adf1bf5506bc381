import { fastXml } from '../../support/libraries.js';
import { isScriptFile, type TestCounts } from './counts.js';

type Element = Record<string, unknown>;

const elementsOf = (value: unknown): Element[] =>
  [value].flat().map((each) => (typeof each === 'object' && each !== null ? (each as Element) : {}));

function* casesIn(element: Element): Generator<Element> {
  for (const [tag, inner] of Object.entries(element))
    if (tag === 'testcase') yield* elementsOf(inner);
    else if (tag.startsWith('testsuite')) for (const suite of elementsOf(inner)) yield* casesIn(suite);
}

/** Counts the cases of a JUnit XML report, since its totals are often wrong. Null if it is not a complete report. */
export function countsInJUnit(xml: string): TestCounts | null {
  if (!/<testsuites?\b[^]*(<\/testsuites?>|\/>)\s*$/.test(xml)) return null;
  const parser = new (fastXml().XMLParser)({ ignoreAttributes: false, attributeNamePrefix: '@' });
  const cases = [...casesIn(parser.parse(xml) as Element)];
  const hasFailed = (each: Element): boolean => 'failure' in each || 'error' in each;
  const failing = cases.filter(hasFailed);
  const skipped = cases.filter((each) => !hasFailed(each) && 'skipped' in each);
  const ran = cases.filter((each) => !hasFailed(each) && !('skipped' in each));
  return {
    format: 'JUnit XML',
    passed: ran.filter((each) => each['@classname'] !== 'test' || !isScriptFile(String(each['@name']))).length,
    failed: failing.length,
    skipped: skipped.length,
    failing: failing.map((each) => String(each['@name'])),
  };
}
