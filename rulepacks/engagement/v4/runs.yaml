# yaml-language-server: $schema=../../../schemas/pack.json
# The validators' runs: the entries of validation-log.md, and the output files that prove them.
tables:
  # From the best to the worst.
  verdictClasses:
    clear: [approved, pass, passed, clean, complete, satisfied]
    findings: [approved_with_suggestions, approved_with_caveats, warning, not_verifiable, suspicious, suspicious_too_clean, skipped]
    blocking: [changes_required, needs_improvement, needs_more, blocked, fail, failed, rework_required, error]

  needMethodology: [accessibility-validator, performance-validator, security-auditor, ux-review, anti-pattern-detector]

  logWords:
    unresolved: |
      (?x)
      ^[^\w\u00c0-\u1fff\u3040-\ud7ff]*((n/?a|no|нет)?[^\w\u00c0-\u1fff\u3040-\ud7ff]*$
      |(none|pending|unresolved|open|todo|tbd|a?waiting|in progress|will be)\b(?! redirect)
      |not (yet|fixed|resolved|addressed|done)\b(?!.*(because|false positive))|\{|в работе|не исправ)
    unfavourable: '\b(reject|fail|block|changes|not (approved|clean)|needs)|отклон'
    verdictLine: '^[\s#*_>-]*(?:verdict|вердикт)[*_\s]*[:=—–][*_\s]*(\S.*)'
    skipped: '[(\[]\s*skipped|[:—–-]\s*skipped\s*($|[(:,—–])'

  # A resolution is free text in any language, so this can only list words that postpone the fix.
  putOffWords:
    [ later, deferred, defer, deferring, postponed, postpone, follow-up, follow up, followup, backlog, tech debt, todo, tbd, wip, tomorrow, eventually, for now, on hold, parked,
      next sprint, next release, next iteration, next round, next week, next version, next pr, next engagement, separate pr, separate ticket, in the future, future release, future work,
      after launch, after the launch, after release, after the release, after merge, after the merge, post-launch, ticket filed, filed a ticket, opened a ticket, created a ticket, tracked in,
      will fix, will address, will handle, will look, will do, will revisit, will be fixed, will be addressed, will be handled, will be resolved, to be fixed, to be addressed, to be done,
      to be resolved, "won't fix", wontfix, will not fix, plan to, planned, going to, working on, looking into, investigating, under investigation, in progress, fix pending, is pending,
      still open, remains open, remain open, left open, still failing, still fails, still blocked, still blocking, still broken, still unresolved, outstanding, not yet, unfixed, partially fixed, partly fixed, ignored, ignoring,
      "couldn't fix", could not fix, cannot fix, "can't fix", unable to fix, no time, out of time, "didn't help", did not help, asked the user, не успел, не получилось, не удалось,
      позже, потом, завтра, отложено, отложили, отложен, перенесено, исправим, исправлю, сделаем, будет исправлено, в работе, в процессе, пока нет, пока не, еще не, ещё не, бэклог, в следующем, в следующей, после релиза ]

  # Keys of an output that may hold a second verdict, and flags that stand for one.
  verdictHolders: [result, results, summary, review, report, output, data, response, overall]
  verdictFlags: [passed, pass, ok, success, approved]
  # Keys of an output under which any value contradicts a clear verdict.
  objectionKeys: [blockers, blocking_issues, critical_issues, conditions, error, tests_failed, failed_tests]
  settledFindings: [fixed, resolved, closed, false_positive, false positive]

  outputName: '^(?<validator>.+?)-iter-?(?<iteration>\d+)(?<stamp>.*)$'

facts:
  classRows: { rowsOf: $verdictClasses }
  verdictVocabulary:
    record:
      good: { record: { counted: $loggedVerdicts.counted, clear: [$verdictClasses.clear, $loggedVerdicts.clear], findings: [$verdictClasses.findings, $loggedVerdicts.findings] } }
      bad: { record: { blocking: [$verdictClasses.blocking, $loggedVerdicts.blocking] } }
      graded: true
      explained: [findings]
      fillers: [all, error handling]
      tails: [with, found, after, on re run, on rerun]

  # Each output file, with the verdict that it states.
  statedOutputs:
    from: { files: "{{placeNames.outputs}}/*.json", where: $item.name not matches '^\.|preliminary' }
    as: output
    with:
      parts: { matches: $output.stem, pattern: $outputName, take: first }
      validator: { first: [{ lookup: $validatorAliases, key: $output.parts.validator }, { lowerCase: $output.parts.validator }] }
      iteration: $output.parts.iteration
      json: { json: $output }
      line: $output.json.line
      stated: { first: [$output.json.data.canonical.verdict, $output.json.data.verdict, $output.json.data.status] }
      verdict: { replace: { replace: $output.stated, pattern: '\.$' }, pattern: '(?<=\w)[\s-]+(?=\w)', by: _ }
      answer: { answer: $output.stated, vocabulary: $verdictVocabulary }
      findings: { first: [$output.json.data.canonical.findings, $output.json.data.findings, $output.json.data.issues] }
      statedClass:
        first:
          - { from: $classRows, where: $output.verdict in $item.value, pick: $item.key, take: first }
          - { if: not $output.answer.remark and $output.answer.meaning != 'counted', then: $output.answer.meaning }
  # An output has a class only if nothing in it contradicts its verdict.
  outputFiles:
    from: $statedOutputs
    as: output
    with:
      # Anything else in the file that contradicts a verdict that does not block.
      against:
        if: $output.answer.good
        then:
          - from: [$output.json.data.verdict, $output.json.data.status, { from: $verdictHolders, pick: { lookup: $output.json.data, key: $item, as: holder, pick: [$holder.verdict, $holder.status] } }]
            with: { answer: { answer: $item.value, vocabulary: $verdictVocabulary } }
            # The canonical verdict is the normalised form of the validator's free-text verdict.
            where: $item.answer.bad or ($item.answer.unclear and not $output.json.data.canonical.verdict and $item.value not in $runStates)
            pick: '"{{item.value}}"'
          - { answer: { from: $output.json.data.result, where: "$item not matches '^[{[]'" }, vocabulary: $verdictVocabulary, where: $item.bad, pick: '"{{item.text}}"' }
          # An output in plain text has only the first words of its verdict in `verdict`.
          - matches: $output.json.data.raw
            pattern: $logWords.verdictLine
            with: { answer: { answer: $item.value, vocabulary: $verdictVocabulary, doubts: $doubtWords } }
            where: not $item.answer.good
            pick: '"{{item.value}}"'
          - { from: $verdictFlags, with: { flag: { lookup: $output.json.data, key: $item.value } }, where: $item.flag == false, pick: "{{item.value}}: false" }
          - from: $objectionKeys
            with: { held: { lookup: $output.json.data, key: $item.value } }
            where: $output.statedClass == 'clear' and $item.held and $item.held not matches $nothingWords
            pick: "{{item.value}}: {{item.held}}"
          - { from: [$output.json.data.summary.critical], where: $item and $output.statedClass == 'clear', pick: "critical: {{item}}" }
          # A reviewer's critical finding is a signal instead.
          - if: $output.statedClass == 'clear' and $output.validator not in $reviewerRows.key
            then:
              from: [$output.findings, $output.json.data.result.findings]
              where:
                - $item.severity in $severityWords.critical or $item.priority == 'P0' or $item.blocking == true or $item matches '^\W*critical\W*:'
                - $item.status not in $settledFindings and not $item.resolved
              pick: a critical finding
              take: first
      class: { if: not $output.against, then: $output.statedClass }
      shown: { if: $output.against, then: '"{{output.verdict}}" beside {{output.against}}', else: '"{{output.verdict}}"' }
    sort: [$output.iteration, { replace: $output.parts.stamp, pattern: '(?<=\d{8})[-T]|Z|(?<=\d)[-:](?=\d\d\D)' }]
  # A run that cites no file needs only the last output of each kind.
  distinctOutputs:
    chain:
      - numbered: $outputFiles
      - unique: "{{item.validator}} {{item.iteration}} {{item.class}} {{item.findings.count}}"
      - sort: $item.position
  outputs: { from: $outputFiles, where: $item.validator not in $reviewerRows.key }
  quarantined: { children: $placeNames.quarantine }

  validationLog: { markdown: validation-log.md }
  validationLogParts: { split: $validationLog, at: $iterationHeading }
  matrixValidators: { rowsOf: $validatorMatrix, as: row, pick: { rowsOf: { lookup: $validatorMatrix, key: $row.key }, pick: $item.key } }
  knownValidators: [$matrixValidators, { rowsOf: $validatorAliases, pick: $item.key }, $outputs.validator]
  validatorNames:
    from: { from: $matrixValidators, unique: $item }
    as: name
    with: { spellings: [$name.value, { replace: $name.value, pattern: "-", by: " " }, { rowsOf: $validatorAliases, having: { value: $name.value }, pick: $item.key }] }

  logEntries:
    from: $validationLogParts
    as: part
    pick:
      sections: $part
      as: entry
      with:
        logged: $part.label
        lead:
          first:
            - { lowerCase: { match: $entry.name, pattern: '^\W*([a-z][a-z\d-]*)\s*(?:$|[(\[:—–]|-\s)' } }
            - { from: $validatorNames, where: $entry.name in $item.spellings, pick: $item.value, take: first }
        validator: { first: [{ lookup: $validatorAliases, key: $entry.lead }, $entry.lead] }
        skipped: { test: $entry.name matches $logWords.skipped }
        plainName: { match: $entry.name, pattern: '^/?[a-z][a-z\d-]*$', matchCase: true }
      where:
        - $entry.level > 1
        - $entry.name not matches $iterationHeading
        - ($entry.plainName and $entry.level == 3) or $entry.lead in $knownValidators
  skips: { from: $logEntries, where: $item.skipped }
  manualPatterns: { rowsOf: $manualValidators, pick: $item.value }

  runEntries: { from: $logEntries, where: not $item.skipped and $item.validator not matches $manualPatterns }
  # What each entry of the log says: the file that it cites, and the verdict.
  loggedRuns:
    from: $runEntries
    as: run
    with:
      cited:
        first:
          - { match: { labelled: $run, label: 'output(?: file)?', pick: $item.value }, pattern: '([\w.:-]+)\.json' }
          - { match: $run.text, pattern: 'validation-outputs[/\\]([\w.:-]+)\.json' }
      iteration: { first: [{ max: [$run.logged, { match: $run.cited, pattern: '-iter-?(\d+)' }] }, $iteration] }
      sayings: { labelled: $run, label: [verdict, status, result, вердикт], pick: $item.value }
      said: $run.sayings.first
      answer:
        answer: [$run.said, { from: $run.sayings, with: { own: { answer: $item.value, vocabulary: $verdictVocabulary } }, where: $item.own.bad, pick: $item.value }]
        vocabulary: $verdictVocabulary
        doubts: $doubtWords
        hedges: $hedgeWords
      saidClass: { from: $run.answer.meaning, where: $item != 'counted' }
      saidCount: { if: $run.answer.meaning, then: { match: { replace: $run.said, pattern: '\b(no|zero)\b', by: "0" }, pattern: '(\d+) (?:\w+ )?(?:finding|issue)' } }
  # Each with its output: the one that agrees with it, or else the last.
  pairedRuns:
    from: $loggedRuns
    as: run
    with:
      candidates:
        if: $run.cited
        then: { from: $outputFiles, having: { stem: $run.cited } }
        else: { from: $distinctOutputs, having: { validator: $run.validator, iteration: $run.iteration } }
      own: { from: $run.candidates, where: not $item.parts or $item.validator == $run.validator }
      agreeing:
        from: $run.own
        where:
          any:
            - $run.saidClass and $item.class == $run.saidClass
            - - $run.saidCount != null
              - not ($run.saidClass == 'clear' and $item.class == 'blocking')
              - not ($run.answer.bad and $item.class != 'blocking')
              - any:
                  - $item.findings.count == $run.saidCount
                  - $run.saidCount and $item.class != 'clear'
                  - not $run.saidCount and $item.class == 'clear'
      output: { first: [$run.agreeing.last, $run.own.last] }
  # Each with its resolution, which counts unless it postpones the fix.
  runs:
    from: $pairedRuns
    as: run
    with:
      resolution: { labelled: $run, label: [resolution, решение], unwrap: true, pick: $item.value, take: last }
      resolved:
        from: [$run.resolution]
        where: $item and $item not matches $logWords.unresolved and $item not mentions $putOffWords
  lastRuns: { from: $runs, unique: $item.validator }

  # A run whose broken output was quarantined is excused once the validator has run again.
  judgedRuns:
    from: $runs
    as: run
    with:
      setAside:
        from: $quarantined
        where: $item.name mentions $run.cited
      repeated: { from: $lastRuns, having: { validator: $run.validator }, where: $item.line > $run.line }
    where: not ($run.setAside and $run.repeated)

  unloggedOutputs:
    from: { from: $outputs, where: $item.validator, unique: $item.validator }
    where: $item.file not in $runs.output.file

checks:
  validator-outputs:
    about: Each logged run must have an output file that confirms it.
    why: A log entry is only the lead's claim. The output is what the validator said.
    group: validators
    pass: "{{runs.count|logged run}}, each confirmed by its file"
    rules:
      no-file:
        each: $judgedRuns
        require: $item.candidates
        warnWhen: $item.iteration < $iteration
        message: the run of {{item.validator}} has no output file, so it counts as not run
        fix: Run it again, and record its output with `agency validators record {{item.validator}} FILE`.
      borrowed-file:
        each: $judgedRuns
        when: $item.candidates
        require: $item.own
        warnWhen: $item.iteration < $iteration
        message: the run of {{item.validator}} cites the output of {{item.candidates.first.validator}}
        fix: Cite its own output, or run it.
      unparseable:
        each: $judgedRuns
        forbid: $item.output.json.error
        warnWhen: $item.iteration < $iteration
        at: $item.output
        message: "the output of {{item.validator}} is not valid JSON: {{item.output.json.error}}"
        fix: Quarantine it with `agency validators retry`, and run the validator again. Never edit an output by hand.
        remedy: [validators, retry]
      no-verdict:
        each: $judgedRuns
        when: $item.output and not $item.output.json.error
        require: $item.output.class
        warnWhen: $item.iteration < $iteration
        at: $item.output
        message: the output of {{item.validator}} has no known verdict ({{item.output.shown}})
        fix: Quarantine it with `agency validators retry`, run the validator again, and ask for one of {{classRows.value}}. Never edit an output by hand.
        remedy: [validators, retry]
      disagrees:
        each: $judgedRuns
        when: $item.output.class
        require: $item.agreeing
        warnWhen:
          any:
            - $item.iteration < $iteration
            # The log gives no verdict, and hides nothing.
            - - not $item.said
              - $item.output.class == 'clear'
              - $item.title not matches $logWords.unfavourable
        message: the log says "{{item.answer.text}}" for {{item.validator}}, but its output says {{item.output.verdict}}
        fix: Log the verdict that the validator gave, as `- Verdict:` under its heading. Accepted wordings are {{item.answer.understood}}.
      no-methodology:
        each: $latestRuns
        when: $item.validator in $needMethodology
        require: $item.output.json.data.methodology or $item.output.json.data.canonical.methodology
        severity: warn
        at: $item.output
        message: the output of {{item.validator}} does not state its methodology
        fix: Run it again and ask for a `methodology` field.
      stray-broken:
        each: $unloggedOutputs
        require: $item.class
        severity: warn
        message: "{{item.name}} is not in the log and has no readable verdict"
        fix: Quarantine it with `agency validators retry`, and run the validator again.
        remedy: [validators, retry]

  validator-output-freshness:
    about: Work must be validated again after rework.
    why: Outputs of an earlier iteration judged code that has since been changed.
    group: validators
    needs: [reworked, due]
    at: $validationLog
    pass: there are outputs from iteration {{iteration}}
    rules:
      stale:
        require: $outputs.iteration contains $iteration
        message: no validator output is from iteration {{iteration}}
        fix: Run the validators on the rework.
