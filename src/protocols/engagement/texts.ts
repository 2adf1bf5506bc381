import { filled } from '../../engine/contract/index.js';
import type { Editing } from '../../engine/editing.js';
import type { Subject } from '../../engine/subject.js';
import type { Row } from '../../facts/values.js';
import { asInline } from '../../files/markdown/quote.js';
import { policyNames } from '../../packs/pack.js';
import { timestamp } from '../../support/clock.js';
import { UsageError } from '../../support/errors.js';
import { fileOf, fillFrom, read, type Template } from './contract.js';
import type { MESSAGES } from './needs/texts.js';

export const render = (subject: Subject, template: Template<'templates'>, values?: Row): Promise<string> =>
  fillFrom(subject, `templates.${template}`, values);

/** Renders a message for the user in the configured language. */
export async function message(subject: Subject, name: (typeof MESSAGES)[number], values?: Row): Promise<string> {
  const messages = await read(subject, 'messages');
  const languages = Object.keys(messages);
  const [fallback = ''] = languages;
  const { language = fallback } = await subject.catalog.config();
  const chosen = languages.find((each) => each === language.toLowerCase());
  if (chosen === undefined)
    throw new UsageError(
      `${subject.catalog.project.configFile ?? ''}: there are no messages in "${language}"`,
      `Choose from ${languages.join(', ')}.`,
    );
  return filled(subject, messages[chosen]?.[name] ?? messages[fallback]?.[name] ?? name, values);
}

/** Appends to a log, which gets its title first if it is new. */
async function appendToLog(
  { subject, draft }: Editing,
  file: string,
  title: Template<'templates'>,
  block: string,
): Promise<void> {
  if (draft.text(file).trim() === '')
    draft.append(file, await render(subject, title, { name: asInline(await read(subject, 'engagementName')) }));
  draft.append(file, block);
}

export async function logVerdict(session: Editing, verdict: string, body: string): Promise<void> {
  const policies = asInline(policyNames(session.subject.pack).join(', ')) || 'none';
  const block = await render(session.subject, 'verdict', { time: timestamp(), verdict, policies, body });
  await appendToLog(session, await fileOf(session.subject, 'acceptanceLog'), 'verdictsTitle', block);
}

/** Appends an entry to the validation log, under the heading of the current iteration. */
export async function logEntry(session: Editing, entry: string): Promise<void> {
  const { subject } = session;
  const isOpen = (await read(subject, 'validationLogParts.last.label')) === String(await read(subject, 'iteration'));
  await appendToLog(
    session,
    await fileOf(subject, 'validationLog'),
    'logTitle',
    isOpen ? entry : `${await render(subject, 'iteration')}\n\n${entry}`,
  );
}
