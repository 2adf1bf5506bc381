# yaml-language-server: $schema=../../../schemas/pack.json
# The director's verdicts in acceptance-log.md.
tables:
  # What may have come in since the ACCEPT.
  checksAtArchive: [danger-scan]

  verdictKinds:
    ACCEPT: { older: ACCEPTED }
    REJECT: { older: REJECTED }
    ABORTED: { older: ABORT }

  verdictWords:
    label: '(?:final |director(?:''s)? )?verdict|вердикт'
    # A line that is a verdict with no label.
    bare: '^\W*(?:(?:[A-Z]+ )?(?:ACCEPT|REJECT|ABORT)(?:ED)?\b.*|(?:[Aa]ccept|[Rr]eject|[Aa]bort)(?:ed)?\W*$)'
    condition: '^(with (the following )?conditions?|conditions?( of acceptance)?\s*:(?!\W*(none|n/a))|on (the )?condition|provided that)'
    otherLabel: '(?:final )?(?:decision|result|outcome|status)'
    word: '\b(?:accept|reject|abort)(?:ed)?\b'
    above: '^\W*(verdict\s*[:—–-]|(accept|reject|abort)(ed)?\W*$)'

facts:
  acceptanceLog: { markdown: acceptance-log.md }
  acceptanceLogParts: { split: $acceptanceLog, at: $iterationHeading, orAbove: $verdictWords.above }
  kindRows: { rowsOf: $verdictKinds }

  judgedParts:
    from: $acceptanceLogParts
    as: part
    with:
      labels: { labelled: $part, label: $verdictWords.label }
      # The last one stands, so that an append can mend a mistake.
      stated:
        first:
          - { from: $part.labels, where: $item.heading, take: last }
          # A reviewer's verdict may be quoted beside the director's.
          - { from: $part.labels, where: { fact: item.value, operator: matches, value: $verdictWords.word }, take: last }
          - { labelled: $part, label: $verdictWords.otherLabel, where: { fact: item.value, operator: matches, value: $verdictWords.word }, take: last }
          - { matches: $part, pattern: $verdictWords.bare, matchCase: true, take: last }
          - { matches: { sections: $part, pick: { record: { file: $item.file, line: $item.line, text: $item.title } } }, pattern: '(?<=[—–:-] )(?:ACCEPT|REJECT|ABORT)[^—–]*', matchCase: true, take: last }
          - $part.labels.last
      said: { replace: $part.stated.value, pattern: '^[^\wа-яё]+|[^\wа-яё)]+$' }
      lead: { match: $part.said, pattern: '^[a-z]+' }
      kind:
        from: $kindRows
        where: { any: [{ fact: part.lead, operator: equal, value: $item.key }, { fact: part.lead, operator: equal, value: $item.older }] }
        pick: $item.key
        take: first

  verdicts:
    numbered: { from: $judgedParts, where: $item.stated }
    with: { iteration: { first: [$item.label, $item.position] } }
    sort: $item.iteration
    unique: $item.iteration
  lastVerdict: $verdicts.last
  latestAccept: { from: $verdicts, having: { kind: ACCEPT }, take: last }
  acceptPaths: { citedPaths: $latestAccept, bases: $citationBases, except: $archiveGlobs }

gates:
  log-begun:
    when: { any: [$verdicts, $acceptanceLogParts.label] }
    otherwise: not due until there is a verdict
  judged:
    when: $verdicts
    otherwise: not due until there is a verdict
  accepted:
    when: $latestAccept
    otherwise: not due until there is an ACCEPT

checks:
  verdict-canonical:
    about: A verdict is ACCEPT, REJECT or ABORTED, with no condition attached.
    group: acceptance
    needs: [log-begun]
    pass: "{{verdicts.count|verdict}}, the last {{lastVerdict.kind}}"
    rules:
      not-binary:
        each: $verdicts
        require: [$item.kind, { fact: item.said, operator: equal, value: $item.lead }]
        warnWhen: { fact: item.iteration, operator: lessThan, value: $iteration }
        at: $item.stated
        message: the verdict of iteration {{item.iteration}} is "{{item.said}}"
        fix: "Append `### Verdict:` with exactly one of {{kindRows.key}}. What cannot be verified is a REJECT."
      conditional:
        each: { lines: $latestAccept, where: { fact: item.line, operator: greaterThan, value: $latestAccept.stated.line } }
        forbid: { fact: item.text, operator: matches, value: $verdictWords.condition }
        message: "the ACCEPT comes with a condition: {{item.text}}"
        fix: Verify it and append a plain verdict. What cannot be verified is a REJECT.
      older-spelling:
        each: $verdicts
        when: [$item.kind, { fact: item.said, operator: equal, value: $item.lead }]
        require: [$item.labels, { fact: item.said, operator: equal, value: $item.kind }]
        severity: warn
        at: $item.stated
        message: the verdict of iteration {{item.iteration}} has an older spelling
        fix: "Write verdicts as `### Verdict: {{item.kind}}`."
      absent:
        each: { from: $judgedParts, where: $item.label }
        require: { fact: item.label, operator: in, value: $verdicts.iteration }
        severity: warn
        message: iteration {{item.label}} has a heading and no verdict
        fix: "End it with `### Verdict:` and one of {{kindRows.key}}."

  acceptance-log-paths:
    about: Every path that the ACCEPT cites exists.
    group: acceptance
    needs: [accepted]
    pass: "{{acceptPaths.count|path}} cited, none missing"
    rules:
      missing:
        each: { from: $acceptPaths, where: { not: $item.exists } }
        require: { fact: item.path, operator: leadsTo, value: $removedPaths }
        message: "{{item.path}} does not exist"
        fix: Verify the criterion against evidence that exists, and cite that.
