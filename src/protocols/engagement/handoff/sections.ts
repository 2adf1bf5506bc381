import { subjectAt, type Subject } from '../../../engine/subject.js';
import type { Row } from '../../../facts/values.js';
import { asCell, asCode, asInline, bullets } from '../../../files/markdown/quote.js';
import { fileOf, fillFrom, has, read, type Template } from '../contract.js';
import { diffSummary } from './change.js';

type Line = Template<'handoffTemplates'>;

const MOST_FILES = 30;

/** Quotes texts for the handoff. One that would wrongly trigger a check is wrapped in an HTML comment. */
export async function quoteSafely(
  subject: Subject,
  texts: readonly string[],
  quote: (text: string) => string,
): Promise<string[]> {
  const pendingWrites = new Map([[await read(subject, 'handoff.file'), bullets(texts.map(asInline))]]);
  const falseFailureLines = await read(
    subjectAt({ ...subject, pendingWrites }, { env: subject.facts.context.env, base: 'none' }),
    'mistakableLines',
  );
  return texts.map((text, at) =>
    falseFailureLines.includes(at + 1) ? `<!-- ${quote(text).replace(/-(?=-)/g, '- ')} -->` : quote(text),
  );
}

export async function deltaLines(subject: Subject): Promise<string[]> {
  const isRequired =
    (await read(subject, 'tier')).delta &&
    (await read(subject, 'iteration')) >= (await read(subject, 'concernRules.deltaFromIteration'));
  return isRequired ? ['', await fillFrom(subject, 'handoffTemplates.delta')] : [];
}

/** The body of each section of a draft: what the files show, and a marked gap for what needs judgement. */
export function sectionWriters(
  subject: Subject,
  needed: readonly string[],
): Record<string, (() => Promise<string[]>) | undefined> {
  const line = (template: Line, values?: Row): Promise<string> =>
    fillFrom(subject, `handoffTemplates.${template}`, values);
  const each = <T>(items: readonly T[], template: Line, valuesOf: (item: T, at: number) => Row): Promise<string[]> =>
    Promise.all(items.map((item, at) => line(template, valuesOf(item, at))));
  const orElse = async (lines: string[], template: Line): Promise<string[]> =>
    lines.length > 0 ? lines : [await line(template)];
  const traced = async (template: Line, quote: (text: string) => string): Promise<string[]> => {
    const texts = (await read(subject, 'criteria')).map(({ text }) => text);
    return each(await quoteSafely(subject, texts, quote), template, (text, at) => ({ text, position: at + 1 }));
  };
  const pointTo = async (file: string, otherwise: Line): Promise<string[]> => {
    const found = subject.facts.context.tree.find(`${subject.facts.context.folder}/${file}`);
    return [found === null ? await line(otherwise) : await line('see', { file: asCode(found) })];
  };

  return {
    diff: async () => [(await diffSummary(subject)) ?? (await line('listChange'))],

    async deliverables() {
      if (!needed.includes('trace')) return traced('traceLine', asInline);
      const promised = await each(
        await quoteSafely(subject, await read(subject, 'deliverables.text'), asInline),
        'deliverable',
        (text) => ({ text }),
      );
      const files = (await read(subject, 'authoredFiles')).filter(({ status }) => status !== 'deleted');
      return promised.length > 0
        ? promised
        : orElse(
            await each(files.slice(0, MOST_FILES), 'changedFile', ({ file }) => ({ file: asCode(file) })),
            'other',
          );
    },

    trace: async () => [await line('traceHead'), ...(await traced('traceRow', asCell))],

    async reports() {
      const files = (await read(subject, 'reports')).map(({ file }) => file);
      const listed = await orElse(await each(files, 'changedFile', (file) => ({ file: asCode(file) })), 'noReports');
      return files.length < (await read(subject, 'crossValidation.fromSpecialists'))
        ? listed
        : [...listed, '', await line('crossValidation')];
    },

    async validation() {
      const runs = await read(subject, 'latestRuns');
      const states = await read(subject, 'validatorStates');
      const lines = [
        ...(await each(runs, 'validator', ({ validator, output }) => ({
          validator,
          verdict: states.some(({ name, state }) => name === validator && state === 'stale')
            ? `${output.verdict ?? ''} (before the last change)`
            : output.verdict,
          findings: Array.isArray(output.findings) ? output.findings.length : 0,
        }))),
        ...(await each(
          states.filter(({ state }) => state === 'waived'),
          'waived',
          ({ name }) => ({ key: name }),
        )),
        ...(await each(
          states.filter(({ state, mandatory }) => state === 'todo' && mandatory),
          'notRun',
          ({ name }) => ({ key: name }),
        )),
      ];
      return [...(await orElse(lines, 'noValidators')), ...((await read(subject, 'proofLines')) ?? [])];
    },

    async exercised() {
      const files = [...(await read(subject, 'traces.file')), ...(await read(subject, 'shownSurfaces.file'))];
      return orElse(await each(files, 'step', (file) => ({ file: asCode(file) })), 'noEvidence');
    },

    async rehearsal() {
      const tier = await read(subject, 'tier');
      const criteria = Math.max(1, (await read(subject, 'criteria')).length);
      const concerns = await each(Array.from({ length: tier.concerns }), 'concern', (_none, at) => ({
        position: at + 1,
        criterion: (at % criteria) + 1,
      }));
      const needsUxNote = (await has(subject, 'uiFiles')) && !(await has(subject, 'declaredUx.screens'));
      return [
        await line('concerns'),
        ...concerns,
        ...(await deltaLines(subject)),
        ...(needsUxNote ? ['', await line('uxNote')] : []),
      ];
    },

    deploy: async () => pointTo(await fileOf(subject, 'deployLog'), 'noDeploy'),
    docs: async () => pointTo((await read(subject, 'placeNames')).docsDiff, 'docs'),
    deferrals: async () =>
      orElse(
        await each(await read(subject, 'waivedCriteria'), 'waivedCriterion', (position) => ({ position })),
        'deferrals',
      ),
  };
}
