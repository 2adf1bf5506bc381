import { filled } from '../../engine/contract/index.js';
import type { Subject } from '../../engine/subject.js';
import type { Row } from '../../facts/values.js';
import { asFenced, bullets } from '../../files/markdown/quote.js';
import { entryOf } from '../../support/arguments.js';
import { utcTime } from '../../support/clock.js';
import { fillFrom, read, readAll, type Rules, type Document } from './contract.js';
import { kindOf, prefixOf } from './rules.js';
import type { Session, Task } from './state.js';

/** The document that a task writes. A revision has the same discussion round, and so the same document. */
export const documentOf = async (subject: Subject, { inline_discuss }: Task): Promise<Document | undefined> =>
  (await read(subject, 'documentRows')).find(({ discuss }) => discuss === inline_discuss);

/** Where each analysis of a task is kept, from the session's folder. */
export async function analysisFiles(subject: Subject, { id, revision_of }: Task): Promise<(name: string) => string> {
  const { analyses } = await read(subject, 'placeNames');
  return (name) => `${analyses}/${revision_of ?? id}-${name}.md`;
}

async function documentParts(subject: Subject, task: Task, document: Document, values: Row): Promise<string[]> {
  const { tree, folder } = subject.facts.context;
  const analysisFile = await analysisFiles(subject, task);
  const { documentPrompts, documentTemplates } = await readAll(subject, 'documentPrompts', 'documentTemplates');
  const analyses = Object.entries(document.analyses ?? {}).map(([name, { program, focus }]) => {
    const file = tree.find(`${folder}/${analysisFile(name)}`);
    return fillFrom(subject, file === null ? 'prompts.analysisAbsent' : 'prompts.analysisAt', {
      name,
      program,
      focus,
      file,
    });
  });
  const templates = document.templates.map(async (name) =>
    asFenced(await filled(subject, entryOf(name, documentTemplates, 'A template')[1], values)),
  );
  const own = {
    ...values,
    inputs: bullets(document.inputs) || '- none',
    analyses: bullets(await Promise.all(analyses)),
  };
  return [
    await filled(subject, entryOf(document.key, documentPrompts, 'A prompt')[1], own),
    await fillFrom(subject, 'prompts.inputs', own),
    ...(analyses.length > 0 ? [await fillFrom(subject, 'prompts.analyses', own)] : []),
    ...(templates.length > 0
      ? [await fillFrom(subject, 'prompts.templates', own), ...(await Promise.all(templates))]
      : []),
  ];
}

/**
 * A task's output folder, relative to the session's. A later plan gets a subfolder, so the earlier one is not
 * overwritten.
 */
function outputFolderOf({ pipeline }: Session, task: Task, rules: Rules): string | undefined {
  const { folder, phase } = kindOf(task, rules) ?? {};
  const isFirst = pipeline.find(({ id }) => prefixOf(id) === prefixOf(task.id))?.id === task.id;
  return folder === undefined || phase !== 'plan' || isFirst ? folder : `${folder}/${task.id}`;
}

/** The full prompt for a task's agent. With `hasSeparateCritic`, it omits the instructions to run the discussion. */
export async function promptFor(
  subject: Subject,
  state: Session,
  task: Task,
  rules: Rules,
  hasSeparateCritic = false,
): Promise<string> {
  const { folder } = subject.facts.context;
  const before = state.pipeline.filter(({ id }) => task.blocked_by.includes(id));
  const home = outputFolderOf(state, task, rules);
  const values = {
    task: task.id,
    owner: task.owner,
    duty: (await read(subject, 'roles'))[task.owner]?.duty ?? '',
    description: task.description,
    focus: state.focus.join(', '),
    depth: state.depth,
    qaRound: prefixOf(task.id) === rules.fixLoop.qa ? state.gc_loop_count + 1 : null,
    home: home === undefined ? 'the project itself' : `${folder}/${home}`,
    before: before.map(({ id, artifact_path }) => `${id} (${artifact_path ?? 'no artifact'})`).join(', '),
    error: task.last_error,
    round: task.inline_discuss,
    perspectives: (await read(subject, 'discussions'))[task.inline_discuss ?? ''] ?? [],
    time: utcTime(),
  };
  const document = await documentOf(subject, task);
  const part = (name: 'assignment' | 'discuss' | 'retry' | 'completion'): Promise<string> =>
    fillFrom(subject, `prompts.${name}`, values);
  const parts = [
    await part('assignment'),
    ...(document ? await documentParts(subject, task, document, values) : []),
    ...(task.inline_discuss === null || hasSeparateCritic ? [] : [await part('discuss')]),
    ...(task.last_error === null ? [] : [await part('retry')]),
    await part('completion'),
  ];
  return `${parts.join('\n\n')}\n`;
}
