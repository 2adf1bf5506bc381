import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../../files/read.js';
import type { Repository } from './repository.js';

const TRUNKS = [
  'remotes/origin/HEAD',
  'heads/main',
  'heads/master',
  'remotes/origin/main',
  'remotes/origin/master',
].map((ref) => `refs/${ref}`);

/** In an ordinary repository the refs are plain files, and reading them spares starting git. */
function trunkOnDisk({ top }: Repository): string | undefined {
  const read = (name: string): string => {
    const file = path.join(top, '.git', name);
    return statOf(file)?.isFile() ? fs.readFileSync(file, 'utf8') : '';
  };
  const packed = read('packed-refs');
  for (const trunk of TRUNKS) {
    const ref = /^ref: (\S+)/.exec(read(trunk))?.[1] ?? trunk;
    if (/^[\da-f]{40}/.test(read(ref)) || packed.includes(` ${ref}\n`)) return ref;
  }
  return undefined;
}

async function trunkByGit(repository: Repository): Promise<string | null> {
  const listing = await repository.output('for-each-ref', '--format=%(refname) %(symref)', ...TRUNKS);
  const refs = listing.split('\n').map((line) => line.split(' '));
  const [name, target] = TRUNKS.map((trunk) => refs.find(([ref]) => ref === trunk)).find(Boolean) ?? [];
  return (target === '' ? name : target) ?? null;
}

/** The remote's default branch, else main or master. */
export const findTrunk = async (repository: Repository): Promise<string | null> =>
  trunkOnDisk(repository) ?? trunkByGit(repository);
