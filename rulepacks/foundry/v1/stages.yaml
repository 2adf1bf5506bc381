# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  # The stages in which a command may be used. One that is not listed may be used in any.
  openIn:
    classify: [FOUNDRY_INITIALIZED]
    search: [FOUNDRY_INITIALIZED, SPEC_NORMALIZATION]
    graph: [SPEC_NORMALIZATION, PLANNING]
    plan-audit-check: [PLAN_AUDIT, TDD_REVIEW]
    tdd-tests: [TDD_REVIEW]
  # What a payload has to pass to be stored.
  payloadChecks:
    classify: [classification]
    graph: [execution-graph, segment-files, criteria-coverage]

facts:
  snapshot:
    record:
      branch: dynos/{{folder.name}}-snapshot
      from: [PLAN_AUDIT, TDD_REVIEW]
      testsFrom: TDD_REVIEW
      # The execute step finds the tests' commit by this prefix.
      testsMessage: "tdd: {{folder.name}} test suite (RED)"
  specValidated: { record: { criteria_count: $criteria.count, spec_sha256: $hashes.spec } }
  planValidated:
    record:
      segment_count: $segments.count
      criteria_coverage: { from: $segments.criteria, sort: $item, unique: $item }
      validation_passed: true
      artifact_hashes: { record: { spec.md: $hashes.spec, plan.md: $hashes.plan, execution-graph.json: $hashes.graph } }

workflow:
  state: { file: manifest.json, key: stage }
  log:
    file: execution-log.md
    moved: "{{move.time}} [STAGE] → {{move.to}}"
    failed: "{{move.time}} [FAILED] {{move.from}} → {{move.to}}: {{move.reason}}"
  receipts: { folder: receipts, with: { valid: true, contract_version: 7 } }
  failed: FAILED

  stages:
    FOUNDRY_INITIALIZED:
      turn: orchestrator
      next: Have the planner write discovery-notes.md and design-decisions.md, and classify the task.
      to:
        SPEC_NORMALIZATION:
          by: advance
          checks: [manifest, classification, planner-notes]
          log: [{ if: $fastTrack, then: "{{move.time}} [SKIP] spec-normalization-spawn — fast_track" }]

    SPEC_NORMALIZATION:
      turn: planner
      next: Write {{dueFromPlanner}}.
      to:
        SPEC_REVIEW:
          by: advance
          checks: [manifest, external-solution, prompt-digests, spec-receipt, spec, fast-track-plan]
          receipts: { spec-validated: $specValidated }

    SPEC_REVIEW:
      turn: user
      next: Read {{dueFromPlanner}}, and approve or reject.
      approval: &approval
        of: spec.md
        anyLineEnds: true
        receipt: human-approval-SPEC_REVIEW
        automatic: $mayAutoApprove
        with: { approver_type: { if: $approval.automatic, then: residual-auto, else: human } }
      to:
        PLANNING:
          by: approve
          checks: [manifest, spec, spec-unchanged, spec-approved]
          receipts: { spec-validated: $specValidated }
        SPEC_NORMALIZATION: &changes
          by: reject
          log: ["{{move.time}} [CHANGES] {{move.from}}: {{move.reason}}"]

    PLANNING:
      turn: planner
      next: Write plan.md and the execution graph ({{planningMode}}).
      # On the fast track the plan came with the spec.
      passThrough: $fastTrack
      to:
        PLAN_REVIEW:
          by: advance
          checks: [manifest, spec-approved, prompt-digests, plan-receipt, plan, reference-code, gap-analysis, execution-graph, segment-files, criteria-coverage]
          receipts: { plan-validated: $planValidated }
          log: ["{{move.time}} [DONE] planning — plan.md and execution-graph.json (mode: {{planningMode}})"]

    PLAN_REVIEW:
      turn: user
      next: Read plan.md, and approve or reject.
      approval: { <<: *approval, of: plan.md, receipt: human-approval-PLAN_REVIEW }
      to:
        PLAN_AUDIT:
          by: approve
          checks: [manifest, spec-approved, plan, reference-code, execution-graph, segment-files, criteria-coverage, plan-unchanged, plan-approved]
          receipts: { plan-validated: $planValidated }
        PLANNING: *changes

    PLAN_AUDIT:
      turn: orchestrator
      next: "{{auditAdvice}}"
      to:
        TDD_REVIEW:
          by: advance
          when: $tddRequired
          checks: &audited [manifest, spec-approved, plan-approved, plan-unchanged, gap-analysis, plan-audit, audit-findings, planner-notes]
          log: &unaudited [{ if: not $isHighRisk, then: "{{move.time}} [SKIP] plan-audit-llm — risk_level={{risk}}" }]
        PRE_EXECUTION_SNAPSHOT: { by: advance, when: not $tddRequired, checks: *audited, log: *unaudited }
        PLANNING: *changes

    TDD_REVIEW:
      when: $tddRequired
      turn: testing-executor and then the user
      next: Write the tests and evidence/tdd-tests.md, record their receipt, and approve them.
      approval: { <<: *approval, of: evidence/tdd-tests.md, receipt: human-approval-TDD_REVIEW }
      to:
        PRE_EXECUTION_SNAPSHOT:
          by: approve
          checks: [manifest, spec-approved, plan-approved, plan-unchanged, plan-audit, audit-findings, planner-notes, tdd-tests, tests-approved]
        TDD_REVIEW: *changes

    PRE_EXECUTION_SNAPSHOT:
      turn: orchestrator
      next: The task is ready for execution.

    FAILED:
      turn: user
      next: The task was given up. Start another.
