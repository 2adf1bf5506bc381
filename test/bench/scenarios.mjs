import { Project } from '../support/project.mjs';
import { timeChecklist } from './checklist.mjs';
import { minifiedDiff, mixedDiff, queriesDiff } from './diffs.mjs';
import { LONG_FILES } from './long-files.mjs';
import { example, hugeTree, kept, large, manyEngagements, openSpec, withDiff } from './projects.mjs';

const medium = () => example('medium-dev-gift-cards');
const call = (tool_name, tool_input) => (project) =>
  JSON.stringify({ hook_event_name: 'PreToolUse', session_id: 'bench', cwd: project.root, tool_name, tool_input });

/**
 * A scenario has a `project`, and a `command` with the `exit` code that shows it worked, or else a `measure` of its own.
 * Its time is divided by that of `over`, which is `node -e 0` unless it says otherwise.
 */
export function scenarios({ node, cli, peer, released }) {
  const agency = (...args) => [node, cli, ...args];
  const check = (project) => ({ project, command: agency('check', '--json'), exit: 0 });
  const hook = (input) => ({ project: medium, command: agency('hook'), input, exit: 0 });
  const scan = (name, diff) => ({
    project: () => withDiff(name, diff),
    command: agency('danger-scan', '--diff-file', 'change.diff', '--json'),
    exit: 1,
  });
  const checklist = (part, build) => ({
    project: large,
    measure: async (project) => (await timeChecklist(project, { node, cli: build() }))[part],
  });
  const harmless = call('Bash', { command: 'ls' });
  const tree = () => hugeTree(28_000);

  const withTargets = {
    'check, L engagement': { ...check(large), target: 3 },
    'hook, a harmless command': { ...hook(harmless), target: 1.6 },
    'danger-scan, 100,000 lines with queries': { ...scan('queries', () => queriesDiff(100_000)), target: 8 },
    'check --all, 1,000 engagements': {
      project: () => manyEngagements(1000),
      command: agency('check', '--all', '--json'),
      exit: 0,
      runs: 1,
      target: 300,
    },
    'check, 28,000 files, over git status': {
      ...check(tree),
      over: { project: tree, command: ['git', 'status'], exit: 0 },
      target: 2,
    },
    'checklist, a save, over the first release': {
      ...checklist('savedFile', () => cli),
      over: checklist('savedFile', released),
      runs: 5,
      target: 0.5,
    },
    'check --all, over openspec validate': {
      project: openSpec,
      command: agency('check', '--all', '--json'),
      over: { project: openSpec, command: () => [node, peer('openspec'), 'validate', '--all', '--strict'] },
      target: 0.67,
    },
    'hook, over cc-safety-net': {
      ...hook(harmless),
      over: { ...hook(harmless), command: () => [node, peer('cc-safety-net'), 'hook', '-cc'] },
      target: 0.67,
    },
  };
  const grown = (what, grow, count) => () =>
    kept(`${count} ${what}`, () => {
      const project = new Project().withExample('medium-dev-gift-cards');
      grow(project, count);
      return project;
    });
  // Four times the size may take no more than four times as long.
  const longFiles = Object.entries(LONG_FILES).flatMap(([what, { size, grow }]) =>
    [size, 4 * size].map((count) => [`long files, ${count} ${what}`, { ...check(grown(what, grow, count)), runs: 3 }]),
  );
  const others = {
    'check, M engagement': check(medium),
    'checklist, the first frame': { ...checklist('firstFrame', () => cli), runs: 5 },
    'hook, an edit of the log': hook(
      call('Edit', { file_path: 'engagement/validation-log.md', old_string: 'gift', new_string: 'x' }),
    ),
    'hook, a write of source': hook(call('Write', { file_path: 'src/new.js', content: '' })),
    'danger-scan, 1,000,000 mixed lines': { ...scan('mixed', () => mixedDiff(1_000_000)), runs: 3 },
    'danger-scan, a minified line of 5 MB': { ...scan('minified', () => minifiedDiff(5_000_000)), runs: 3 },
    ...Object.fromEntries(longFiles),
  };
  return { withTargets, others };
}
