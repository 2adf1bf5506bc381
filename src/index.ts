// The library. Whatever is exported here keeps working in every later release.
export { checkAll, type Survey, type Unchecked } from './engine/all.js';
export { readFacts, type FactSheet, type FactsOptions } from './engine/facts.js';
export { migrate, type MigratedFolder, type MigrateOptions, type MigrationReport } from './engine/migration/run.js';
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
export { status, type Standing } from './engine/status.js';
export type { Mode, SubjectOptions } from './engine/subject.js';
export { PackError, type Problem } from './packs/pack.js';
export { recordDangerOk, type DangerOk, type DangerOkOptions } from './protocols/engagement/danger-ok.js';
export {
  scanDangers,
  type DangerOptions,
  type DangerReport,
  type JudgedDanger,
} from './protocols/engagement/danger-scan.js';
export { checkPaths, type CitedPath, type PathsOptions, type PathsReport } from './protocols/engagement/paths.js';
export { preflight, type PreflightOptions, type PreflightReport } from './protocols/engagement/preflight.js';
export { formatReport, type Format, type FormatOptions } from './report/format.js';
export { Refusal, UsageError } from './support/errors.js';
