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
export { migrate, type MigratedFolder, type MigrateOptions, type MigrationReport } from './engine/migration/run.js';
export { check, explain, type CheckOptions } from './engine/run.js';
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
export { status, type Standing } from './engine/status.js';
export { budget, type Budget } from './protocols/engagement/budget.js';
export { abort, type AbortOptions } from './protocols/engagement/closing/abort.js';
export { archive, type Archived, type ArchiveOptions } from './protocols/engagement/closing/archive.js';
export { giveVerdict, type Verdict, type VerdictOptions } from './protocols/engagement/closing/verdict.js';
export { doctor, type Diagnosis, type DoctorOptions } from './protocols/engagement/doctor.js';
export { draftHandoff, type HandoffDraft, type HandoffOptions } from './protocols/engagement/handoff/draft.js';
export { heartbeat, type Heartbeat, type HeartbeatOptions } from './protocols/engagement/heartbeat.js';
export { init, type Initiated, type InitOptions } from './protocols/engagement/intake/init.js';
export { planValidators, type ValidatorPlan } from './protocols/engagement/validators/plan.js';
export { recordRun, type RecordedRun, type RecordOptions } from './protocols/engagement/validators/record.js';
export { adversary, type AdversaryOptions, type Review } from './protocols/engagement/review/adversary.js';
export { consilium, type Consilium } from './protocols/engagement/review/consilium.js';
export { giveDirective, type Directive, type DirectiveOptions } from './protocols/engagement/review/directive.js';
export { moveWork, type MoveOptions } from './protocols/moves.js';
export type { Moved } from './workflow/move.js';
