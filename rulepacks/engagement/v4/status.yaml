# yaml-language-server: $schema=../../../schemas/pack.json
# The state of the engagement. `result` holds the outcome of `agency check`: its `status`, and the `failing` checks.
status:
  fields:
    Engagement: "{{engagementName}}"
    Domain: "{{domainShown}}"
    Size: "{{tier.key}}"
    UX: "{{ux.key}}"
    Iteration: "{{iteration}} of {{lastAllowedIteration}}"
    Heartbeat: "{{heartbeatShown}}"

  data:
    engagement: $engagementName
    domain: $domain
    size: $tier.key
    ux_heavy: $ux.key
    iteration: $iteration
    budget: $lastAllowedIteration
    last_verdict: $lastVerdict.kind
    heartbeat: $lastHeartbeat
    stalled: $isStalled
    blockers: { from: [$openBlockers.text] }
    tasks_to_redo: { from: $tasksToRedo, pick: { record: { file: $item.file, owner: $item.owner, crit_refs: $item.refs } } }
    stale: $staleEvidence
    criteria: $shownGrades
    proofs: { from: $proofResults, pick: { record: { name: $item.name, command: $item.command, state: $item.state } } }
    signals: { from: $openSignals, pick: { record: { kind: $item.kind, name: $item.name, text: $item.text } } }

  lists:
    Criteria: { from: $shownGrades, where: $item.grade != 'open', pick: "{{item.id}} is {{item.grade}}: {{item.text}}" }
    Proofs: $proofResults.shown
    Blockers: { from: $openBlockers, pick: $item.text }
    Tasks to redo: { from: $tasksToRedo, pick: "{{item.path}} ({{item.owner}}), for crit-{{item.shared}}" }
    Signals for the verdict to answer: { from: $openSignals, pick: "{{item.name}} ({{item.choices}}): {{item.text}}" }
    Stale, so make it again: { from: $staleEvidence, pick: "{{item.file}}" }

  # The first that holds is the phase.
  phases:
    aborted:
      when: $closingVerdict.kind == 'ABORTED'
      turn: director
      next: Archive it.
      command: agency archive --reason aborted {{ownFolder}}
    secondary:
      when: $closingVerdict and $secondaryDomain and not $secondaryBegun
      turn: lead
      next: Start the {{secondaryDomain}} part.
      command: agency secondary --domain {{secondaryDomain}} --scope TEXT
    in-secondary:
      when: $closingVerdict and $openSecondary
      turn: lead
      next: Finish the secondary engagement.
      command: agency status {{openSecondary}}
    accepted:
      when: $closingVerdict and not $result.failing
      turn: director
      next: Tell the user, and then archive it.
      command: agency archive {{ownFolder}}
    intake:
      when: $result.failing overlaps ['protocol-version', 'criteria-frontmatter']
      turn: secretary
      next: Fix the criteria.
      command: agency check {{ownFolder}}
    blocked:
      when: $result.failing contains 'preflight'
      turn: user
      next: Make the required tools reachable.
      command: agency preflight --auto-fix {{ownFolder}}
    loop-to-intake:
      when: $result.failing contains 'repeating-blocker'
      turn: lead
      next: A blocker has repeated, so take its criterion back to intake.
      command: agency scope loop --diagnosis TEXT {{ownFolder}}
    escalation:
      when: not $closingVerdict and $iteration > $lastAllowedIteration
      turn: user
      next: Allow another iteration, or abort.
      command: agency scope budget {{ownFolder}}
    outgrown:
      when: $result.failing contains 'size-drift'
      turn: lead
      next: The work has grown to size {{observedTier.key}}.
      command: agency size --auto-promote {{ownFolder}}
    retry:
      when: $result.failing contains 'validator-outputs' and $brokenOutputs
      turn: lead
      next: Quarantine the unusable outputs, and run their validators again.
      command: agency validators retry {{ownFolder}}
    lapsed:
      when: $result.failing == ['stale-evidence'] and $staleValidators
      turn: lead
      next: Run {{staleValidators.name}} again, on the files that have changed.
      command: agency validators plan {{ownFolder}}
    drafting:
      when: $result.failing and $due and $handoff.text mentions $gapMark
      turn: lead
      next: Replace each {{gapMark}} in {{handoff.file}} with your own words.
      command: "{{checkCommand}} {{ownFolder}}"
    fixing:
      # A policy may fail a proof that has not run, before there is any work to prove.
      when: $result.failing and ($result.failing != ['proofs'] or $due or $proofResults.state contains 'failed')
      turn: lead
      next: Fix {{result.failing}}.
      command: agency check {{ownFolder}}
    planning:
      when: not ($due or $reports or $change or $lastVerdict or $lastHeartbeat)
      turn: lead
      next: Plan the work and dispatch the specialists.
      command: agency heartbeat plan --next dispatch {{ownFolder}}
    rework:
      when: not $due and $lastVerdict and $outputs.iteration not contains $iteration
      turn: lead
      next: Have the blockers fixed, and validate again.
      command: agency validators plan {{ownFolder}}
    findings:
      when: not $due and $blockingValidators
      turn: lead
      next: Have the findings of {{blockingValidators.name}} fixed. Then record a new run, or log what was done with `agency validators resolve`.
      command: agency validators plan {{ownFolder}}
    validation:
      when: (not $due and $owedValidators) or $staleValidators
      turn: lead
      next: Run {{validatorsToRun}}, and record each reply with `agency validators record`. The plan has their prompts.
      command: agency validators plan {{ownFolder}}
    working:
      when: not ($due or $authoredFiles or $reports or $outputs)
      turn: lead
      next: Have the work done, and then validated.
      command: agency validators plan {{ownFolder}}
    handoff:
      when: not $due
      turn: lead
      next: Once the work is done, write the handoff for iteration {{iteration}}. {{optionalValidators}}
      command: "{{handoffCommand}} {{ownFolder}}"
    review:
      when: $missingReviewers and $currentDirective.decision != 'REJECT_NOW'
      turn: director
      next: Have {{missingReviewers.key}} review it.
      command: agency adversary --resume {{ownFolder}}
    consilium:
      when: $tierReviewers and not $isSummarised
      turn: director
      next: Merge the reviews.
      command: agency consilium {{ownFolder}}
    directive:
      when: $tierReviewers and not $currentDirective
      turn: user
      next: Read the consilium summary, and decide.
      command: agency directive --decision PROCEED {{ownFolder}}
    directed-reject:
      when: $currentDirective.decision == 'REJECT_NOW' or $currentDirective.ordered == 'reject'
      turn: director
      next: The user has decided to reject it.
      command: agency verdict reject --blocker TEXT {{ownFolder}}
    verdict:
      turn: "{{judge}}"
      next: Accept it, or reject it with `agency verdict reject --blocker TEXT`. {{signalsHint}}
      command: agency verdict accept {{ownFolder}}

facts:
  closingVerdict:
    from: $lastVerdict
    where:
      - $item.isPlain
      - $item.kind == 'ABORTED' or ($item.kind == 'ACCEPT' and not $acceptConditions)
  blockingValidators: { from: $owedValidators, having: { state: blocking } }
  validatorsToRun: [$owedValidators.name, $staleValidators.name]
  checkCommand: { if: $declaredProofs, then: agency check --prove, else: agency check }
  recommendedLeft: { from: $validatorStates, where: "not $item.mandatory and $item.state in ['todo', 'stale']", pick: $item.name }
  optionalValidators: { if: $recommendedLeft, then: "Before that, {{recommendedLeft}} is recommended." }
  signalsHint: { if: $openSignals, then: "Either verdict needs a `--signal` for each of {{openSignals.name}}." }
  judge: { if: $tierReviewers, then: director, else: user }
  handoffCommand: { if: $handoff.exists, then: agency handoff --force, else: agency handoff }
  # Commands find the primary engagement without a folder argument.
  ownFolder: { if: $isSecondary, then: $folder.path }
  openSecondary:
    if: not $isSecondary
    then: { files: "engagement-secondary/*/criteria.md", in: project, pick: { replace: $item.file, pattern: '/[^/]+$' }, take: first }
  secondaryBegun: { files: ["engagement-secondary/*/criteria.md", "engagement-archived/*-{{engagementName}}*/secondary-*/criteria.md"], in: project }

  openBlockers: { from: $rejections, having: { iteration: $lastVerdict.iteration }, pick: $item.blockers }
  tasksToRedo:
    from: { if: $openBlockers, then: $taskFiles, else: [] }
    as: task
    with:
      content: { markdown: $task }
      settings: { frontmatter: $task.content }
      owner: { first: [$task.settings.values.owner, { labelled: $task.content, label: owner, pick: $item.value, take: first }, no owner] }
      refs:
        matches: [$task.settings.values.crit_refs, { labelled: $task.content, label: 'crit[_ -]refs', pick: $item.value }]
        pattern: '\d+'
        pick: $item.value
      shared: { join: { from: $task.refs, where: $item in $openBlockers.criteria }, by: ", crit-" }
    where: $task.shared
