# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  promptFolder: receipts/_injected-planner-prompts
  # The agents whose runs get a receipt, and the checks that the receipt has to pass.
  spawns:
    planner-discovery: { agent: planning, phase: planning, planner: discovery, checks: [prompt-digests] }
    planner-spec: { agent: planning, phase: planning, planner: spec, checks: [prompt-digests] }
    planner-plan: { agent: planning, phase: planning, planner: plan, checks: [prompt-digests] }
    plan-audit-check: { agent: spec-completion-auditor, phase: planning, checks: [plan-audit] }
    tdd-tests: { agent: testing-executor, phase: tdd, checks: [tdd-tests] }
  # The first of each is the default. Another value is kept, with a warning.
  ledgerValues:
    phase: [planning, tdd, execution, audit, repair, completion]
    type: [spawn, deterministic, inline, stage-transition, gate]

facts:
  spawnRows: { rowsOf: $spawns }
  plannerReceipts:
    from: $spawnRows
    where: $item.planner
    pick:
      json: "receipts/{{item.key}}.json"
      as: receipt
      with:
        step: $item.key
        phase: $item.planner
        kept: { textFile: "{{promptFolder}}/{{item.planner}}.sha256" }
  specReceipt: { from: $plannerReceipts, having: { phase: spec }, take: first }
  planReceipt: { from: $plannerReceipts, having: { phase: plan }, take: first }
  specValidation: { json: receipts/spec-validated.json }
  planValidation: { json: receipts/plan-validated.json }
  changedSinceValidation:
    from: [spec.md, plan.md, execution-graph.json]
    with:
      key: { replace: $item.value, pattern: "-", by: _ }
      then: { lookup: $planValidation.data.artifact_hashes, key: $item.key }
      now: { digests: $item.value }
    where: $item.then not in $item.now
    pick: $item.value
  # The fields of a receipt besides its agent and tokens.
  receiptFields:
    record:
      search-conducted: { record: { gate_sha256: $hashes.gate } }
      plan-audit-check: { record: { spec_sha256: $hashes.spec, plan_sha256: $hashes.plan, graph_sha256: $hashes.graph } }
      tdd-tests: { record: { test_file_paths: $testFiles.file, test_file_sha256: $testFiles.digest, tests_evidence_sha256: $hashes.tests } }

gates:
  off-fast-track:
    when: not $fastTrack
    otherwise: on the fast track one planner writes spec and plan

checks:
  prompt-digests:
    about: Each planner's receipt must contain the digest of the recorded prompt.
    why: Without a matching digest, a receipt may come from a run that was given other instructions.
    group: intake
    pass: no receipt differs from its prompt
    rules:
      other-prompt:
        each: { from: $plannerReceipts, where: $item.data }
        require: $item.kept.text and $item.data.injected_prompt_sha256 == $item.kept.text
        message: "{{item.step}}: hash mismatch, as its digest does not match a recorded prompt"
        fix: Pipe the prompt to `agency foundry prompt {{item.phase}}`, and give what that prints to `agency foundry receipt {{item.step}}`.

  spec-receipt:
    about: The planner run that wrote the spec must have a receipt.
    why: Without the receipt, nothing shows that a planner wrote the spec, or what that cost.
    group: spec
    needs: [past-spec, off-fast-track]
    at: $specReceipt
    pass: "{{specReceipt.data.tokens_used|token}}"
    rules:
      absent:
        require: $specReceipt.data
        message: there is no readable planner-spec receipt
        fix: Pipe the planner's prompt to `agency foundry prompt spec`, and after its run use `agency foundry receipt planner-spec`.

  spec-unchanged:
    about: The spec must not change after it is validated.
    why: A spec that is edited after validation would reach the next stage unchecked.
    group: spec
    needs: [past-spec]
    at: $spec
    pass: its hash matches
    rules:
      changed:
        when: $specValidation.exists
        require: $specValidation.data.spec_sha256 in $digests.spec
        locked: true
        message: "spec-validated: hash mismatch, as spec.md has changed since it was submitted for review"
        fix: Restore it. To keep the edit, run `reject` and `advance` at SPEC_REVIEW; at a later stage, have the user `approve SPEC_REVIEW` again.

  plan-receipt:
    about: The planner run that wrote the plan must have a receipt.
    why: Without the receipt, nothing shows that a planner wrote the plan, or what that cost.
    group: plan
    needs: [past-plan]
    at: $planReceipt
    pass: "{{planReceipt.data.tokens_used|token}}"
    rules:
      absent:
        require: $planReceipt.data
        message: there is no readable planner-plan receipt
        fix: Pipe the planner's prompt to `agency foundry prompt plan`, and after its run use `agency foundry receipt planner-plan`.

  plan-unchanged:
    about: The spec, plan and graph must not change after they are validated together.
    why: The three files refer to each other, so an edit to one can silently invalidate the other two.
    group: plan
    needs: [past-plan]
    at: $planValidation
    pass: their hashes match
    rules:
      changed:
        when: $planValidation.exists
        forbid: $changedSinceValidation
        locked: true
        message: "plan-validated: hash mismatch, as there is a change to {{changedSinceValidation}} since the plan was submitted for review"
        fix: Restore it. To keep the edit, run `reject` and `advance` at PLAN_REVIEW; at a later stage, have the user `approve PLAN_REVIEW` again.
