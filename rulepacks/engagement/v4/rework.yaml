# yaml-language-server: $schema=../../../schemas/pack.json
# What the draft of a handoff keeps from the one that was rejected.
tables:
  # These describe the files and the runs, so they are drafted again.
  redraftedSections: [diff, validation]
  blockersHeading: '^blockers answered in iteration (\d+)'
  reworkTemplates:
    title: "## Blockers answered in iteration {{iteration}}"
    blocker: "- {{it.text}} — {{gapMark}}: what was done about it"
    reopened: " — {{gapMark}}: a blocker names this, so bring it up to date"

facts:
  answeredBlockers: { from: $handoffHeadings, where: $item.name matches $blockersHeading, with: { iteration: { match: $item.name, pattern: $blockersHeading } } }
  currentAnswers: { from: $answeredBlockers, having: { iteration: $iteration } }
  blockersToAnswer: { if: not $currentAnswers, then: [$openBlockers.text], else: [] }

  keptSections:
    from: $foundSections
    where: $item.found and $item.key not in $redraftedSections and $item.found.text != $handoffTemplates.noDeploy
    pick: { record: { key: $item.key, position: $item.number, line: $item.found.line, endLine: $item.found.endLine } }
  ownSections:
    from: $handoffHeadings
    where: $item.level > 1 and $item not within $foundSections.found and $item not within $answeredBlockers and $item.line != $handoffTitle.line
    pick: { record: { key: null, position: 99, line: $item.line, endLine: $item.endLine } }
  firstSection: { from: $handoffHeadings, where: $item.line != $handoffTitle.line, take: first }
  openingLines: { entries: $handoff, unwrap: true, where: $item.line > $handoffTitle.line and $item.line < $firstSection.line }
  earlierAnswers:
    if: $openBlockers
    then:
      - { from: $currentAnswers, pick: { record: { key: null, position: 0, line: $item.line, endLine: $item.endLine } } }
      - { from: [$openingLines], pick: { record: { key: null, position: 0, line: $item.line, endLine: $item.endLine } } }
      - $keptSections
      - $ownSections
    else: []
  outdatedLines: { if: not $currentAnswers, then: [$preChecks, $deltaLines], else: [] }
  # A blocker with no number is about the criteria whose words it shares.
  blockedCriteria:
    - $openBlockers.criteria
    - from: { from: $openBlockers, where: not $item.criteria }
      as: blocker
      pick: { from: $criteria, with: { share: { wordShare: $item.text, in: $blocker.text } }, where: $item.share >= $relatedSubject, pick: $item.position }
  reopenedLines:
    if: not $currentAnswers
    then:
      - { from: $traceEntries, where: $item.ids overlaps $blockedCriteria, pick: $item.line }
      - { from: $concerns, where: $item.criteria overlaps $blockedCriteria, pick: $item.line }
    else: []
