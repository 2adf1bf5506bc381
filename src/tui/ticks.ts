import fs from 'node:fs';
import path from 'node:path';
import type { Subject } from '../engine/subject.js';
import type { Item } from '../engine/views.js';
import { statOf } from '../files/read.js';
import { writeAtomically } from '../files/write.js';
import { sha256 } from '../support/digest.js';
import { stateFolder } from '../support/state-folder.js';

/** Ticks are stored in the user's state folder, away from agents and checks. */
function fileOf({ folder, facts }: Subject, { name }: Item): string {
  return path.join(stateFolder(facts.context.env), 'ticks', sha256(folder), name);
}

export function isTicked(subject: Subject, item: Item): boolean {
  const file = fileOf(subject, item);
  return statOf(file)?.isFile() === true && fs.readFileSync(file, 'utf8') === sha256(item.stamp);
}

export function toggleTick(subject: Subject, item: Item): void {
  if (isTicked(subject, item)) fs.rmSync(fileOf(subject, item));
  else writeAtomically(fileOf(subject, item), sha256(item.stamp));
}
