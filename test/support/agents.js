import fs from 'node:fs';
import path from 'node:path';

export const FAKE_AGENT = path.join(import.meta.dirname, 'fake-agent.cjs');

/** Puts fake agent programs on the PATH. `script` gives the replies by `role` or `role pass`: a review, text, ERROR or HANG, or a list for successive calls. */
export function fakeAgents(work, script = {}, programs = ['claude', 'codex', 'gemini']) {
  for (const program of programs) work.fake(program, `exec node "${FAKE_AGENT}" ${program} "$@"`);
  fs.writeFileSync(path.join(work.home, 'agent-script.json'), JSON.stringify(script));
  return work;
}

export function agentCalls(work) {
  const log = path.join(work.home, 'agent-calls.jsonl');
  return fs.existsSync(log)
    ? fs
        .readFileSync(log, 'utf8')
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line))
    : [];
}

/** A zombie that nobody has reaped is not alive. */
export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return !fs.existsSync('/proc/self') || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
