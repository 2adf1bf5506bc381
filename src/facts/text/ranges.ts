const MOST_IDS = 200;
const ID = String.raw`\b([A-Z]+(?:-[A-Za-z]+)*-)(\d+)`;
const RANGE = new RegExp(
  String.raw`${ID}(?: ?(?:\.{2,3}|[…~～–至到]) ?| (?:to|through|thru) | [-—] (?=\1)|—(?=\1))(?:\1(\d+)|(\d+))\b`,
  'g',
);
const SHORT_LIST = new RegExp(String.raw`${ID}((?:(?:/|, ?)0\d+\b)+)`, 'g');

/** Writes out each id of a range such as `A-001..003` or `A-001 to A-003`, and of a list such as `A-001/003`. */
export const withRangesExpanded = (text: string): string =>
  text
    .replace(RANGE, (whole, prefix: string, first: string, named?: string, bare?: string) => {
      const count = Number(named ?? bare) - Number(first) + 1;
      // In "A-001 to 5 users" the number is no id.
      if (count < 2 || count > MOST_IDS || (bare !== undefined && bare.length < first.length)) return whole;
      const idAt = (_none: unknown, at: number): string =>
        prefix + String(Number(first) + at).padStart(first.length, '0');
      return Array.from({ length: count }, idAt).join(', ');
    })
    .replace(SHORT_LIST, (_whole, prefix: string, first: string, rest: string) =>
      [first, ...(rest.match(/\d+/g) ?? [])].map((number) => prefix + number).join(', '),
    );
