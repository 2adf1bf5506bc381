import fs from 'node:fs';
import { childProcess } from './libraries.js';

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    // The process ended by itself in the meantime.
    return undefined;
  }
}

/** Each process with its parent. */
function processes(): number[][] {
  if (process.platform !== 'linux') {
    const listing =
      attempt(() => childProcess().execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' })) ?? '';
    return listing.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  }
  return (attempt(() => fs.readdirSync('/proc')) ?? [])
    .filter((name) => /^\d+$/.test(name))
    .map((pid) =>
      [pid, /\) \S (\d+) [^)]*$/.exec(attempt(() => fs.readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? '')?.[1]].map(
        Number,
      ),
    );
}

/** Kills a process group leader and all its descendants, including those that left the group. */
export function endProcessTree(pid: number): void {
  if (process.platform === 'win32') {
    childProcess().spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' });
    return;
  }
  const all = processes();
  const tree = new Set([pid]);
  for (const member of tree) for (const [child, parent] of all) if (parent === member && child) tree.add(child);
  for (const member of tree) {
    attempt(() => process.kill(-member, 'SIGKILL'));
    if (member !== pid) attempt(() => process.kill(member, 'SIGKILL'));
  }
}
