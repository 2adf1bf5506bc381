# yaml-language-server: $schema=../../../schemas/pack.json
# Matches dangerous operations to the user's OKs in scope-sync.md.
tables:
  dangerOkWords:
    # Matches up to the end of the snippet. What follows is the user's answer.
    entry: |
      (?x)
      ^[\W\d]*?(?:x\]\W*?)?(?<id>[a-z]\w*(?:-\w+)*)[*_`]*\s*:[*_]*\s+(?<snippet>(?<ticks>`+).+?\k<ticks>
      |.+?(?=\s[—–]|\s-+\s+(?:user OK|OK|approved)\b|$))
    backupLabel: 'backup verified(?: before apply)?'
    backupDone: '^(yes|да)'
    noBackup: '^\W*((no|none|n/?a|false|tbd|todo|later|нет)\W*)?$|^\W*(no|none|not|n/a|нет)([\s,]|$)'
    # Characters that are ignored when two snippets are compared.
    noise: '["''`“”‘’«»\\]|[\s;]|U\+00[01][\da-f]|[\0-\x1f]'
  # Words with which a later line withdraws an OK.
  withdrawalWords:
    [ withdrawn, withdrew, withdraws, revoked, revokes, retracted, took back, took it back, took the OK back, changed their mind, changed his mind, changed her mind, said do not, "said don't", forbids, forbade,
      отозвал, отозвала, отозвано, передумал, передумала, запретил, запретила ]

facts:
  withdrawals: { from: $scopeLines, where: $item.text mentions $withdrawalWords }
  # Every line under the heading that names a finding, whatever the answer in it.
  dangerAnswers:
    from: { from: $scopeBlocks, where: $item.title matches $scopeRecords.danger }
    as: block
    with:
      notes: { labelled: $block, label: $dangerOkWords.backupLabel, unwrap: true }
      # The heading and the neighbouring lines can also contradict an OK.
      objections:
        - { answer: { replace: $block.title, pattern: $scopeRecords.danger, by: OK }, vocabulary: $consentVocabulary, doubts: $doubtWords, where: not $item.good, with: { text: $block.title } }
        - { lines: $block, pick: { answer: $item.text, vocabulary: $consentVocabulary, as: aside, where: $aside.bad } }
    pick:
      matches: $block
      raw: true
      unwrap: true
      pattern: $dangerOkWords.entry
      as: ok
      with:
        key: { replace: $ok.snippet, pattern: $dangerOkWords.noise }
        # Excludes text in a code fence or a comment, and text that is struck through.
        said: { from: $scopeLines, having: { line: $ok.line }, pick: $item.text, take: first }
        reply: { replace: $ok.text, pattern: [$dangerOkWords.entry, '^[\s.;,—–-]+'] }
        objection:
          from:
            - { match: $ok.said, pattern: '^(\[ ?\]|☐).*', as: box, pick: { answer: $box, vocabulary: $consentVocabulary } }
            - { if: $ok.reply, then: { answer: $ok.reply, vocabulary: $consentVocabulary, doubts: $doubtWords, hedges: $consentHedges, where: not $item.good } }
            - $block.objections
            - from: $withdrawals
              with: { share: { wordShare: $ok.snippet, in: $item.text } }
              where: $item.line > $ok.line and ($item within $block or $item.text mentions $ok.id or $item.text matches '\bthe OK\b' or $item.share >= $sameSubject)
              pick: { answer: $item.text, vocabulary: $consentVocabulary }
          take: first
        # An OK uses the next backup note, or the previous one if none follows.
        note: { first: [{ from: $block.notes, where: $item.line > $ok.line, take: first }, $block.notes.last] }
        backup: { answer: $ok.note.value, vocabulary: $backupVocabulary, doubts: $doubtWords, hedges: $allBackupHedges, pick: $item.good }
      where: $ok.said mentions $ok.id and $ok.id in $dangerIds
  # The last answer for a finding wins.
  dangerOks:
    from: $dangerAnswers
    as: ok
    with: { latest: { from: $dangerAnswers, having: { id: $ok.id, key: $ok.key }, take: last } }
    where: not ($ok.objection or $ok.latest.objection)
  dangerIds: { from: [{ rowsOf: $dangers }, { rowsOf: $furtherDangers }], pick: $item.key }
  scopeLines: { lines: $scopeSync }

  dangerFindings: { from: $judgedDangers, where: not $item.onlyWarns }
  dangersThatWarn: { from: $judgedDangers, where: $item.onlyWarns }
  judgedDangers:
    from: [$dangerousOperations, { from: $dangerWarnings, with: { onlyWarns: true } }]
    as: finding
    with:
      keys: { from: [$finding.snippet, $finding.context], pick: { replace: $item, pattern: $dangerOkWords.noise } }
      oks: { from: $dangerOks, having: { id: $finding.id }, where: $item.key in $finding.keys }
      objection: { from: $dangerAnswers, having: { id: $finding.id }, where: $item.key in $finding.keys, pick: $item.objection, take: last }
      hint: { if: $finding.objection, then: 'scope-sync.md says "{{finding.objection.text}}", which is not understood as a yes. Accepted wordings are {{finding.objection.understood}}.' }
      approved: { test: $finding.oks and (not $finding.backup or $finding.oks.backup contains true) }

checks:
  danger-scan:
    about: Every dangerous operation in the change must have the user's OK.
    why: Lost data and force pushes cannot be undone by a later REJECT.
    excusedBy: nothing
    group: safety
    needs: [change-known]
    pass: "{{dangerFindings.count|dangerous operation}} in {{change.count|changed file}}, none without an OK"
    note: "{{changeNote}}"
    rules:
      no-ok:
        each: $dangerFindings
        require: $item.oks
        message: "{{item.id}} ({{item.severity}}) has no OK: {{item.snippet}}"
        fix: "{{item.msg}} Remove it, or ask the user and record their OK with `agency danger-ok {{item.id}}`. {{item.hint}}"
      no-backup:
        each: $dangerFindings
        when: $item.oks
        require: $item.approved
        at: $item.oks.last
        message: "{{item.id}} has the user's OK but no verified backup: {{item.snippet}}"
        fix: Verify a recent backup, and record it with `agency danger-ok {{item.id}} --backup WHERE`. The note must be a plain yes, but it says "{{item.oks.last.note.value}}".
      further-kind:
        each: $dangersThatWarn
        require: $item.approved
        severity: warn
        message: "{{item.id}} ({{item.severity}}): {{item.snippet}}"
        fix: "{{item.msg}} {{item.safer}} If the user wants it, record that with `agency danger-ok {{item.id}}`."
      empty-change:
        forbid: $changeIsOddlyEmpty
        severity: warn
        at: $handoff
        message: git shows no change since {{gitChange.trunk}}, though this is a dev handoff
        fix: Set `base:` in criteria.md to the commit where the work began.
