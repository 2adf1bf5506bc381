// Preloaded, it kills the process at its nth change to the disk.
const fs = require('node:fs');

let left = Number(process.env.DIE_AT);
for (const name of ['writeFileSync', 'renameSync', 'rmSync', 'mkdirSync']) {
  const original = fs[name];
  fs[name] = (...args) => {
    if ((left -= 1) === 0) process.kill(process.pid, 'SIGKILL');
    return original(...args);
  };
}
