# yaml-language-server: $schema=../../../schemas/pack.json
protocol: foundry
version: 1
about: A task from its first input to an approved spec, plan and execution graph.

folder:
  at: [.dynos/task-*]
  markers: [raw-input.md, execution-log.md, execution-graph.json]
  finished: { file: manifest.json, matches: '"stage"\s*:\s*"(PRE_EXECUTION_SNAPSHOT|FAILED|DONE)"' }
  start: agency foundry start "TASK"
sample: ready
include: [proofs, test-signs]

groups:
  intake: Intake
  spec: Spec
  plan: Plan
  graph: Execution graph
  audit: Audit and tests
  approvals: Approvals

headline: "{{folder.name}}: {{manifest.data.title}}, at {{stage}}"
report:
  stage: $stage

published:
  reached: The names of the stages reached so far, or of all stages in ready mode.
  risk: The task's risk level, in lower case.
  domains: The domains that the task touches, in lower case.
  spec: The Markdown of spec.md.
  criteria: The spec's numbered acceptance criteria, each with its `position` and `text`.
  plan: The Markdown of plan.md.
  segments: The execution graph's segments, each with its `id`, `needs`, `paths`, `criteria` and `data`.
  testFiles: The test files recorded for the tests-first stage, each with its `digest`.

tables:
  titleLength: 80
  inputSigns:
    prd: '\S+\.(prd\.md|pdf|txt)\b'
    wireframe: '\S+\.(png|jpe?g|gif|webp|svg|fig)\b|figma\.com'
  manifestSchema:
    fields:
      task_id: { pattern: '^task-\d{8}-\d{3,}(-[\da-f]{8})?$', about: like task-20260403-001 }
      created_at: { type: time }
      raw_input: { type: text }
      stage: { type: text }

facts:
  manifest: { json: manifest.json }
  manifestFault: { first: [$manifest.error, it is absent] }
  stage: $manifest.data.stage
  rawInput: { first: [$options.input.task, $manifest.data.raw_input] }
  inputKinds: { rowsOf: $inputSigns, where: $rawInput matches $item.value, pick: $item.key }
  inputType: { if: $inputKinds.count > 1, then: mixed, else: { first: [$inputKinds.first, text] } }

  # In ready mode everything is due, and so every stage counts as reached.
  reached:
    from: $pack.stages
    where: $options.mode == 'ready' or ($stage != 'FAILED' and $item.position <= $stagePosition)
    pick: $item.name
  stagePosition: { from: $pack.stages, having: { name: $stage }, pick: $item.position, take: first }

gates:
  past-intake:
    when: $classification or $reached contains 'SPEC_NORMALIZATION'
    otherwise: not due until the task is classified
  past-spec:
    when: $reached contains 'SPEC_REVIEW'
    otherwise: not due until SPEC_REVIEW
  past-plan:
    when: $reached contains 'PLAN_REVIEW'
    otherwise: not due until PLAN_REVIEW

checks:
  manifest:
    about: manifest.json must name the task and its stage.
    why: Every command reads the stage from the manifest. If it is damaged, nothing can tell which checks are due.
    group: intake
    at: $manifest
    pass: at {{stage}}
    rules:
      unreadable:
        require: $manifest.exists and not $manifest.error
        message: "manifest.json cannot be read: {{manifestFault}}"
        fix: Restore it from git, or start the task again.
      malformed:
        each: { if: $manifest.data, then: { violations: $manifest, schema: $manifestSchema } }
        forbid: $item
        message: "{{item.text}}"
        fix: Restore it from git. Only `agency foundry` writes it.
      unknown-stage:
        when: $stage
        require: $stagePosition
        message: "{{stage}} is not a stage of this protocol, which ends at PRE_EXECUTION_SNAPSHOT"
        fix: Restore the manifest from git, or extend the pack with the later stages.
