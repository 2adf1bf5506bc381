import { expect, test } from 'vitest';
import { project } from '../support/index.js';

test('every command has an example, with no flag that it lacks', { timeout: 240_000 }, () => {
  const work = project();
  const visit = (words) => {
    const help = work.run([...words, '--help']).stdout;
    const [usage, shown = ''] = help.split('\nExamples:\n');
    const below = usage.includes('[command]') ? usage.match(/(?<=^ {2})(?!help)[a-z][\w-]*/gm) : [];
    if (words.length > 0) expect(shown, words.join(' ')).toMatch(/agency/);
    for (const flag of below.length > 0 ? [] : (shown.replace(/"[^"]*"/g, '').match(/(?<=agency .*) --[\w-]+/g) ?? []))
      expect(usage, words.join(' ')).toContain(flag);
    return below.reduce((count, name) => count + visit([...words, name]), 1);
  };
  expect(visit([])).toBeGreaterThan(60);
});
