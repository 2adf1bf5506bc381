import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Subject } from '../engine/subject.js';
import type { Item } from '../engine/views.js';
import { statOf } from '../files/read.js';
import { writeAtomically } from '../files/write.js';

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 32);

/** A tick is a file in the user's own state folder, where no agent works and no check looks. */
function fileOf({ folder, facts }: Subject, { name }: Item): string {
  const { XDG_STATE_HOME, LOCALAPPDATA, HOME = os.homedir() } = facts.context.env;
  const state = [XDG_STATE_HOME, LOCALAPPDATA].find(Boolean) ?? path.join(HOME, '.local/state');
  return path.join(state, 'agency/ticks', digest(folder), name);
}

export function isTicked(subject: Subject, item: Item): boolean {
  const file = fileOf(subject, item);
  return statOf(file)?.isFile() === true && fs.readFileSync(file, 'utf8') === digest(item.stamp);
}

export function toggleTick(subject: Subject, item: Item): void {
  if (isTicked(subject, item)) fs.rmSync(fileOf(subject, item));
  else writeAtomically(fileOf(subject, item), digest(item.stamp));
}
