import { UsageError } from './errors.js';

/** The local time, as `2026-05-06 14:30:59`. */
export function exactTime(now = new Date()): string {
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 19).replace('T', ' ');
}

/** `2026-05-06 14:30` */
export const timestamp = (): string => exactTime().slice(0, 16);

/** `2026-05-06` */
export const today = (): string => exactTime().slice(0, 10);

/** `20260506-143059` */
export const fileStamp = (): string => exactTime().replace(/[-:]/g, '').replace(' ', '-');

/** `2026-05-06T12:30:59Z` */
export const utcTime = (): string => new Date().toISOString().replace(/\.\d+/, '');

const MINUTES_IN: Record<string, number> = { m: 1, h: 60, d: 24 * 60 };

/** Parses a future time or a duration. A date alone means the end of that day. */
export function endOf(typed: string): Date {
  const [, count, unit = ''] = /^(\d{1,5}) ?([mhd])$/.exec(typed) ?? [];
  const [, day, time = '23:59:59'] = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d\S*))?$/.exec(typed) ?? [];
  const end = new Date(
    day === undefined ? Date.now() + Number(count) * (MINUTES_IN[unit] ?? NaN) * 60_000 : `${day}T${time}`,
  );
  if (!(end.getTime() > Date.now()))
    throw new UsageError(
      `"${typed}" is not understood as a time in the future`,
      'Write it as 30m, 2h, 3d, 2030-01-31 or "2030-01-31 18:00".',
    );
  return end;
}
