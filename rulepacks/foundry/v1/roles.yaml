# yaml-language-server: $schema=../../../schemas/pack.json
# Who may write what. `agency hook` enforces it, by the role in active-segment-role.
checkAtStop: $stage in ['SPEC_NORMALIZATION', 'PLANNING'] and $role == 'planning' and $options.input.agent

tables:
  unstampedRole: execute-inline
  otherRoles: [planning, execute-inline, repair-coordinator, investigator, audit-spec-completion]
  # Files of the task, by who writes them. Only `agency foundry` writes the files that are not listed.
  mayWrite:
    planning: [discovery-notes.md, design-decisions.md, spec.md, plan.md]
    auditor: ["audit-reports/**"]
    executor: ["evidence/**"]
    orchestrator: [raw-input.md, execution-log.md]
  neverWritten: ["evidence/verification/**"]

facts:
  knownRoles: [$otherRoles, $executors]
  stamp: { textFile: active-segment-role }
  role: { first: [$stamp.text, $unstampedRole] }
  writer:
    first:
      - { if: $role matches '^audit-', then: auditor }
      - { if: $role in $executors or $role == $unstampedRole, then: executor }
      - $role
  write: $options.write
  writable: [{ lookup: $mayWrite, key: $writer }, { if: not $options.input.agent, then: $mayWrite.orchestrator }]
  rightfulWriters: { rowsOf: $mayWrite, where: $write.path matchesGlob $item.value, pick: $item.key }
  isUnderWay: { test: "$stagePosition and $stage not in ['PRE_EXECUTION_SNAPSHOT', 'FAILED']" }
  # The hook ignores a task that has moved on to another tool's stages.
  isTaskWrite: { test: $write.path and ($stagePosition or not $stage) and not ($write.how == 'delete' and $write.path == 'active-segment-role') }

guards:
  control-plane:
    on: write
    decision: deny
    when: $isTaskWrite
    require: $rightfulWriters and $write.path not matchesGlob $neverWritten
    message: "{{write.inProject}} may be written only by `agency foundry`"
    fix: Use the command for it; `agency foundry --help` lists them.

  other-role:
    on: write
    decision: deny
    when: $isTaskWrite and $rightfulWriters
    require: $write.path matchesGlob $writable
    message: the role {{role}} may not write {{write.path}}, which is for {{rightfulWriters}}
    fix: Set the right role first, with `agency foundry role`. The orchestrator is the main session.

  tasks-removed:
    on: write
    decision: ask
    forbid: $write.inProject == '.dynos' and $write.how == 'delete'
    message: this removes every foundry task, with its approvals
    fix: Allow it only if you want that.

  log-rewritten:
    on: write
    decision: deny
    when: $write.path == 'execution-log.md' and $write.exists
    require: $write.keepsText
    message: execution-log.md is append-only
    fix: Add to its end.

  project-file:
    on: write
    decision: deny
    when: $isUnderWay and $write.inProject and not $write.path and $write.inProject not matches '^\.dynos/.'
    require: $writer == 'executor'
    message: the role {{role}} of {{folder.name}} may not change {{write.inProject}}
    fix: Only executors change the project. If that agent has finished, run `agency foundry role --clear`.
