import type { Command } from 'commander';
import type { Listing } from '../../packs/authoring/list.js';
import { columns, paint, type Display } from '../../report/terminal.js';
import { answer } from '../output.js';

const BROKEN = 'Broken: run `agency pack lint`.';

const renderListing = ({ packs, policies }: Listing, screen: Display): string[] => [
  paint(screen, 'bold', 'Packs'),
  ...columns(packs.map(({ name, origin, about }) => ['', name, origin, about ?? BROKEN])),
  '',
  paint(screen, 'bold', 'Policies'),
  ...columns(
    policies.map(({ name, origin, about, in_config }) => [
      '',
      in_config ? `${name} (on)` : name,
      origin,
      about ?? BROKEN,
    ]),
  ),
];

export function addPackList(pack: Command): void {
  pack
    .command('list')
    .description('List the packs and policies that this project can use')
    .option('--json', 'print JSON')
    .action(async ({ json }: { json?: true }) => {
      answer(await (await import('../../packs/authoring/list.js')).listPacks(), json, renderListing);
    });
}
