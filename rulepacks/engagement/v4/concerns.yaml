# yaml-language-server: $schema=../../../schemas/pack.json
# §7b: what the lead would push back on as the director.
tables:
  concernRules: { mostNonCriteria: 1, deltaFromIteration: 2 }
  concernWords:
    tag: '^[^\w\u00c0-\u1fff\[(]*(?:\d+\s*\|\s*)?((?:[\[(][^\])]*[\])]\s*)+|crit-\d+|non-criteria|scope-creep)'
    delta: "what'?s new|what (is new|changed)|\\bdelta\\b|\\b(since|vs\\.?|versus|compared (to|with)|changes? from) (the )?(iter|round|last|previous|prior)|что (нового|изменилось)"
  # The results in a pasted report of `agency check`: its JSON, or the last line of its text.
  pastedResults: ['"status"\s*:\s*"([^"]*)"', '^\s*(PASS|WARN|FAIL): \d+ failed']
  pastedFailures: '\bfail_count\W{1,4}([1-9]\d*)'

facts:
  rehearsalParts: { sections: $everySection.rehearsal }
  concernSections:
    from: $handoffHeadings
    where:
      any:
        - $item.number == '7b'
        - $item within $everySection.rehearsal and $item.name matches '^(honest )?concerns'
  concernSection: $concernSections.first
  preChecks:
    from:
      from: $handoffHeadings
      where:
        - not $item.empty
        - any:
            - $item.number == '7a'
            - $item within $everySection.rehearsal and $item.name matches '^(mechanical )?pre-?check'
    as: part
    with:
      pasted: [{ matches: $part, raw: true, pattern: $pastedResults, pick: $item.value }, { matches: $part, raw: true, pattern: $pastedFailures, pick: "{{item.value}} failed" }]
      answers:
        if: $part.pasted
        then: { from: $part.pasted, unique: $item, pick: { answer: $item, vocabulary: $preCheckResults } }
        else: [{ answer: { replace: $part.raw, pattern: '\n|```\w*', by: " ; " }, in: line, vocabulary: $preCheckResults, doubts: $doubtWords, hedges: $hedgeWords, with: { text: $part.raw } }]
      against: { from: $part.answers, where: not $item.good, take: first }
  otherRehearsalParts: { from: $rehearsalParts, where: "$item.number in ['7a', '7c']" }

  concernEntries:
    entries: { first: [$concernSections, $everySection.rehearsal] }
    as: entry
    with:
      head: { match: $entry.text, pattern: $concernWords.tag }
      criteria: { matches: $entry.head, pattern: $criterionId, pick: $item.value }
      tag:
        if: $entry.criteria
        then: crit-N
        else: { lowerCase: { replace: { match: $entry.head, pattern: 'non[- ]?criteria|scope[- ]?creep' }, pattern: ' ', by: '-' } }
      body: { replace: $entry.text, pattern: $concernWords.tag }
    where: $entry not within $otherRehearsalParts

  concerns:
    from: $concernEntries
    where:
      - $item.tag
      - $item.body matches '[\u00c0-\u1fff\u3040-\ud7ff]{4}' or $item.body not matches $nothingWords
    unique: $item.body
  nonCriteriaConcerns: { from: $concerns, having: { tag: non-criteria } }
  deltaLines: { lines: $everySection.rehearsal, unwrap: true, where: $item.text matches $concernWords.delta }

checks:
  self-acceptance-thinness:
    about: The lead must name real concerns before handing off.
    why: The lead knows the weak spots best, and an empty list of them hides what the director should test.
    group: handoff
    needs: [due, handoff-written]
    at: { first: [$concernSection, $section.rehearsal, $handoff] }
    pass: "{{concerns.count|concern}}"
    rules:
      pre-check:
        each: $preChecks
        forbid: $item.against
        message: 'the pre-check in §7a is not understood as a pass: "{{item.against.text}}"'
        fix: "Paste the output of a run that passes, or remove §7a. Accepted wordings are {{item.against.understood}}."
      too-few:
        require: $concerns.count >= $tier.concerns
        message: §7 lists {{concerns.count|tagged concern}}, and {{tier.concerns}} or more are needed
        fix: Add what you would push back on as the director, each as `[crit-N] concern — why you submit anyway`.
      unanchored:
        when: $concerns
        require: $concerns.tag overlaps $tier.anchors
        message: no concern is tied to the criteria
        fix: "Name a real weakness, with one of these tags: {{tier.anchors}}."
      filler:
        require: $nonCriteriaConcerns.count <= $concernRules.mostNonCriteria
        at: $nonCriteriaConcerns.last
        message: "{{nonCriteriaConcerns.count}} concerns are tagged non-criteria, and at most {{concernRules.mostNonCriteria}} may be"
        fix: Tie them to a criterion, or drop the weaker ones.
      unknown-criterion:
        each: { from: $concernEntries, as: entry, pick: { from: $entry.criteria, with: { file: $entry.file, line: $entry.line } } }
        require: $item.value in $criteria.position
        message: crit-{{item.value}} is not in criteria.md, which has {{criteria.count|criterion|criteria}}
        fix: Tag the concern with the number of its criterion.
      untagged:
        each: $concernEntries
        when: $item.number and $item.text not matches $concernWords.delta
        require: $item.tag
        severity: warn
        message: "a concern has no tag, so it does not count: {{item.text}}"
        fix: Start it with [crit-N], [non-criteria] or [scope-creep].
      no-delta:
        when: $tier.delta and $iteration >= $concernRules.deltaFromIteration
        require: $deltaLines
        message: §7 does not say what is new since the last iteration
        fix: "Add a line that begins `What's new vs iter-N:`."
