import { asInline } from '../../../files/markdown/quote.js';
import { required } from '../../../support/arguments.js';
import { timestamp } from '../../../support/clock.js';
import { Refusal, UsageError } from '../../../support/errors.js';
import { patternOf } from '../../../support/patterns.js';
import { fileOf, has, read } from '../contract.js';
import { editActive } from '../open.js';
import { render } from '../texts.js';
import { atRound, type RoundOptions } from './consilium.js';

export interface DirectiveOptions extends RoundOptions {
  /** PROCEED, REJECT or DIRECTED, or their full names. */
  decision?: string;
  note?: string;
  /** Why the work is rejected. */
  reasons?: readonly string[];
  /** Findings to uphold, and (`override`) findings to overrule. */
  address?: readonly string[];
  override?: readonly string[];
  /** The verdict that a DIRECTED decision orders. */
  verdict?: string;
  /** Supersede the iteration's directive. The earlier one stays in the file. */
  overwrite?: boolean;
  /** How the user was asked, if not on the command line. */
  via?: string;
}

export interface Directive {
  status: 'recorded';
  iter: number;
  decision: string;
  /** Absolute. */
  file: string;
  /** The block that was appended. */
  text: string;
}

const joined = (texts: readonly string[] = []): string =>
  asInline(texts.filter((text) => text.trim() !== '').join('; '));

/** Records the user's decision on a review. */
export function giveDirective(options: DirectiveOptions): Promise<Directive> {
  const typed = required(options.decision, '--decision')
    .trim()
    .toUpperCase()
    .replace(/[\s-]+/g, '_');
  const fields = {
    note: joined([options.note ?? '']),
    reasons: joined(options.reasons),
    address: joined(options.address),
    override: joined(options.override),
    verdict: options.verdict?.toUpperCase() ?? '',
  };
  return editActive(options, async ({ subject: opened, draft }) => {
    const subject = await atRound(opened, options);
    const names = Object.keys(await read(subject, 'decisions'));
    const decision = names.find((name) => name === typed || name.startsWith(`${typed}_`));
    if (decision === undefined)
      throw new UsageError(
        `--decision cannot be "${options.decision ?? ''}"`,
        `Choose from ${names.map((name) => name.split('_')[0]).join(', ')}.`,
      );
    const directs = fields.address + fields.override + fields.verdict !== '';
    if (decision === 'REJECT_NOW' && fields.reasons + fields.note === '')
      throw new UsageError('REJECT needs --reasons');
    if (decision === 'DIRECTED_VERDICT' && !directs && fields.note === '')
      throw new UsageError('DIRECTED needs --address, --override, --verdict or --note');
    if (decision !== 'DIRECTED_VERDICT' && directs)
      throw new UsageError('--address, --override and --verdict go with --decision DIRECTED');

    const iter = await read(subject, 'roundNumber');
    const isIn = async (fact: 'verdicts.iteration' | 'directives.iteration'): Promise<boolean> =>
      (await read(subject, fact)).includes(iter);
    if ((await isIn('verdicts.iteration')) && (await isIn('directives.iteration')))
      throw new Refusal(`Iteration ${iter} already has its verdict`);
    if (!(await has(subject, 'isSummarised')))
      throw new Refusal(`Iteration ${iter} has no consilium summary of its present reviews`, 'Run `agency consilium`.');
    const missing = await read(subject, 'missingReviewers.key');
    if (missing.length > 0 && decision !== 'REJECT_NOW')
      throw new Refusal(`There is no review by ${missing.join(', ')} yet`, 'Run `agency adversary --resume`.');
    if ((await has(subject, 'currentDirective')) && !options.overwrite)
      throw new Refusal(`Iteration ${iter} already has a directive`, 'Supersede it with --overwrite.');
    const count = (await read(subject, 'currentRound'))?.findings.length ?? 0;
    const ids = patternOf(await read(subject, 'findingId'), 'gi');
    const numbersIn = (text: string): number[] => [...text.matchAll(ids)].map(([, number]) => Number(number));
    const unknown = numbersIn(`${fields.address} ${fields.override}`).find((number) => number < 1 || number > count);
    if (unknown !== undefined) throw new UsageError(`There is no finding-${unknown}: the review has ${count}`);
    const both = numbersIn(fields.address).find((number) => numbersIn(fields.override).includes(number));
    if (both !== undefined) throw new UsageError(`finding-${both} cannot be both addressed and overridden`);

    const text = await render(subject, 'directive', {
      ...fields,
      via: options.via ?? '',
      decision,
      iter,
      time: timestamp(),
    });
    draft.append(await fileOf(subject, 'directiveFile'), text);
    return {
      status: 'recorded',
      iter,
      decision,
      file: subject.facts.context.tree.absolute(draft.locate(await fileOf(subject, 'directiveFile'))),
      text,
    };
  });
}
