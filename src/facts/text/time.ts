const YEAR_FIRST =
  /^(\d{4})[-/.]?(\d\d)[-/.]?(\d\d)(?:[T\s,-]+(\d\d?):?(\d\d)(?::?(\d\d)([.,]\d+)?)?)?\s*(Z|UTC|GMT|[+-]\d\d:?\d\d)?$/i;
const DOTTED_DAY_FIRST = /^(\d\d)\.(\d\d)\.(\d{4})/;
const MONTH_BY_NAME = /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\b.*\b\d{4}\b/i;

const orNull = (time: number): number | null => (Number.isNaN(time) ? null : time);

/** Reads the unambiguous ways to write a time; one with no zone is local. 01/02/2026 is not one of them. */
export function parseTime(typed: string): number | null {
  const text = typed.trim().replace(DOTTED_DAY_FIRST, '$3-$2-$1');
  if (/^\d{10}(\.\d+)?$/.test(text)) return Number(text) * 1000;
  if (/^\d{13}$/.test(text)) return Number(text);
  const parts = YEAR_FIRST.exec(text);
  if (!parts) return MONTH_BY_NAME.test(text) ? orNull(Date.parse(text)) : null;
  const [, year = '', month = '', day = '', hour = '0', minute = '00', second = '00', fraction = '', zone = ''] = parts;
  const offset = zone.replace(/^[a-z]+$/i, 'Z').replace(/(\d\d):?(\d\d)/, '$1:$2');
  const clock = `${hour.padStart(2, '0')}:${minute}:${second}${fraction.replace(',', '.')}`;
  return orNull(Date.parse(`${year}-${month}-${day}T${clock}${offset}`));
}
