import { settle } from '../facts/store.js';
import { InputError } from '../support/errors.js';

/** A value for display, or null where its file cannot be read: the checks report that. */
export async function ifReadable<T>(compute: () => T): Promise<T | null> {
  try {
    return await settle(compute);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
