import { onTestFinished } from 'vitest';
import { Project } from './project.mjs';

export { CLI, REPOSITORY } from './project.mjs';

export const SMALL = 'small-dev-retry';
export const MEDIUM = 'medium-dev-gift-cards';
export const LARGE = 'large-design-onboarding';
export const FAILING = 'medium-marketing-failing';

/** A temporary project that goes away with its test. */
export function project(files) {
  const made = new Project(files);
  onTestFinished(() => made.dispose());
  return made;
}

export const example = (name, options) => project().withExample(name, options);

export const checkNamed = (report, name) => report.checks.find((check) => check.name === name);
export const withStatus = (report, status) =>
  report.checks.filter((check) => check.status === status).map(({ name }) => name);
