import type { InForce, SwitchedOff } from '../engine/report.js';
import { paint, showPlace, type Display } from './terminal.js';

type Rules = InForce & { switched_off?: SwitchedOff[] };

/** Lists any custom pack and the policies that were applied. */
export function rulesLines({ pack, pack_folder, policies, switched_off = [] }: Rules, display: Display): string[] {
  const own =
    pack_folder === null ? [] : [`Pack ${pack} from ${showPlace(display, '', { file: pack_folder, line: null })}`];
  return [
    ...own,
    ...policies.flatMap(({ name, about, changed }) => {
      const off = switched_off.filter(({ policy }) => policy === name);
      const reasons = [...new Set(off.map(({ reason }) => reason))];
      const namesFor = (reason: string) => off.filter((each) => each.reason === reason).map((each) => each.name);
      return [
        `Policy ${name}: ${about}`,
        ...(changed.length > 0 ? [`  changed: ${changed.join(', ')}`] : []),
        ...reasons.map((reason) => `  switched off: ${namesFor(reason).join(', ')} (${reason})`),
      ].map((line) => paint(display, 'dim', line));
    }),
  ];
}

export const rulesText = (rules: Rules, display: Display): string =>
  rulesLines(rules, display)
    .map((line) => `${line}\n`)
    .join('');
