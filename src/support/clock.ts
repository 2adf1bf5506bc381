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
