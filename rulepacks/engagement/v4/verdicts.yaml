# yaml-language-server: $schema=../../../schemas/pack.json
# The director's verdicts in acceptance-log.md.
tables:
  # Checks that run again at archive time, for changes made since the ACCEPT.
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

  # A condition is free text, so it can only be detected by word lists.
  conditionWords:
    # A heading or label anywhere in the ACCEPT's entry, unless it is empty.
    labels:
      [ 'conditions?(?: (?:of|for) \w+)?', 'pre-?conditions? (?:of|for) \w+', 'blocking(?: \w+)?', 'blockers?', 'must fix', '(?:required|requested) (?:changes|fixes|follow-?ups?)',
        '(?:\w+ ){0,3}before (?:the )?(?:release|merg\w+|deploy\w*|launch|ship\w*)', 'pending(?: \w+)?', 'still to do', 'to be verified', 'todo', 'required', 'action items', 'услови[ея](?: при[её]мки)?', 'блокеры' ]
    # Anywhere under the verdict.
    phrases:
      [ on condition, on the condition, under the condition, on one condition, with conditions, with the following conditions, with the proviso, conditional on, conditional upon, conditionally, is conditional,
        conditioned on, contingent, provided that, providing that, as long as, so long as, only if, only once, subject to the, subject to a, pending qa, pending review, pending the, pending a,
        user to verify, user to confirm, user must, user should verify, to be verified, yet to be, still needs, still need, still has to, still must, could not be verified, could not verify,
        при условии, с условием, условно, только если, только после, пользователь должен, нужно будет ]
    patterns:
      - |
        (?x)
        \b(accept\w*|approv\w+|this verdict|ok to \w+|good to go
        |(may|can) (ship|merge|be \w+))\b[^.;]{0,60}\b(if|once|unless|provided|assuming|pending|subject to)\b
      - |
        (?x)
        \b(must|needs? to|has to|have to|should|please|add|fix)\b[^.;]{0,120}\b(before
        |prior to) (the |we |it |any )?(releas|merg|deploy|launch|ship|go(ing)?[- ]live|roll)
      - |
        (?x)
        \b(before|prior to) (the |we |it |any )?(releas|merg|deploy|launch|ship)[^.;]{0,120}\b(must|needs?|has to
        |have to|should|please|add|fix)\b
      - |
        (?x)
        \b(do not|don't|never) (merge|ship|deploy|release)\b(?=\W*$| (it |this )?(yet|until|before|unless))
        |\b(merge|ship|deploy|release|ok)( it)? (only )?(if|after|once|when)\b
      - '(^|[.;] )(fix|add|run|rerun|test|check)\b[^.;]{0,80}\bfirst\W*($|[.;])|(^|[.;] )needs (a|an|another|more)\b|^(\[ \]|☐)'
      - '(^|\W)(retracted|provisional|i take (this|it|that) back|i (did not|didn''t|could not|couldn''t) (check|verify|test))\b'
      - '(^|[.;] )(сначала|нужно|надо|необходимо) (исправ|доработ|добав|почин|провер)|не (выкатыва|мерж|слива|деплои)\S* (до|пока)'
      - '(нужно|надо|необходимо|должн)[^.;]{0,120}(до|перед) (релиз|выкат|слияни|мерж|депло)'
    # In the verdict's own paragraph, and in the one after it.
    openings: |
      (?x)
      (^|[\n,;(—–.:] ?)\s*((if|once|unless|until|provided|providing|assuming|pending|subject to|as soon as|but
      |except|however|after (you|they|the \w+ (is|are|has)))\b
      |(если|когда|как только|после того|но|кроме)(?![а-яё]))
    # After the verdict's own paragraph, an opening counts only together with one of these words. Otherwise it describes the product.
    work: |
      (?x)
      \b(tests?|tested|fix\w*|added|adds|merg\w+|ci|qa|review\w*|verif\w+|deploy\w*|confirm\w*|sign\w*|green|lands?
      |done|run|agrees?|approves?)\b|тест|исправ|добав|подтверд|ревью|провер(?!ил|ен)
    stillOpen: '\b(not (yet )?fixed|unfixed|must be fixed|to be fixed|needs? (a )?fix|still open)\b|исправим|не исправлен'
    undecided: '(SUSTAINED|OVERRULED)(\?|\W+(tbd|todo|if|unless|maybe)\b)'
    # Above the verdict.
    announced: |
      (?x)
      \baccept\w*\b[^.;]{0,40}\b(on (the )?condition|provided that|only if|subject to)
      |принима\S*[^.;]{0,40}(при условии|с условием)
    none: '^\W*(none|nothing|n/?a|no\b.*|0|нет)?\W*$'
    denied: '\b(no|not|nothing|without)\b[^.;,]{0,30}\b(condition|contingent|pending)'

facts:
  acceptanceLog: { markdown: acceptance-log.md }
  acceptanceLogParts: { split: $acceptanceLog, at: $iterationHeading, orAbove: $verdictWords.above }
  kindRows: { rowsOf: $verdictKinds }
  kindWords: { from: $kindRows, with: { words: [$item.key, $item.older, { lookup: $verdictSynonyms, key: $item.key }] } }
  kindVocabulary:
    record:
      good: { keyed: { from: $kindWords, having: { key: ACCEPT } }, field: words }
      bad: { keyed: { from: $kindWords, where: $item.key != 'ACCEPT' }, field: words }

  # Each part of the log, with the line that states its verdict.
  statedParts:
    from: $acceptanceLogParts
    as: part
    with:
      labels: { labelled: $part, label: $verdictWords.label }
      # The last one wins, so that a mistake can be corrected by appending.
      stated:
        first:
          - { from: $part.labels, where: $item.heading, take: last }
          # A reviewer's verdict may be quoted beside the director's.
          - { from: $part.labels, where: $item.value matches $verdictWords.word, take: last }
          - { labelled: $part, label: $verdictWords.otherLabel, where: $item.value matches $verdictWords.word, take: last }
          - { matches: $part, pattern: $verdictWords.bare, matchCase: true, take: last }
          - { matches: { sections: $part, pick: { record: { file: $item.file, line: $item.line, text: $item.title } } }, pattern: '(?<=[—–:-] )(?:ACCEPT|REJECT|ABORT)[^—–]*', matchCase: true, take: last }
          - $part.labels.last
  # What that verdict is, and whether it is plain.
  judgedParts:
    from: $statedParts
    as: part
    with:
      # A verdict may have a symbol such as ✅, if the symbol agrees with it.
      unmarked: { replace: $part.stated.value, pattern: '[✅✔✓]|🎉|👍|🟢' }
      answer: { answer: $part.unmarked, vocabulary: $kindVocabulary }
      said: { replace: $part.stated.value, pattern: '^[^\w[\u00c0-\u1fff\u3040-\ud7ff]+|(?<=[\w)\u00c0-\u1fff\u3040-\ud7ff])[^\w)\u00c0-\u1fff\u3040-\ud7ff]+$' }
      lead: { match: $part.said, pattern: '^[a-z]+' }
      # A malformed verdict still shows which kind was meant.
      kind:
        first:
          - $part.answer.meaning
          - { from: $kindWords, where: $part.lead in $item.words, pick: $item.key, take: first }
      # An indented label quotes someone else.
      indented: { matches: $part, raw: true, pattern: '^\s{2}.*', pick: $item.line }
      rival:
        from: $part.labels
        with: { own: { answer: $item.value, vocabulary: $kindVocabulary } }
        where: $item.own.meaning and $item.line not in $part.indented and $item.own.meaning != $part.kind
        take: first
      isPlain:
        test:
          - $part.answer.meaning
          - not $part.rival
          - any: [not $part.answer.remark, '$part.answer.bad and $part.answer.remark not matches "[\w\u00c0-\u1fff\u3040-\ud7ff]"']
      shown: { if: $part.rival, then: '"{{part.stated.value}}" beside "{{part.rival.value}}"', else: '"{{part.stated.value}}"' }

  verdicts:
    numbered: { from: $judgedParts, where: $item.stated }
    with: { iteration: { first: [$item.label, $item.position] } }
    sort: $item.iteration
    unique: $item.iteration
  lastVerdict: $verdicts.last
  latestAccept: { from: $verdicts, having: { kind: ACCEPT }, take: last }
  # The verdict's own paragraph comes first.
  acceptProse:
    numbered: { lines: $latestAccept, unwrap: true, where: $item.endLine >= $latestAccept.stated.line }
    with: { said: { if: $item.position == 1, then: { replace: $item.text, pattern: '^.*' }, else: $item.text } }
  acceptConditions:
    from:
      - labelled: $latestAccept
        label: $conditionWords.labels
        where: $item.value not matches $conditionWords.none
        pick: { record: { file: $item.file, line: $item.line, text: $item.value } }
      - from: $acceptProse
        with: { flat: { replace: $item.said, pattern: '\s+', by: " " } }
        where:
          - $item.flat not matches $conditionWords.denied
          - any:
              - $item.flat matches $verdictWords.condition
              - $item.flat mentions $conditionWords.phrases
              - $item.flat matches $conditionWords.patterns
              - - $item.position <= 2
                - $item.line not in $markerClauses.line
                - $item.said matches $conditionWords.openings
                - $item.position == 1 or $item.said matches $conditionWords.work
        pick: { record: { file: $item.file, line: $item.line, text: $item.flat } }
      - from:
          - { lines: $latestAccept, unwrap: true, where: $item.text matches $conditionWords.announced }
          - { matches: $latestAccept, unwrap: true, pattern: $unmetClaim, where: $item.value not in $backedDeferrals.criteria.position }
          # An answer to a signal that leaves the finding open.
          - from: $markerClauses
            having: { iteration: $latestAccept.iteration }
            where: ($item.markers overlaps $upholdingMarkers and $item.value matches $conditionWords.stillOpen) or $item.value matches $conditionWords.undecided
        pick: { record: { file: $item.file, line: $item.line, text: $item.text } }
    unique: $item.line
  acceptPaths: { citedPaths: $latestAccept, bases: $citationBases, except: $archiveGlobs }

gates:
  log-begun:
    when: $verdicts or $acceptanceLogParts.label
    otherwise: not due until there is a verdict
  judged:
    when: $verdicts
    otherwise: not due until there is a verdict
  accepted:
    when: $latestAccept
    otherwise: not due until there is an ACCEPT

checks:
  verdict-canonical:
    about: A verdict must be ACCEPT, REJECT or ABORTED, with no condition attached.
    why: Nobody comes back to check a condition, so a conditional ACCEPT is an ACCEPT of unverified work.
    group: acceptance
    needs: [log-begun]
    pass: "{{verdicts.count|verdict}}, the last {{lastVerdict.kind}}"
    rules:
      not-binary:
        each: $verdicts
        require: $item.isPlain
        warnWhen: $item.iteration < $iteration
        at: $item.stated
        message: the verdict of iteration {{item.iteration}} is {{item.shown}}
        fix: "Append the iteration's heading and `### Verdict:` with exactly one of {{kindRows.key}}. What cannot be verified is a REJECT."
      conditional:
        each: $acceptConditions
        forbid: $item
        message: "the ACCEPT comes with a condition: {{item.text}}"
        fix: Verify it, and leave it out of the verdict; what cannot be verified is a REJECT. If it is not a condition, put it above the verdict or reword it.
      older-spelling:
        each: $verdicts
        when: $item.isPlain
        require: $item.labels and $item.said not in $kindRows.older
        severity: warn
        at: $item.stated
        message: the verdict of iteration {{item.iteration}} is written in an outdated format
        fix: "Write verdicts as `### Verdict: {{item.kind}}`."
      absent:
        each: { from: $judgedParts, where: $item.label }
        require: $item.label in $verdicts.iteration
        severity: warn
        message: iteration {{item.label}} has a heading but no verdict
        fix: "End it with `### Verdict:` and one of {{kindRows.key}}."

  acceptance-log-paths:
    about: Every path that the ACCEPT cites must exist.
    why: An ACCEPT that cites a missing file was not based on that file.
    group: acceptance
    needs: [accepted]
    pass: "{{acceptPaths.count|path}} cited, none missing"
    rules:
      missing:
        each: { from: $acceptPaths, where: not $item.exists }
        require: $item.path leadsTo $removedPaths
        message: "{{item.path}} does not exist"
        fix: Verify the criterion against evidence that exists, and cite that.
