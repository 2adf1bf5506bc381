import { factOf, fillFrom } from '../../engine/reading.js';
import type { Subject } from '../../engine/subject.js';
import type { Row } from '../../facts/values.js';
import { asFenced, bullets } from '../../files/markdown/quote.js';
import { utcTime } from '../../support/clock.js';
import { kindOf, prefixOf, type Rules } from './rules.js';
import type { Session, Task } from './state.js';

export interface Analysis {
  program: string;
  focus: string;
  /** The analysis that it gets to see. */
  after?: string;
}

export interface Document {
  key: string;
  discuss: string;
  output: string;
  templates: string[];
  /** The earlier documents and the discussion, where they exist. */
  inputs: string[];
  analyses?: Record<string, Analysis>;
}

/** The document that a task writes. A revision has the same discussion round, and so the same document. */
export const documentOf = async (subject: Subject, { inline_discuss }: Task): Promise<Document | undefined> =>
  (await factOf<Document[]>(subject, 'documentRows')).find(({ discuss }) => discuss === inline_discuss);

export const analysisFile = ({ id, revision_of }: Task, name: string): string =>
  `analysis/${revision_of ?? id}-${name}.md`;

async function documentParts(subject: Subject, task: Task, document: Document, values: Row): Promise<string[]> {
  const { tree, folder } = subject.facts.context;
  const analyses = Object.entries(document.analyses ?? {}).map(([name, { program, focus }]) => {
    const file = tree.find(`${folder}/${analysisFile(task, name)}`);
    return fillFrom(subject, file === null ? 'prompts.analysisAbsent' : 'prompts.analysisAt', {
      name,
      program,
      focus,
      file,
    });
  });
  const templates = document.templates.map(async (name) =>
    asFenced(await fillFrom(subject, `documentTemplates.${name}`, values)),
  );
  const own = {
    ...values,
    inputs: bullets(document.inputs) || '- none',
    analyses: bullets(await Promise.all(analyses)),
  };
  return [
    await fillFrom(subject, `documentPrompts.${document.key}`, own),
    await fillFrom(subject, 'prompts.inputs', own),
    ...(analyses.length > 0 ? [await fillFrom(subject, 'prompts.analyses', own)] : []),
    ...(templates.length > 0
      ? [await fillFrom(subject, 'prompts.templates', own), ...(await Promise.all(templates))]
      : []),
  ];
}

/** All that the agent of a task is told. */
export async function promptFor(subject: Subject, state: Session, task: Task, rules: Rules): Promise<string> {
  const { folder } = subject.facts.context;
  const before = state.pipeline.filter(({ id }) => task.blocked_by.includes(id));
  const home = kindOf(task, rules)?.folder;
  const values = {
    task: task.id,
    owner: task.owner,
    duty: (await factOf<Record<string, { duty?: string } | undefined>>(subject, 'roles'))[task.owner]?.duty ?? '',
    description: task.description,
    focus: state.focus.join(', '),
    depth: state.depth,
    qaRound: prefixOf(task.id) === rules.fixLoop.qa ? state.gc_loop_count + 1 : null,
    home: home === undefined ? 'the project itself' : `${folder}/${home}`,
    before: before.map(({ id, artifact_path }) => `${id} (${artifact_path ?? 'no artifact'})`).join(', '),
    error: task.last_error,
    round: task.inline_discuss,
    perspectives:
      (await factOf<Record<string, string[] | undefined>>(subject, 'discussions'))[task.inline_discuss ?? ''] ?? [],
    time: utcTime(),
  };
  const document = await documentOf(subject, task);
  const part = (name: string): Promise<string> => fillFrom(subject, `prompts.${name}`, values);
  const parts = [
    await part('assignment'),
    ...(document ? await documentParts(subject, task, document, values) : []),
    ...(task.inline_discuss === null ? [] : [await part('discuss')]),
    ...(task.last_error === null ? [] : [await part('retry')]),
    await part('completion'),
  ];
  return `${parts.join('\n\n')}\n`;
}
