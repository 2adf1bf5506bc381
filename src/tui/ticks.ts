import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Subject } from '../engine/subject.js';
import type { Item } from '../engine/views.js';
import { statOf } from '../files/read.js';
import { writeAtomically } from '../files/write.js';
import { sha256 } from '../support/digest.js';

/** Ticks are stored in the user's state folder, away from agents and checks. */
function fileOf({ folder, facts }: Subject, { name }: Item): string {
  const { XDG_STATE_HOME, LOCALAPPDATA, HOME = os.homedir() } = facts.context.env;
  const state = [XDG_STATE_HOME, LOCALAPPDATA].find(Boolean) ?? path.join(HOME, '.local/state');
  return path.join(state, 'agency/ticks', sha256(folder), name);
}

export function isTicked(subject: Subject, item: Item): boolean {
  const file = fileOf(subject, item);
  return statOf(file)?.isFile() === true && fs.readFileSync(file, 'utf8') === sha256(item.stamp);
}

export function toggleTick(subject: Subject, item: Item): void {
  if (isTicked(subject, item)) fs.rmSync(fileOf(subject, item));
  else writeAtomically(fileOf(subject, item), sha256(item.stamp));
}
