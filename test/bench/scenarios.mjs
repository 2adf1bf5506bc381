import { CLI, Project } from '../support/project.mjs';

const agency = (...args) => [process.execPath, CLI, ...args];

/** Each scenario: a command, the project that it runs in, the exit code that shows it worked, and its target. */
export function scenarios() {
  const medium = new Project().withExample('medium-dev-gift-cards');
  const large = new Project().withExample('large-design-onboarding');
  for (const trace of large.files('engagement/traces'))
    large.replace(trace, /2026-11-03T[^"]+/, new Date(Date.now() + 1000).toISOString());
  return [
    {
      name: 'check, M engagement',
      project: medium,
      command: agency('check', '--json'),
      exit: 0,
      target: 2.5,
      comparable: true,
    },
    {
      name: 'check, L engagement',
      project: large,
      command: agency('check', '--json'),
      exit: 0,
      target: 2.5,
      comparable: true,
    },
  ];
}
