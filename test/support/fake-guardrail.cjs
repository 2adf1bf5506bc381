const fs = require('node:fs');
const path = require('node:path');

const EXAMPLE = path.join(__dirname, '../../examples/guardrail-reading-lists');

function put(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

/** Plays a role of `guardrail run` with the example's files. `idle` writes nothing, `add` goes at the end of each file, and `objects` names a task. */
exports.doGuardrailStep = (role, prompt, { idle, add = '', objects, skips }) => {
  const tasks = [...prompt.matchAll(/^- (\w+) \(.*\), in (\S+)\. /gm)].map(([, id, file]) => ({ id, file }));
  if (role === 'reviewer')
    return JSON.stringify({
      verdict: objects ? 'needs_changes' : 'approved',
      tasks: tasks
        .filter(({ id }) => id !== skips)
        .map(({ id }) =>
          id === objects ? { id, status: 'needs_changes', note: 'No empty state' } : { id, status: 'approved' },
        ),
    });
  const [named] = /\.workflow\/versions\/\w+\/(design|requirements)\/\w+\.yml/.exec(prompt) ?? [];
  if (role === 'analyst') put(named, 'acceptance_criteria: [A book can be added]\n');
  else if (!idle)
    for (const file of role === 'architect' ? [named] : tasks.map((task) => task.file))
      put(file, fs.readFileSync(path.join(EXAMPLE, file), 'utf8') + add);
  return 'Done.';
};
