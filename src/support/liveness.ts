import fs from 'node:fs';
import os from 'node:os';
import { checksum } from './checksum.js';
import { codeOf } from './errors.js';
import { childProcess } from './libraries.js';
import { once } from './memo.js';

const STATE = 0;
const START_TIME = 19;

/** The fields of /proc/PID/stat after the program's name. Other systems than Linux have none. */
function statusOf(pid: number): string[] {
  try {
    return fs
      .readFileSync(`/proc/${pid}/stat`, 'latin1')
      .replace(/^.*\) /s, '')
      .split(' ');
  } catch {
    return [];
  }
}

/** A process's start time, to detect pid reuse; '0' where the system does not report it. */
export const startTimeOf = (pid: number): string => statusOf(pid)[START_TIME] ?? '0';

export function isAlive(pid: number, startTime: string): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (codeOf(error) === 'ESRCH') return false;
  }
  const status = statusOf(pid);
  return status[STATE] !== 'Z' && (status[START_TIME] ?? startTime) === startTime;
}

/** Containers may share a host name and still have their own pids. */
export const machineId = once(() =>
  checksum(`${os.hostname()} ${fs.statSync('/proc/self/ns/pid', { throwIfNoEntry: false })?.ino ?? ''}`),
);

/** This process, as a part of a file name. */
export const ownProcessName = (): string => [machineId(), process.pid, startTimeOf(process.pid)].join('-');

/** Whether the process that a name begins with still runs. Undefined if it is another machine's. */
export function isNamedProcessAlive(name: string): boolean | undefined {
  const [machine, pid, startTime = ''] = name.split('-');
  return machine === machineId() ? isAlive(Number(pid), startTime) : undefined;
}

/** Like `startTimeOf`, but slower and reliable enough to kill by: it works on every system and across reboots. */
export function startStampOf(pid: number): string | undefined {
  const [program, ...args] =
    process.platform === 'win32'
      ? ['powershell', '-NoProfile', '-Command', `(Get-Process -Id ${pid}).StartTime.ToFileTimeUtc()`]
      : ['ps', '-o', 'lstart=', '-p', String(pid)];
  const env = { ...process.env, TZ: 'UTC', LC_ALL: 'C' };
  try {
    const birth =
      process.platform === 'linux'
        ? fs.readFileSync('/proc/sys/kernel/random/boot_id', 'latin1') + startTimeOf(pid)
        : childProcess().execFileSync(program, args, { encoding: 'utf8', env, stdio: 'pipe' });
    return birth.trim() === '' ? undefined : checksum(birth);
  } catch {
    return undefined;
  }
}
