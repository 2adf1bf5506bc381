# yaml-language-server: $schema=../../../schemas/pack.json
# Who may write what. `agency hook` enforces it, by the role in active-segment-role.
checkAtStop:
  - { fact: stage, operator: in, value: [SPEC_NORMALIZATION, PLANNING] }
  - { fact: role, operator: equal, value: planning }
  - $options.input.agent

tables:
  unstampedRole: execute-inline
  otherRoles: [planning, execute-inline, repair-coordinator, investigator, audit-spec-completion]
  # Files of the task, by who writes them. What is not listed is the control plane's alone.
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
      - { if: { fact: role, operator: matches, value: ^audit- }, then: auditor }
      - { if: { any: [{ fact: role, operator: in, value: $executors }, { fact: role, operator: equal, value: $unstampedRole }] }, then: executor }
      - $role
  write: $options.write
  writable: [{ lookup: $mayWrite, key: $writer }, { if: { not: $options.input.agent }, then: $mayWrite.orchestrator }]
  rightfulWriters: { rowsOf: $mayWrite, where: { fact: write.path, operator: matchesGlob, value: $item.value }, pick: $item.key }
  isUnderWay: { test: [$stagePosition, { fact: stage, operator: notIn, value: [PRE_EXECUTION_SNAPSHOT, FAILED] }] }
  # The hook leaves a task alone that has gone on to stages of another tool.
  isTaskWrite: { test: [$write.path, { any: [$stagePosition, { not: $stage }] }, { not: [{ fact: write.how, operator: equal, value: delete }, { fact: write.path, operator: equal, value: active-segment-role }] }] }

guards:
  control-plane:
    on: write
    decision: deny
    when: $isTaskWrite
    require: [$rightfulWriters, { not: { fact: write.path, operator: matchesGlob, value: $neverWritten } }]
    message: "{{write.inProject}} is written by the control plane alone"
    fix: Use the command for it; `agency foundry --help` lists them.

  other-role:
    on: write
    decision: deny
    when: [$isTaskWrite, $rightfulWriters]
    require: { fact: write.path, operator: matchesGlob, value: $writable }
    message: the role {{role}} may not write {{write.path}}, which is for {{rightfulWriters}}
    fix: Stamp the right role first, with `agency foundry role`. The orchestrator is the main session.

  tasks-removed:
    on: write
    decision: ask
    forbid: [{ fact: write.inProject, operator: equal, value: .dynos }, { fact: write.how, operator: equal, value: delete }]
    message: this removes every foundry task, with its approvals
    fix: Allow it only if that is your wish.

  log-rewritten:
    on: write
    decision: deny
    when: [{ fact: write.path, operator: equal, value: execution-log.md }, $write.exists]
    require: $write.keepsText
    message: execution-log.md is append-only
    fix: Add to its end.

  project-file:
    on: write
    decision: deny
    when: [$isUnderWay, $write.inProject, { not: $write.path }, { not: { fact: write.inProject, operator: matches, value: '^\.dynos/.' } }]
    require: { fact: writer, operator: equal, value: executor }
    message: the role {{role}} of {{folder.name}} may not change {{write.inProject}}
    fix: Only executors change the project. If that agent has finished, run `agency foundry role --clear`.
