import { factOf, fillFrom, has } from '../../../engine/reading.js';
import { subjectAt, type Subject } from '../../../engine/subject.js';
import type { Row } from '../../../facts/values.js';
import { asCell, asCode, asInline, bullets } from '../../../files/markdown/quote.js';
import { diffSummary } from './change.js';

const MOST_FILES = 30;

/** A criterion's text that a check would take for the lead's own words goes in a comment. */
async function copied(subject: Subject, texts: readonly string[], quote: (text: string) => string): Promise<string[]> {
  const supposed = new Map([[await factOf<string>(subject, 'handoff.file'), bullets(texts.map(asInline))]]);
  const amiss = await factOf<number[]>(
    subjectAt({ ...subject, supposed }, { env: subject.facts.context.env, base: 'none' }),
    'mistakableLines',
  );
  return texts.map((text, at) =>
    amiss.includes(at + 1) ? `<!-- ${quote(text).replace(/-(?=-)/g, '- ')} -->` : quote(text),
  );
}

/** The body of each section of a draft: what the files show, and a marked gap for what needs judgement. */
export function sectionWriters(
  subject: Subject,
  needed: readonly string[],
): Record<string, (() => Promise<string[]>) | undefined> {
  const fact = <T>(name: string): Promise<T> => factOf<T>(subject, name);
  const line = (template: string, values?: Row): Promise<string> =>
    fillFrom(subject, `handoffTemplates.${template}`, values);
  const each = <T>(items: readonly T[], template: string, valuesOf: (item: T, at: number) => Row): Promise<string[]> =>
    Promise.all(items.map((item, at) => line(template, valuesOf(item, at))));
  const orElse = async (lines: string[], template: string): Promise<string[]> =>
    lines.length > 0 ? lines : [await line(template)];
  const traced = async (template: string, quote: (text: string) => string): Promise<string[]> =>
    each(await copied(subject, await fact('criteria.text'), quote), template, (text, at) => ({
      text,
      position: at + 1,
    }));
  const pointTo = async (file: string, otherwise: string): Promise<string[]> => {
    const found = subject.facts.context.tree.find(`${subject.facts.context.folder}/${file}`);
    return [found === null ? await line(otherwise) : await line('see', { file: asCode(found) })];
  };

  return {
    diff: async () => [(await diffSummary(subject)) ?? (await line('listChange'))],

    async deliverables() {
      if (!needed.includes('trace')) return traced('traceLine', asInline);
      const promised = await each(
        await copied(subject, await fact('deliverables.text'), asInline),
        'deliverable',
        (text) => ({ text }),
      );
      const files = (await fact<{ file: string; status: string }[]>('authoredFiles')).filter(
        ({ status }) => status !== 'deleted',
      );
      return promised.length > 0
        ? promised
        : orElse(
            await each(files.slice(0, MOST_FILES), 'changedFile', ({ file }) => ({ file: asCode(file) })),
            'other',
          );
    },

    trace: async () => [await line('traceHead'), ...(await traced('traceRow', asCell))],

    async reports() {
      const files = await fact<string[]>('reports.file');
      const listed = await orElse(await each(files, 'changedFile', (file) => ({ file: asCode(file) })), 'noReports');
      return files.length < (await fact<number>('crossValidation.fromSpecialists'))
        ? listed
        : [...listed, '', await line('crossValidation')];
    },

    async validation() {
      const runs = await fact<{ validator: string; output: { verdict: string; findings: unknown } }[]>('latestRuns');
      const states = await fact<{ name: string; state: string; mandatory: boolean }[]>('validatorStates');
      const lines = [
        ...(await each(runs, 'validator', ({ validator, output }) => ({
          validator,
          verdict: states.some(({ name, state }) => name === validator && state === 'stale')
            ? `${output.verdict} (before the last change)`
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
      return orElse(lines, 'noValidators');
    },

    async exercised() {
      const files = [...(await fact<string[]>('traces.file')), ...(await fact<string[]>('shownSurfaces.file'))];
      return orElse(await each(files, 'step', (file) => ({ file: asCode(file) })), 'noEvidence');
    },

    async rehearsal() {
      const criteria = Math.max(1, await fact<number>('criteria.count'));
      const concerns = await each(
        Array.from({ length: await fact<number>('tier.concerns') }),
        'concern',
        (_none, at) => ({ position: at + 1, criterion: (at % criteria) + 1 }),
      );
      const owesDelta =
        (await has(subject, 'tier.delta')) &&
        (await fact<number>('iteration')) >= (await fact<number>('concernRules.deltaFromIteration'));
      const owesUxNote = (await has(subject, 'uiFiles')) && !(await has(subject, 'declaredUx.screens'));
      return [
        await line('concerns'),
        ...concerns,
        ...(owesDelta ? ['', await line('delta')] : []),
        ...(owesUxNote ? ['', await line('uxNote')] : []),
      ];
    },

    deploy: () => pointTo('deploy-log.md', 'noDeploy'),
    docs: () => pointTo('docs-diff.md', 'docs'),
    deferrals: async () =>
      orElse(
        await each(await fact<number[]>('waivedCriteria'), 'waivedCriterion', (position) => ({ position })),
        'deferrals',
      ),
  };
}
