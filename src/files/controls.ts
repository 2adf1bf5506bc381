/** Control, line-separator and bidirectional-override characters, except tab. */
// eslint-disable-next-line no-control-regex -- control characters are what it looks for
export const CONTROLS = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

export const hexOf = (character: string): string => character.charCodeAt(0).toString(16).padStart(4, '0');
