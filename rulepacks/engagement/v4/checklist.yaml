# yaml-language-server: $schema=../../../schemas/pack.json
# What `agency tui` shows besides the checks.
tables:
  validatorMarks: { done: pass, waived: skip, stale: warn, blocking: fail }
  verdictMarks: { ACCEPT: pass, REJECT: fail, ABORTED: skip }

checklist:
  round: [$engagementName, $frontmatter.values.created, $frontmatter.values.base, $iteration]

  items:
    gut-check:
      about: Each criterion names something that can be observed, and there is a reason for the length of each list.
      group: intake
      shows:
        - { from: $criteria, pick: "crit-{{item.position}}: {{item.text}}" }
        - { from: $vagueCriteria, pick: 'Perhaps vague, "{{item.text}}": {{item.reason}}' }
    concerns-sincere:
      about: The concerns in §7 are what you would push back on as the director.
      group: handoff
      when: $due and $concerns
      shows: $concerns.text
    screens-seen:
      about: You have looked at every screen, and it shows what the handoff says.
      group: ux
      when: $ux.screens
      lapsesWith: { from: $screens, pick: { modified: $item } }
      shows: { first: [$screens.file, There is no screen for this iteration yet.] }

  views:
    validators:
      title: Validators
      each: $validatorStates
      columns: { Validator: "{{item.name}}", State: "{{item.state}}", Needed for: "{{item.because}}" }
      status:
        first:
          - { lookup: $validatorMarks, key: $item.state }
          - { if: $due, then: { if: $item.mandatory and not $item.manual, then: fail, else: warn } }
      detail:
        - { if: $item.mandatory, then: "Needed for {{item.because}}.", else: "Recommended for {{item.because}}." }
        - { if: $item.verdict, then: "Its latest verdict is {{item.verdict}}." }
        - { if: $item.state == 'stale', then: The work has changed since it ran. }
        - { if: $item.lapsed, then: "It has not seen the changes to {{item.lapsed}}." }
        - { if: $item.state == 'todo', then: "Record its run with `agency validators record {{item.name}}`." }
      empty: Nothing in the change needs a validator yet.

    criteria:
      title: Criteria
      each:
        from: $tracedCriteria
        with:
          grade: { from: $gradedCriteria, as: graded, having: { position: $item.position }, where: "$graded.grade not in ['open', 'deferred']", pick: $graded.grade, take: first }
          missing: { from: $handoffPaths, as: cited, where: not $cited.exists and $cited within $item.entries and $cited.path not leadsTo $removedPaths }
          state:
            first:
              - { if: $item.grade == 'failing', then: unmet }
              - { if: not $due, then: open }
              - { if: $item.position in $backedDeferrals.criteria.position, then: deferred }
              - { if: $item.unmet, then: unmet }
              - { if: $item.unclear, then: unclear }
              - { if: $item.missing, then: no evidence }
              - { if: $item.entries.status mentions $gapMark, then: open }
              - { if: $item.entries.answer.meaning contains 'partly', then: partly }
              - { from: $unmarkedCriteria, as: unmarked, having: { position: $item.position }, pick: { if: $unmarked.evidence, then: no status, else: unclear }, take: first }
              - { if: $item.entries, then: traced }
              - { if: $item.position <= $doneWhen.count, then: untraced, else: optional }
      columns: { Id: "crit-{{item.position}}", State: "{{item.state}}", Seen: "{{item.grade}}", Criterion: "{{item.text}}" }
      status: { lookup: { record: { traced: pass, deferred: skip, partly: warn, no status: warn, unmet: fail, unclear: fail, untraced: fail, no evidence: fail, optional: skip } }, key: $item.state }
      detail:
        - $item.text
        - first:
            - { if: $due, then: { from: $item.entries, as: entry, pick: { first: [$entry.cells.last, $entry.text] } }, as: said, pick: "Evidence: {{said}}" }
            - No handoff of this iteration gives its evidence.
      at: { first: [{ if: $due, then: $item.entries }, $item] }
      empty: criteria.md has no item under "Done when".

    iterations:
      title: Iterations
      each:
        - from: $verdicts
          with: { blockers: { from: $rejections, as: rejection, having: { iteration: $item.iteration }, pick: $rejection.blockers.text } }
          pick: { record: { number: $item.iteration, verdict: $item.said, kind: $item.kind, blockers: $item.blockers, place: $item.stated } }
        - if: $iteration not in $verdicts.iteration
          then: { record: { number: $iteration, verdict: under way, kind: null, blockers: [], place: null } }
      columns: { Iteration: "iteration {{item.number}}", Verdict: "{{item.verdict}}", Blockers: "{{item.blockers}}" }
      status: { lookup: $verdictMarks, key: $item.kind }
      detail:
        - Iteration {{item.number}} of {{lastAllowedIteration}}.
        - { from: $item.blockers, as: blocker, pick: "Blocker: {{blocker}}" }
      at: $item.place
      empty: There is no iteration.

    review:
      title: Review
      when: $tierReviewers
      each:
        - from: $currentSignals
          with: { choices: { join: { lookup: $signalMarkers, key: $item.kind }, by: " or " } }
          pick: { record: { under: Signals, name: $item.name, kind: $item.kind, text: $item.text, mark: warn, more: "The verdict answers it with {{item.choices}}.", place: null } }
        - from: $tierReviewers
          with:
            review: { from: [$currentRound.reviews], as: given, having: { validator: $item.key }, take: first }
            mark: { lookup: { record: { clear: pass, findings: warn, blocking: fail } }, key: $item.review.class }
          pick: { record: { under: Reviewers, name: $item.key, kind: { first: [$item.review.verdict, no review] }, text: $item.review.summary, mark: $item.mark, more: null, place: $item.review } }
        - from: [$currentRound.findings]
          pick: { record: { under: Findings, name: "finding-{{item.position}}", kind: $item.severity, text: $item.text, mark: null, more: ["Raised by {{item.roles}}.", $item.evidence, $item.hint], place: null } }
        - from: $currentDirective
          pick: { record: { under: Your directive, name: directive, kind: $item.decision, text: $item.text, mark: pass, more: null, place: $item.stated } }
      under: "{{item.under}}"
      columns: { Name: "{{item.name}}", Kind: "{{item.kind}}", Says: "{{item.text}}" }
      status: $item.mark
      detail: [$item.text, $item.more]
      at: $item.place
      empty: There is no review.
      decide:
        title: Your directive on this review
        when: $isSummarised and not $currentDirective
        choices:
          - { title: Let the director decide, run: [directive, --decision, PROCEED] }
          - { title: Send it back now, run: [directive, --decision, REJECT], ask: { question: "Why?", flag: --reasons } }
          - { title: Uphold findings, run: [directive, --decision, DIRECTED], ask: { question: "Which ones, as finding-N?", flag: --address } }
          - { title: Override findings, run: [directive, --decision, DIRECTED], ask: { question: "Which ones, as finding-N, and why?", flag: --override } }
