import type { Subject } from '../../../engine/subject.js';
import { asFenced, asInline } from '../../../files/markdown/quote.js';
import { UsageError } from '../../../support/errors.js';
import { suggest } from '../../../support/suggest.js';
import { read } from '../contract.js';

const normalized = (text: string): string => text.toUpperCase().replace(/[\s_-]+/g, ' ');

/** The verdict's lines for answers such as `finding-1=SUSTAINED: reason` or `codex-blind=SIDED WITH peer-opus`. */
export async function adjudicationLines(subject: Subject, answers: readonly string[]): Promise<string[]> {
  if (answers.length === 0) return [];
  const signals = await read(subject, 'answerable');
  const markers = await read(subject, 'signalMarkers');
  const reviewers = Object.keys(await read(subject, 'reviewers'));
  return answers.map((answer) => {
    const [, typed = answer, ruling = '', reason = ''] =
      /^\s*([\w-]+)\s*[=:]\s*([^:—]*)(?:[:—]([^]*))?$/.exec(answer) ?? [];
    const named = signals.filter(({ name }) => name === typed.toLowerCase());
    if (named.length === 0)
      throw new UsageError(
        `The review has no signal "${typed}"`,
        `Write --signal 'NAME=MARKER: reason'. ${suggest(
          typed,
          signals.map(({ name }) => name),
        )}`,
      );
    const choices = [...new Set(named.flatMap(({ kind }) => markers[kind] ?? []))];
    const marker = choices.find((each) => `${normalized(ruling.trim())} `.startsWith(`${normalized(each)} `));
    const rest = ruling.trim().slice(marker?.length).trim().toLowerCase();
    const takesSide = marker?.endsWith(' WITH') === true;
    if (marker === undefined || (takesSide ? !reviewers.includes(rest) : rest !== ''))
      throw new UsageError(
        `${typed} cannot be answered with "${ruling.trim()}"`,
        `Choose ${choices.map((each) => (each.endsWith(' WITH') ? `${each} REVIEWER` : each)).join(' or ')}.`,
      );
    const line = `- ${named[0]?.name ?? ''}: ${marker}${takesSide ? ` ${rest}` : ''}`;
    // Put such a reason in a code fence, or its signal or marker names would be parsed as another answer.
    const isAmbiguous = [...Object.values(markers).flat(), ...reviewers, 'finding'].some((word) =>
      normalized(reason).includes(normalized(word)),
    );
    if (reason.trim() === '') return line;
    return isAmbiguous
      ? `${line}\n${asFenced(reason.trim(), 'text').replace(/^/gm, '  ')}`
      : `${line} — ${asInline(reason)}`;
  });
}
