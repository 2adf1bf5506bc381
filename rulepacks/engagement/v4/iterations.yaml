# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  # Each tier's own number of iterations is in tiers.yaml.
  iterationBudget: { extraWhenPromoted: 1, cap: 4, warnFrom: 2 }
  # Blockers with at least this similarity count as the same.
  sameBlocker: 0.7

  iterationNumber: '(?:\biter(?:ation)?|\bround|итерация)[\s.:#№-]*(\d+)'
  iterationHeading: '^[^\wа-яё]*(?:[\wа-яё ]+ [—–-] )?(?:iter(?:ation)?|round|итерация)[\s.:#№-]*(\d+)'

facts:
  counterFile: { textFile: iteration }
  counter: { match: $counterFile.text, pattern: '^(\d{1,6})\.?$' }
  # Only a REJECT advances the counter.
  allowedCounters:
    if: $lastVerdict
    then:
      - $lastVerdict.iteration
      - { if: $lastVerdict.kind == 'REJECT', then: { sum: [$lastVerdict.iteration, 1] } }
    else: [1]
  # A wrong counter must not loosen any other check.
  iteration: { if: $counter in $allowedCounters, then: $counter, else: $allowedCounters.last }
  counterExpectation:
    if: $lastVerdict
    then: the last verdict is {{lastVerdict.said}} in iteration {{lastVerdict.iteration}}
    else: there is no verdict yet

  earlierLogParts:
    from: [$validationLogParts, $acceptanceLogParts]
    where: $item.label < $iteration

  # Blocks whose heading has no doubt or refusal in it.
  settledBlocks:
    from: $scopeRecordBlocks
    with: { answer: { answer: $item.title, in: sentence, vocabulary: $waivers, doubts: $waiverDoubts } }
    where: $item.answer.silent or $item.answer.good
  promotions:
    from: $settledBlocks
    with: { to: { from: $tierRows, having: { key: { match: $item.title, pattern: $scopeRecords.promotion } }, take: first } }
    where: $item.to.position <= $tier.position and $item.title not matches $refusalWords
  iterationLimit:
    min:
      - $iterationBudget.cap
      - sum: [$tier.iterations, { if: $promotions, then: $iterationBudget.extraWhenPromoted }]
  budgetAnswers:
    from: { from: $scopeBlocks, where: $item.title matches $scopeRecords.budget }
    as: block
    with: { heading: { answer: { replace: $block.title, pattern: $scopeRecords.budget, by: OK }, vocabulary: $consentVocabulary, doubts: $doubtWords, with: { text: $block.title } } }
    pick:
      matches: $block
      unwrap: true
      pattern: '^(?:\[x\] )?(?:iter(?:ation)?|итерация)[\s-]*(\d+)\s*[:—–-]\s*(?<reply>.*)'
      with: { answer: { if: $block.heading.good, then: { answer: $item.reply, vocabulary: $consentVocabulary, doubts: $doubtWords, hedges: $waiverHedges }, else: $block.heading } }
  # The last answer for an iteration wins.
  authorisedIterations:
    from: { from: $budgetAnswers, unique: $item.value }
    where: $item.answer.good and $item.text not matches $refusalWords
    pick: $item.value
  budgetHint:
    from: $budgetAnswers
    having: { value: $iteration }
    pick: 'scope-sync.md says "{{item.answer.text}}", which is not understood as a yes. Accepted wordings are {{item.answer.understood}}.'
    take: last
  lastAllowedIteration: { max: [$iterationLimit, $authorisedIterations] }

  rejections:
    from: $verdicts
    having: { kind: REJECT }
    as: verdict
    with:
      lists: { labelled: $verdict, label: ['blocking(?: \w+)?', 'blockers?', '(?:required|requested) (?:changes|fixes)', 'must fix', 'блокеры'] }
      blockers:
        first:
          - [{ items: $verdict.lists }, { tableRows: $verdict.lists }]
          - if: $verdict.lists
            then: { tableRows: $verdict, where: $item.text not matches '✅' }
          - from: [$verdict.lists, { labelled: $verdict, label: 'reasons?' }]
            where: $item.value
            with: { text: $item.value }
          - { entries: $verdict, where: $item.text matches '❌|\bunmet\b' }
        as: blocker
        with:
          criteria: { matches: $blocker.text, pattern: $criterionId, pick: $item.value }
          reason: { replace: $blocker.text, pattern: '\W+(action|fix|действие)\s*:[^]*' }

  handoffDigest: { first: [{ replace: { sha256: handoff.md, asText: true }, pattern: '(?<=.{12}).+' }, none] }
  rejectedDigest: { labelled: $rejections.last, label: handoff judged, pick: $item.value, take: last }
  # A handoff with no number is always due, so only its content shows whether it was already judged.
  isRejectedHandoff:
    test:
      - $lastVerdict.kind == 'REJECT'
      - not $handoffIteration
      - $rejectedDigest == $handoffDigest or (not $rejectedDigest and $writtenAt.handoff < $writtenAt.verdict)
  writtenAt: { record: { handoff: { modified: $handoff }, verdict: { modified: $acceptanceLog } } }

  repeatedBlockers:
    from: $rejections
    as: later
    with:
      before: { from: $rejections, having: { iteration: { sum: [$later.iteration, -1] } }, pick: $item.blockers }
    pick:
      from: $later.blockers
      with:
        iteration: $later.iteration
        likeness: { max: [{ similarity: $item.text, to: $later.before.text }, { similarity: $item.reason, to: $later.before.reason }] }
      where: $item.criteria overlaps $later.before.criteria or $item.likeness >= $sameBlocker
  loopedIterations: { from: $settledBlocks, pick: { match: $item.title, pattern: $scopeRecords.loop } }

gates:
  reworked:
    when: $iteration > 1
    otherwise: applies from iteration 2

checks:
  iteration-counter:
    about: The iteration counter must agree with the acceptance log.
    why: The budget, the outputs and the verdicts are all found by this number.
    group: iterations
    at: $counterFile
    pass: iteration {{iteration}}
    rules:
      absent:
        when: $lastVerdict
        require: $counterFile.exists
        message: there is no iteration file, although {{counterExpectation}}
        fix: Write {{iteration}} into it.
        remedy: [doctor, --fix, --check, counter]
      wrong:
        when: $counterFile.exists
        require: $counter in $allowedCounters
        message: the iteration file says "{{counterFile.text}}", but {{counterExpectation}}
        fix: Set it to {{iteration}}. Only a REJECT advances it.
        remedy: [doctor, --fix, --check, counter]
      handoff-ahead:
        forbid: $handoffIteration > $iteration
        severity: warn
        at: $handoffTitle
        message: the handoff is for iteration {{handoffIteration}}, but the iteration counter is at {{iteration}}
        fix: Correct the handoff's title or, after a REJECT, advance the counter.

  iteration-budget:
    about: The work must stay within its iteration limit, unless the user allows more.
    why: Iterations that continue without the user spend time on criteria that may be wrong.
    group: iterations
    needs: [due]
    at: { first: [$handoffTitle, $counterFile] }
    pass: iteration {{iteration}} of {{lastAllowedIteration}}
    rules:
      exceeded:
        when: $iteration > $iterationLimit
        require: $iteration in $authorisedIterations
        message: iteration {{iteration}} is past the limit of {{iterationLimit}}, and the user has not allowed it
        fix: Ask the user, and record a yes with `agency scope budget`. {{budgetHint}}
      at-limit:
        when: $iteration >= $iterationBudget.warnFrom
        forbid: $iteration == $lastAllowedIteration
        severity: warn
        message: the iteration limit is reached with iteration {{iteration}}
        fix: Make sure that the user knows the open blockers; another iteration needs their OK.

  repeating-blocker:
    about: A repeated blocker must go back to intake, not into more rework.
    why: A blocker that survives a rework is more often a fault of the criteria than of the work.
    group: iterations
    needs: [judged]
    pass: no blocker is left repeating
    rules:
      repeated:
        each: $repeatedBlockers
        require: $item.iteration in $loopedIterations
        message: "iteration {{item.iteration}} was rejected for the same blocker as the one before: {{item.text}}"
        fix: Stop the rework and take the criterion back to intake. Record that with `agency scope loop`.
