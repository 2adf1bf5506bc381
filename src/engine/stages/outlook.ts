import type { Failure } from '../editing.js';
import { subjectAt, type Subject } from '../subject.js';
import type { Choice, View } from '../views.js';
import { settle } from '../../facts/store.js';
import { say } from '../../facts/template.js';
import { InputError } from '../../support/errors.js';
import { findingsAgainst } from './blockers.js';
import {
  commandFor,
  isMet,
  positionOf,
  positionsOf,
  forwardTransition,
  transitionsFrom,
  workflowOf,
  type Position,
} from './position.js';

/** The current stage, and the failures that block the next one. */
export interface Outlook {
  stage: string;
  turn: string;
  next: string;
  command: string | null;
  unmet: Failure[];
}

async function readablePosition(subject: Subject): Promise<Position | undefined> {
  return (
    subject.pack.workflow &&
    positionOf(subject).catch((error: unknown) => {
      if (error instanceof InputError) return undefined;
      throw error;
    })
  );
}

export async function outlookOf(subject: Subject): Promise<Outlook | undefined> {
  const position = await readablePosition(subject);
  if (!position) return undefined;
  const { env, probed } = subject.facts.context;
  const transition = await forwardTransition(subject, position);
  const ready = subjectAt(subject, { mode: 'ready', env, probed });
  const unmet = transition
    ? (await findingsAgainst(ready, transition)).filter(({ severity }) => severity === 'fail')
    : [];
  const render = (template: string): Promise<string> => settle(() => say(template, subject.facts));
  const forwardCommand = transition ? ['agency', ...commandFor(position, transition)].join(' ') : null;
  const command = position.command === undefined ? '' : await render(position.command);
  return {
    stage: position.name,
    turn: await render(position.turn),
    next: await render(position.next),
    command: command || forwardCommand,
    unmet,
  };
}

/** The checklist's Stages view, with the available transitions as choices. */
export async function stagesView(subject: Subject): Promise<View[]> {
  const [position, outlook] = [await readablePosition(subject), await outlookOf(subject)];
  if (!position || !outlook) return [];
  const { failed } = workflowOf(subject);
  const all = positionsOf(subject);
  const now = all.findIndex(({ name }) => name === position.name);
  const rows: View['rows'] = [];
  for (const [at, stage] of all.entries()) {
    if (at !== now && (stage.name === failed || position.name === failed)) continue;
    const hasEnded = at === now && Object.keys(stage.to).length === 0;
    const state =
      at === now ? 'now' : !(await isMet(subject, stage.when, true)) ? 'not needed' : at < now ? 'passed' : 'ahead';
    const status =
      stage.name === failed
        ? 'fail'
        : state === 'passed' || hasEnded
          ? 'pass'
          : state === 'not needed'
            ? 'skip'
            : at === now
              ? 'warn'
              : null;
    const transitions = (await transitionsFrom(subject, stage)).map(
      ({ by, to, checks }) => `${by} → ${to}${checks.length > 0 ? `, which requires ${checks.join(', ')}` : ''}`,
    );
    const unmet = at === now ? outlook.unmet.map(({ check, message }) => `Unmet, ${check}: ${message}`) : [];
    rows.push({
      under: null,
      cells: [stage.name, state, await settle(() => say(stage.next, subject.facts))],
      status,
      detail: [...unmet, ...transitions],
      place: at === now ? (outlook.unmet[0] ?? null) : null,
    });
  }
  const choices = (await transitionsFrom(subject, position)).map((transition): Choice => ({
    title: `${transition.by} → ${transition.to}`,
    run: commandFor(position, transition),
    ...(transition.by === 'reject' && { ask: { question: 'Why?', flag: '--reason' } }),
  }));
  return [
    {
      name: '#stages',
      title: 'Stages',
      headings: ['Stage', 'State', 'What happens'],
      rows,
      empty: '',
      decide: choices.length > 0 ? { title: `Leave ${position.name}`, choices } : null,
    },
  ];
}
