import { factOf, fillFrom } from '../../../engine/reading.js';
import type { Subject } from '../../../engine/subject.js';
import { textOf, type Row, type Value } from '../../../facts/values.js';
import { asCell, asCode, asInline } from '../../../files/markdown/quote.js';
import type { Signal } from '../closing/adjudication.js';

export interface Round {
  reviews: { validator: string; family: string; verdict: Value; summary: Value }[];
  findings: { position: number; severity: string; text: Value; roles: string[]; evidence: Value; hint: Value }[];
}

/** One iteration's block of consilium-summary.md. The same reviews give the same text. */
export async function summaryText(subject: Subject, { reviews, findings }: Round): Promise<string> {
  const part = (name: string, values?: Row): Promise<string> => fillFrom(subject, `summaryTemplates.${name}`, values);
  const lines = async <T>(items: readonly T[], name: string, valuesOf: (item: T) => Row): Promise<string> =>
    (await Promise.all(items.map((item) => part(name, valuesOf(item))))).join('\n') || part('none');
  const markers = await factOf<Record<string, string[]>>(subject, 'signalMarkers');
  const raisedBy = (role: string) => findings.filter(({ roles }) => roles.includes(role));
  return part('whole', {
    reviewers: await lines(reviews, 'reviewer', ({ validator, family, verdict, summary }) => ({
      role: validator,
      family,
      verdict: asCell(textOf(verdict)) || 'unreadable',
      findings: raisedBy(validator).length,
      shared: raisedBy(validator).filter(({ roles }) => roles.length > 1).length,
      summary: asCell(textOf(summary)),
    })),
    signals: await lines(await factOf<Signal[]>(subject, 'currentSignals'), 'signal', ({ kind, name, text }) => ({
      kind,
      name,
      text: asInline(textOf(text)),
      choices: markers[kind]?.join(' or ') ?? '',
    })),
    findings: await lines(findings, 'finding', ({ position, severity, text, roles, evidence, hint }) => ({
      position,
      severity,
      roles,
      text: asInline(textOf(text)),
      evidence: textOf(evidence) && asCode(textOf(evidence)),
      hint: asInline(textOf(hint)),
    })),
  });
}
