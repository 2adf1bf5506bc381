# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  # What entering a phase sets: each task's status, each entity's in the manifest, and the version's in the index.
  onEntering:
    COMPLETING: { tasks: approved }
    COMPLETED: { tasks: completed, manifest: IMPLEMENTED, index: completed }
    ABANDONED: { index: abandoned }

workflow:
  state: { file: session.yml, key: phase }
  log:
    file: history.log
    moved: "{{move.time}} [{{move.by}}] {{move.from}} → {{move.to}} {{move.reason}}"
  receipts: { folder: receipts }
  failed: ABANDONED

  stages:
    DESIGNING:
      turn: architect
      next: Write {{places.design}}, and run `agency guardrail design`. Or let `agency guardrail run` start the agents.
      to:
        AWAITING_DESIGN_APPROVAL: { by: advance, checks: [version, requirements, design, generated] }

    AWAITING_DESIGN_APPROVAL:
      turn: user
      next: Read the design and its layers, and approve or reject.
      approval: { name: design, of: $places.design, anyLineEnds: true, receipt: approval-design, automatic: $isAutomatic }
      passThrough: $isAutomatic
      to:
        IMPLEMENTING: { by: approve, checks: [version, requirements, design, generated, design-approved] }
        DESIGNING: { by: reject }

    IMPLEMENTING:
      turn: backend and frontend teams
      next: Implement the tasks, layer by layer, or let `agency guardrail run` start the teams.
      to:
        REVIEWING: { by: advance, checks: [version, design-approved, generated, task-files, build, proofs, routes, contract] }
        DESIGNING: { by: reject }

    REVIEWING:
      turn: reviewer
      next: Review each task, and record the verdict with `agency guardrail task`. Or let `agency guardrail run` start the reviewer.
      passThrough: $isAutomatic
      to:
        SECURITY_REVIEW: { by: advance, checks: [version, design-approved, generated, task-files, build, proofs, review] }
        IMPLEMENTING: { by: reject }

    SECURITY_REVIEW:
      turn: reviewer
      next: See the findings of the security scan and the contract.
      passThrough: $isAutomatic
      to:
        AWAITING_IMPL_APPROVAL: { by: advance, checks: [version, security, routes, contract] }
        IMPLEMENTING: { by: reject }

    AWAITING_IMPL_APPROVAL:
      turn: user
      next: See what was built, and approve or reject.
      approval: { name: implementation, of: { from: $taskFiles, where: $item.isFile }, anyLineEnds: true, receipt: approval-implementation, automatic: $isAutomatic }
      passThrough: $isAutomatic
      to:
        COMPLETING:
          by: approve
          checks: [version, design-approved, generated, task-files, build, proofs, routes, contract, review, security, implementation-approved]
        IMPLEMENTING: { by: reject }

    COMPLETING:
      turn: orchestrator
      next: Complete the version.
      passThrough: $isAutomatic
      to:
        COMPLETED: { by: advance, checks: [version, design-approved, generated, task-files, build, proofs, routes, contract, security, implementation-approved, tasks-approved] }
        IMPLEMENTING: { by: reject }

    COMPLETED: { turn: user, next: The version is complete. }
    ABANDONED: { turn: user, next: The version was given up. Start another. }
