export { readFacts, type FactSheet, type FactsOptions } from './engine/facts.js';
export type {
  CheckResult,
  ExplainedCase,
  ExplainedCondition,
  ExplainedRule,
  Explanation,
  Finding,
  Report,
  Severity,
  Status,
} from './engine/report.js';
export { check, explain, type CheckOptions } from './engine/run.js';
export type { Mode, SubjectOptions } from './engine/subject.js';
export { PackError, type Problem } from './packs/pack.js';
export { checkPaths, type CitedPath, type PathsOptions, type PathsReport } from './protocols/engagement/paths.js';
export { formatReport, type Format, type FormatOptions } from './report/format.js';
export { UsageError } from './support/errors.js';
