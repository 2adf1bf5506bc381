// Preloaded, it kills the process at its nth change to the disk. With FAIL, that change fails instead, as on a full disk.
const fs = require('node:fs');

const { DIE_AT, FAIL, COUNT_TO } = process.env;
const { writeFileSync } = fs;
let count = 0;
for (const name of ['writeFileSync', 'appendFileSync', 'renameSync', 'rmSync', 'mkdirSync']) {
  const original = fs[name];
  fs[name] = (...args) => {
    if ((count += 1) !== Number(DIE_AT)) return original(...args);
    // A write is cut off in the middle.
    if (name === 'writeFileSync') original(args[0], args[1].slice(0, args[1].length / 2));
    if (!FAIL) process.kill(process.pid, 'SIGKILL');
    throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' });
  };
}
if (COUNT_TO) process.on('exit', () => writeFileSync(COUNT_TO, String(count)));
// The programs that it starts are spared.
delete process.env.NODE_OPTIONS;
