import path from 'node:path';
import type { Command } from 'commander';
import { inForce, type InForce } from '../../engine/report.js';
import { partOf, type Part } from '../../packs/authoring/show.js';
import { Catalog } from '../../packs/catalog.js';
import type { Switch } from '../../packs/pack.js';
import { rulesLines } from '../../report/rules.js';
import { printable, showPlace, type Display } from '../../report/terminal.js';
import { PACKAGE_ROOT } from '../../support/install.js';
import { yaml } from '../../support/libraries.js';
import { examples, withPolicyOption } from '../options.js';
import { answer } from '../output.js';

function renderPart(shown: InForce & Part & { switches: Switch[] }, screen: Display): string[] {
  const { Document, isMap, isNode, isScalar, isSeq } = yaml();
  const plain = { ...screen, colour: false };
  const nested = shown.path.reduceRight((inner, key) => ({ [key]: inner }), shown.content);
  const document = new Document(nested, { aliasDuplicateObjects: false });
  for (const { path: at, file, line } of shown.sources) {
    const holder = at.length === 1 ? document.contents : document.getIn(at.slice(0, -1), true);
    const pair = isMap(holder) ? holder.items.find(({ key }) => isScalar(key) && key.value === at.at(-1)) : undefined;
    const node = isSeq(holder) ? holder.items[Number(at.at(-1))] : pair?.key;
    const isOurs = file.startsWith(PACKAGE_ROOT + path.sep);
    const place = isOurs
      ? `agency/${showPlace({ ...plain, cwd: PACKAGE_ROOT }, '', { file, line })}`
      : showPlace(plain, '', { file, line });
    if (isNode(node)) node.commentBefore = ` ${place}`;
  }
  const switched_off = shown.switches.flatMap(({ names, policy, reason, when }) =>
    names.map((name) => ({ name, policy, reason: when === undefined ? reason : `on a condition: ${reason}` })),
  );
  const header = [shown.pack, ...rulesLines({ ...shown, switched_off }, plain)].map((line) => `# ${line}`);
  return [...header, '', ...document.toString({ lineWidth: 0 }).trimEnd().split('\n').map(printable)];
}

export function addPackShow(pack: Command): void {
  withPolicyOption(pack.command('show'))
    .description('Print a pack merged with its parents and policies, with the source file of each part')
    .argument('<pack>', 'a name such as engagement@4, or a folder')
    .argument('[part]', 'only this part, such as tables.tiers')
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples('agency pack show engagement tables.tiers', 'agency pack show engagement@3 checks.whitelist'),
    )
    .action(async (name: string, part: string | undefined, { json, policy }: { json?: true; policy?: string[] }) => {
      const resolved = await new Catalog(process.cwd(), { policy }).inForce(name);
      answer({ ...inForce(resolved), switches: resolved.switches, ...partOf(resolved, part) }, json, renderPart);
    });
}
