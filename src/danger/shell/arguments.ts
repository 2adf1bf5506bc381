export const isFlag = (arg: string): boolean => arg.length > 1 && arg.startsWith('-');

function beforeOperandsOnly(args: readonly string[]): readonly string[] {
  return args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
}

/** Whether an argument is a flag: by itself, with a value, or in a bundle such as `-rf`. */
export function spells(arg: string, flag: string): boolean {
  if (arg === flag) return true;
  if (arg.startsWith(`${flag}=`)) return !/=(?:false|none|0)$/i.test(arg);
  return flag.length === 2 && /^-[A-Za-z]{2,6}$/.test(arg) && arg.includes(flag.charAt(1));
}

export function hasFlag(args: readonly string[], flags: readonly string[]): boolean {
  return beforeOperandsOnly(args).some((arg) => flags.some((flag) => spells(arg, flag)));
}

/** The operands: arguments other than flags and the values of `valued` flags. */
export function operandsOf(args: readonly string[], valued: readonly string[] = []): string[] {
  const before = beforeOperandsOnly(args);
  return [
    ...before.filter((arg, at) => !isFlag(arg) && !valued.includes(before[at - 1] ?? '')),
    ...args.slice(before.length + 1),
  ];
}

/** The index just past a subcommand, if the arguments name it. A word after a flag may be its value and is skipped. */
export function subcommandEnd(args: readonly string[], subcommand: string): number | undefined {
  const wanted = subcommand.split(' ');
  let matched = 0;
  for (const [at, arg] of args.entries()) {
    const before = args[at - 1] ?? '';
    if (arg === wanted[matched]) matched += 1;
    else if (!/^[-+]./.test(arg) && !(isFlag(before) && !before.includes('='))) return undefined;
    if (matched === wanted.length) return at + 1;
  }
  return undefined;
}

/** The program name in a word, without its folder, version or Windows extension. */
export function programOf(word: string): string {
  return /^[\w-]*$/.test(word) ? word : word.replace(/^.*[/\\]|(?<=.)@[^/]*$|\.(?:exe|cmd)$|(?<=\d)\.\d+$/gi, '');
}
