// The projects that the benchmark runs in. Each is built when it is first asked for.
import fs from 'node:fs';
import path from 'node:path';
import { Project, REPOSITORY } from '../support/project.mjs';

const built = new Map();

export function kept(name, build) {
  if (!built.has(name)) built.set(name, build());
  return built.get(name);
}

export function disposeProjects() {
  for (const project of built.values()) project.dispose();
}

export const example = (name) => kept(name, () => new Project().withExample(name));

export const openSpec = () =>
  kept('openspec', () => {
    const project = new Project();
    fs.cpSync(path.join(REPOSITORY, 'examples/openspec-loan-renewals'), project.root, { recursive: true });
    return project.init();
  });

export const large = () =>
  kept('large', () => {
    const project = new Project().withExample('large-design-onboarding');
    for (const trace of project.files('engagement/traces'))
      project.replace(trace, /2026-11-03T[^"]+/, new Date(Date.now() + 1000).toISOString());
    return project;
  });

export const withDiff = (name, diff) => kept(name, () => new Project().write('change.diff', diff()));

/** One repository with a project for each engagement, all measured by git. */
export const manyEngagements = (count) =>
  kept(`${count} engagements`, () => {
    const many = new Project().init();
    many.git('checkout', '-qb', 'work');
    for (let at = 0; at < count; at += 1) {
      const name = at % 2 === 0 ? 'small-dev-retry' : 'medium-dev-gift-cards';
      fs.cpSync(path.join(REPOSITORY, 'examples', name), many.path(`p${at}`), { recursive: true });
      many.replace(`p${at}/engagement/criteria.md`, 'base: none\n', '');
    }
    return many.commit();
  });

/** Ten files to a folder. The handoff cites one of them by its name alone. */
export const hugeTree = (count) =>
  kept(`${count} files`, () => {
    const project = new Project();
    for (let at = 0; at < count; at += 1)
      project.write(`packages/p${at % 140}/m${Math.floor(at / 1400)}/f${at}.js`, '');
    return project.withExample('small-dev-retry').append('engagement/handoff.md', '\nSee `f777.js`.\n');
  });
