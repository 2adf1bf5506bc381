// What an agent is told when it starts, and when it is about to stop.
import path from 'node:path';
import { judge } from '../../engine/judge.js';
import { foldersOf, isFinished } from '../../engine/locate.js';
import { checkSubject } from '../../engine/run.js';
import { locateOptedIn, packsThatApply } from '../../engine/opt-in.js';
import { Catalog } from '../../packs/catalog.js';
import { isCurrent, standingOf } from '../../engine/status.js';
import { openSubject, subjectsAround, subjectUnderRules, type Subject } from '../../engine/subject.js';
import { formatPlace } from '../../support/errors.js';
import type { Session } from './actions.js';

async function openFolders(session: Session): Promise<Subject[]> {
  const { cwd, env, agent = null } = session;
  const present = (await subjectsAround(cwd, session)).filter(({ found }) => found);
  const folders = present.flatMap((around) => foldersOf(around).filter((each) => !isFinished(each, around.pack)));
  const regular = await Promise.all(
    [...new Set(folders)].map((dir) => openSubject({ dir, env }, { input: { agent } })),
  );
  const catalog = new Catalog(cwd, { env });
  if (catalog.listedProtocols().length === 0) return regular;
  const options = { env, shared: new Map() };
  const optedIn: Subject[] = [];
  for (const location of locateOptedIn(cwd, catalog, await packsThatApply(catalog, regular.length > 0), regular).filter(
    ({ part }) => part,
  )) {
    const subject = await subjectUnderRules(
      location,
      catalog,
      options,
      location.part === 'project' ? { input: { agent } } : {},
    );
    // The agent is not responsible for fixing old folders.
    if (location.part === 'project' || (await isCurrent(subject))) optedIn.push(subject);
  }
  return [...regular, ...optedIn];
}

export async function linesAtStart(session: Session): Promise<string[]> {
  const lines: string[] = [];
  for (const subject of await openFolders(session)) {
    const report = await checkSubject(subject, { among: Object.keys(subject.pack.checks) });
    const { failing, turn, next, command } = await standingOf(subject, report);
    lines.push(
      subject.part === 'project'
        ? `${report.headline}.`
        : `${path.relative(session.cwd, subject.folder) || '.'} is open. ${report.headline}.`,
      ...(failing.length > 0 ? [`Failing: ${failing.join(', ')}.`] : []),
      `Next${turn === null ? '' : `, the ${turn}`}: ${next}${command === null ? '' : ` \`${command}\``}`,
    );
  }
  return lines;
}

export async function failuresAtStop(session: Session): Promise<string[]> {
  const failures: string[] = [];
  for (const subject of await openFolders(session)) {
    const { checkAtStop, warningsAtStop = [] } = subject.pack;
    if (checkAtStop === undefined || !(await judge(checkAtStop, subject.facts)).result) continue;
    for (const { name, findings } of (await checkSubject(subject, {})).checks)
      for (const { severity, message, fix, file, line } of findings) {
        const place = formatPlace({ file: path.relative(session.cwd, path.resolve(subject.root, file)), line });
        if (severity === 'fail' || warningsAtStop.includes(name))
          failures.push(`- ${name}, ${place}: ${message}. Fix: ${fix}`);
      }
  }
  return failures;
}
