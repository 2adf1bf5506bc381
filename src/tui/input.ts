import type { Key as Modifiers } from 'ink';
import type { Key } from './keys.js';

const NAMED: Partial<Record<keyof Modifiers, Key>> = {
  upArrow: '<up>',
  downArrow: '<down>',
  leftArrow: '<left>',
  rightArrow: '<right>',
  pageUp: '<pageup>',
  pageDown: '<pagedown>',
  home: '<home>',
  end: '<end>',
  return: '<enter>',
  escape: '<escape>',
  tab: '<tab>',
  backspace: '<backspace>',
  // Most terminals send DEL for the backspace key.
  delete: '<backspace>',
};
const CONTROLS: Record<string, Key | undefined> = {
  '\r': '<enter>',
  '\n': '<enter>',
  '\t': '<tab>',
  '\x7f': '<backspace>',
  '\b': '<backspace>',
};

/** The keys in one event of Ink's. Fast typing and pasting bring several at once. */
export function keysIn(input: string, modifiers: Modifiers): Key[] {
  if (modifiers.tab && modifiers.shift) return ['<shift-tab>'];
  const named = Object.entries(NAMED).find(([name]) => modifiers[name as keyof Modifiers]);
  if (named) return [named[1]];
  if (modifiers.ctrl) return [`<ctrl-${input}>`];
  const typed = Array.from(
    input,
    (character) =>
      CONTROLS[character] ??
      (character < ' ' ? `<ctrl-${String.fromCharCode(character.charCodeAt(0) + 96)}>` : character),
  );
  return modifiers.meta ? ['<escape>', ...typed] : typed;
}
