# yaml-language-server: $schema=../../../schemas/pack.json
# Dangerous operations against the user's OKs in scope-sync.md.
tables:
  dangerOkWords:
    entry: '^[\W\d]*?(?<id>[a-z]\w*(?:-\w+)*)[*_`]*\s*:[*_]*\s+(?<snippet>(?<ticks>`+).+?\k<ticks>|.+?)(?:\s+[—–-]+\s+(?:user OK|OK|approved)\b.*)?\s*$'
    backupLabel: 'backup verified(?: before apply)?'
    backupDone: '^\W*(yes|да)(?![\w/|]| \|)'
    noBackup: '^\W*((no|none|n/?a|false|tbd|todo|later|нет)\W*)?$|^\W*(no|none|not|n/a|нет)([\s,]|$)'
    # What two spellings of one snippet may differ in.
    noise: '["''`“”‘’«»\\]|[\s;]'

facts:
  dangerOks:
    from: $scopeBlocks
    as: block
    where: { fact: block.title, operator: matches, value: $scopeRecords.danger }
    pick:
      matches: $block
      raw: true
      pattern: $dangerOkWords.entry
      as: ok
      with:
        key: { replace: $ok.snippet, pattern: $dangerOkWords.noise }
        notes: { labelled: $block, label: $dangerOkWords.backupLabel }
        # The note that follows an OK is its own; with none after it, the one before.
        note: { first: [{ from: $ok.notes, where: { fact: item.line, operator: greaterThan, value: $ok.line }, take: first }, $ok.notes.last] }
        backup: { test: { fact: ok.note.value, operator: matches, value: $dangerOkWords.backupDone } }
      # Not what stands in a code fence or a comment.
      where: [{ fact: ok, operator: within, value: $scopeLines }, { fact: ok.id, operator: in, value: $dangerIds }]
  dangerIds: { rowsOf: $dangers, pick: $item.key }
  scopeLines: { lines: $scopeSync }

  # `agency danger-scan` may be given a command or a diff in place of the change.
  dangerousOperations:
    if: $options.command
    then: { dangersInCommand: $options.command, cwd: $options.cwd, dangers: $dangers, reading: $dangerReading }
    else: { dangersIn: { if: $options.diff, then: { diffChange: $options.diff }, else: $change }, dangers: $dangers, reading: $dangerReading }

  dangerFindings:
    from: $dangerousOperations
    as: finding
    with:
      keys: { from: [$finding.snippet, $finding.context], pick: { replace: $item, pattern: $dangerOkWords.noise } }
      oks: { from: $dangerOks, having: { id: $finding.id }, where: { fact: item.key, operator: in, value: $finding.keys } }
      approved: { test: [$finding.oks, { any: [{ not: $finding.backup }, { fact: finding.oks.backup, operator: contains, value: true }] }] }

checks:
  danger-scan:
    about: Every dangerous operation in the change has the user's OK.
    group: safety
    needs: [change-known]
    pass: "{{dangerFindings.count|dangerous operation}} in {{change.count|changed file}}, none without an OK"
    note: "{{changeNote}}"
    rules:
      no-ok:
        each: $dangerFindings
        require: $item.oks
        message: "{{item.id}} ({{item.severity}}) has no OK: {{item.snippet}}"
        fix: "{{item.msg}} Take it out, or ask the user and record their OK with `agency danger-ok {{item.id}}`."
      no-backup:
        each: $dangerFindings
        when: $item.oks
        require: $item.approved
        at: $item.oks.last
        message: "{{item.id}} has an OK and no verified backup: {{item.snippet}}"
        fix: Verify a recent backup, and record it with `agency danger-ok {{item.id}} --backup WHERE`.
      empty-change:
        forbid: $changeIsOddlyEmpty
        severity: warn
        at: $handoff
        message: git shows no change since {{gitChange.trunk}}, though this is a dev handoff
        fix: Set `base:` in criteria.md to the commit where the work began.
