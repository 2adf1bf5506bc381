import { UsageError } from './errors.js';
import { suggest } from './suggest.js';

const KINDS = {
  text: (value: unknown) => typeof value === 'string',
  'a list of texts': (value: unknown) => Array.isArray(value) && value.every((each) => typeof each === 'string'),
  'true or false': (value: unknown) => typeof value === 'boolean',
  'a number': (value: unknown) => typeof value === 'number',
  anything: () => true,
};

/** The type of each option. Every key is required, so that the table stays in sync with `Options`. */
export type OptionKinds<Options> = Record<keyof Options, keyof typeof KINDS>;

function verify(options: unknown, kinds: Record<string, keyof typeof KINDS | undefined>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new UsageError('The options must be an object, such as { dir }');
  for (const [name, value] of Object.entries(options)) {
    const kind = Object.hasOwn(kinds, name) ? kinds[name] : undefined;
    if (kind === undefined) throw new UsageError(`There is no option "${name}"`, suggest(name, Object.keys(kinds)));
    if (value !== undefined && !KINDS[kind](value)) throw new UsageError(`The option "${name}" takes ${kind}`);
  }
}

/** Validates options for untyped callers, since an ignored option could cause a false pass. */
export function guarded<Options extends object, Result>(
  call: (options: Options) => Promise<Result>,
  kinds: OptionKinds<NoInfer<Options>>,
): (options?: Options) => Promise<Result> {
  return async (options = {} as Options) => {
    verify(options, kinds);
    return call(options);
  };
}

/** The same, for a function that takes a name before its options. */
export function guardedNamed<Options extends object, Result>(
  call: (name: string, options: Options) => Promise<Result>,
  kinds: OptionKinds<NoInfer<Options>>,
): (name: string, options?: Options) => Promise<Result> {
  return async (name, options = {} as Options) => {
    if (!KINDS.text(name)) throw new UsageError('The first argument must be a name, and the options come second');
    verify(options, kinds);
    return call(name, options);
  };
}
