# yaml-language-server: $schema=../../../schemas/pack.json
# An approval is bound to its file's SHA-256, and lapses when the file changes.
tables:
  # Files that commands write and that no fact defines.
  placeNames: { input: raw-input.md, classification: classification.json, gate: external-solution-gate.json }

facts:
  # A stored digest is tested against these, so that line endings do not matter.
  digests:
    record:
      spec: { digests: spec.md }
      plan: { digests: plan.md }
      graph: { digests: $graphFile }
      tests: { digests: evidence/tdd-tests.md }
      gate: { digests: $placeNames.gate }
  hashes: { record: { spec: $digests.spec.first, plan: $digests.plan.first, graph: $digests.graph.first, tests: $digests.tests.first, gate: $digests.gate.first } }
  approvals:
    record:
      spec: { json: receipts/human-approval-SPEC_REVIEW.json }
      plan: { json: receipts/human-approval-PLAN_REVIEW.json }
      tests: { json: receipts/human-approval-TDD_REVIEW.json }

gates:
  past-spec-review:
    when: $reached contains 'PLANNING'
    otherwise: not due until SPEC_REVIEW is passed
  past-plan-review:
    when: $reached contains 'PLAN_AUDIT'
    otherwise: not due until PLAN_REVIEW is passed
  at-end:
    when: $reached contains 'PRE_EXECUTION_SNAPSHOT'
    otherwise: not due until TDD_REVIEW is passed

checks:
  spec-approved:
    about: The user must approve the current spec.
    why: Otherwise the plan rests on requirements that the user never agreed to.
    group: approvals
    needs: [past-spec-review]
    at: $approvals.spec
    pass: approved by {{approvals.spec.data.approver}}
    rules:
      absent:
        require: $approvals.spec.data.artifact_sha256
        locked: true
        message: there is no human-approval-SPEC_REVIEW of spec.md
        fix: Show it to the user, and record a yes with `agency foundry approve SPEC_REVIEW`.
      lapsed:
        when: $approvals.spec.data.artifact_sha256
        require: $approvals.spec.data.artifact_sha256 in $digests.spec
        locked: true
        message: "human-approval-SPEC_REVIEW: hash mismatch, as spec.md has changed since it was approved"
        fix: Restore the file, or show the user the change and run `agency foundry approve SPEC_REVIEW` again.

  plan-approved:
    about: The user must approve the current plan.
    why: Otherwise the executors change the code in a way that the user never saw.
    group: approvals
    needs: [past-plan-review]
    at: $approvals.plan
    pass: approved by {{approvals.plan.data.approver}}
    rules:
      absent:
        require: $approvals.plan.data.artifact_sha256
        locked: true
        message: there is no human-approval-PLAN_REVIEW of plan.md
        fix: Show it to the user, and record a yes with `agency foundry approve PLAN_REVIEW`.
      lapsed:
        when: $approvals.plan.data.artifact_sha256
        require: $approvals.plan.data.artifact_sha256 in $digests.plan
        locked: true
        message: "human-approval-PLAN_REVIEW: hash mismatch, as plan.md has changed since it was approved"
        fix: Restore the file, or show the user the change and run `agency foundry approve PLAN_REVIEW` again.

  tests-approved:
    about: The user must approve the current tests.
    why: The tests define when the work is done. If they are weakened after approval, unfinished work passes.
    group: approvals
    needs: [tests-first, at-end]
    at: $approvals.tests
    pass: approved by {{approvals.tests.data.approver}}
    rules:
      absent:
        require: $approvals.tests.data.artifact_sha256
        message: there is no human-approval-TDD_REVIEW of evidence/tdd-tests.md
        fix: Show it to the user, and record a yes with `agency foundry approve TDD_REVIEW`.
      lapsed:
        when: $approvals.tests.data.artifact_sha256
        require: $approvals.tests.data.artifact_sha256 in $digests.tests
        locked: true
        message: "human-approval-TDD_REVIEW: hash mismatch, as evidence/tdd-tests.md has changed since it was approved"
        fix: Restore the file, or show the user the change and run `agency foundry approve TDD_REVIEW` again.
