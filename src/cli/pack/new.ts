import path from 'node:path';
import type { Command } from 'commander';
import { openOrEmpty } from '../../protocols/engagement/open.js';
import { printable, showPlace } from '../../report/terminal.js';
import { examples, wholeNumber } from '../options.js';
import { answer } from '../output.js';

export function addPackNew(pack: Command): void {
  pack
    .command('new')
    .description(
      "Start a pack under the project's rulepacks/: the next version of a protocol, or a protocol of your own",
    )
    .argument('<protocol>', 'its name')
    .option('--version <number>', 'its version (default: the next one)', wholeNumber)
    .option('--json', 'print JSON')
    .addHelpText('after', examples('agency pack new engagement --version 5', 'agency pack new release-notes'))
    .action(async (protocol: string, { json, version }: { json?: true; version?: number }) => {
      const { catalog, root } = await openOrEmpty({});
      const [existing] = catalog.project.packFolders;
      const { scaffoldPack } = await import('../../packs/authoring/scaffold.js');
      const made = await scaffoldPack(
        protocol,
        version,
        existing === undefined ? root : path.dirname(existing),
        catalog,
      );
      answer(made, json, ({ pack: name, extends: parent, files }, screen) => [
        printable(`Started ${name}${parent === null ? '' : `, which extends ${parent}`}:`),
        ...files.map((file) => `  ${showPlace(screen, '', { file, line: null })}`),
        'Edit it, and run `agency pack test`.',
        ...(parent === null ? [] : [`Work that declares no version is now judged by ${name}.`]),
      ]);
    });
}
