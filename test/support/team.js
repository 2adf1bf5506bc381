import { agentCalls, fakeAgents } from './agents.js';
import { succeed } from './engagement.js';
import { project } from './index.js';

/** A team session with fake agents. */
export function session(mode, script, ...flags) {
  const work = fakeAgents(project({ 'spec.md': 'Reminders' }), script);
  const { session_id } = succeed(work, [
    'team',
    'start',
    'Loan reminders',
    '--mode',
    mode,
    '--spec',
    'spec.md',
    ...flags,
  ]);
  const file = (name) => `.workflow/.team/${session_id}/${name}`;
  return {
    work,
    file,
    state: () => JSON.parse(work.read(file('team-session.json'))),
    team: (...args) => work.json(['team', ...args]),
    worked: () =>
      agentCalls(work)
        .filter(({ role }) => !/^(analysis|critic)/.test(role))
        .map(({ pass }) => pass),
  };
}
