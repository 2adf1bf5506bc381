import type { Command } from 'commander';
import { withExamples } from '../options.js';
import { addPackDiff } from './diff.js';
import { addPackLint } from './lint.js';
import { addPackList } from './list.js';
import { addPackNew } from './new.js';
import { addPackShow } from './show.js';
import { addPackTest } from './test.js';

export function addPack(program: Command): void {
  const pack = withExamples(
    program.command('pack').description('Work on rule packs and policies'),
    'agency pack list',
    'agency pack lint',
  );
  for (const add of [addPackList, addPackShow, addPackNew, addPackLint, addPackTest, addPackDiff]) add(pack);
}
