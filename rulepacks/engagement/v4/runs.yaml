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
    unresolved: '^[^\wа-яё]*((n/?a|no|нет)?[^\wа-яё]*$|(none|pending|unresolved|open|todo|tbd|a?waiting|in progress|will be)\b|not (yet|fixed|resolved|addressed|done)\b(?!.*(defer|because|false positive))|\{|в работе|не исправ)'
    unfavourable: '\b(reject|fail|block|changes|not (approved|clean)|needs)|отклон'
    skipped: '[(\[]\s*skipped|[:—–-]\s*skipped\s*($|[(:,—–])'

  outputName: '^(?<validator>.+?)-iter-?(?<iteration>\d+)(?<stamp>.*)$'

facts:
  classRows:
    rowsOf: $verdictClasses
    with:
      words: { replace: { join: $item.value, by: "|" }, pattern: _, by: "[_ -]" }
      opening: "^\\W*(?:{{item.words}})(?![a-z])"

  outputFiles:
    from: { files: "validation-outputs/*.json", where: { not: { fact: item.name, operator: matches, value: '^\.|preliminary' } } }
    as: output
    with:
      parts: { matches: $output.stem, pattern: $outputName, take: first }
      validator: { first: [{ lookup: $validatorAliases, key: $output.parts.validator }, { lowerCase: $output.parts.validator }] }
      iteration: $output.parts.iteration
      json: { json: $output }
      line: $output.json.line
      verdict:
        replace: { first: [$output.json.data.canonical.verdict, $output.json.data.verdict, $output.json.data.status] }
        pattern: '(?<=\w)[\s-]+(?=\w)'
        by: _
      class: { from: $classRows, where: { fact: output.verdict, operator: in, value: $item.value }, pick: $item.key, take: first }
      findings: { first: [$output.json.data.canonical.findings, $output.json.data.findings, $output.json.data.issues] }
    sort: [$output.iteration, { replace: $output.parts.stamp, pattern: '(?<=\d{8})[-T]|Z|(?<=\d)[-:](?=\d\d\D)' }]
  outputs: { from: $outputFiles, where: { fact: item.validator, operator: notIn, value: $reviewerRows.key } }
  quarantined: { children: validation-outputs/.quarantine }

  validationLog: { markdown: validation-log.md }
  validationLogParts: { split: $validationLog, at: $iterationHeading }
  knownValidators:
    - { rowsOf: $validatorMatrix, as: row, pick: { rowsOf: { lookup: $validatorMatrix, key: $row.key }, pick: $item.key } }
    - { rowsOf: $validatorAliases, pick: $item.key }
    - $outputs.validator

  logEntries:
    from: $validationLogParts
    as: part
    pick:
      sections: $part
      as: entry
      with:
        logged: $part.label
        lead: { lowerCase: { match: $entry.name, pattern: '^\W*([a-z][a-z\d-]*)\s*(?:$|[(\[:—–]|-\s)' } }
        validator: { first: [{ lookup: $validatorAliases, key: $entry.lead }, $entry.lead] }
        skipped: { test: { fact: entry.name, operator: matches, value: $logWords.skipped } }
        plainName: { match: $entry.name, pattern: '^/?[a-z][a-z\d-]*$', matchCase: true }
      where:
        - { fact: entry.level, operator: greaterThan, value: 1 }
        - not: { fact: entry.name, operator: matches, value: $iterationHeading }
        - any:
            - [$entry.plainName, { fact: entry.level, operator: equal, value: 3 }]
            - { fact: entry.lead, operator: in, value: $knownValidators }
  skips: { from: $logEntries, where: $item.skipped }
  manualPatterns: { rowsOf: $manualValidators, pick: $item.value }

  runs:
    from:
      from: $logEntries
      where: { not: { any: [$item.skipped, { fact: item.validator, operator: matches, value: $manualPatterns }] } }
    as: run
    with:
      cited:
        first:
          - { match: { labelled: $run, label: 'output(?: file)?', pick: $item.value }, pattern: '([\w.:-]+)\.json' }
          - { match: $run.text, pattern: 'validation-outputs[/\\]([\w.:-]+)\.json' }
      iteration: { first: [{ max: [$run.logged, { match: $run.cited, pattern: '-iter-?(\d+)' }] }, $iteration] }
      said: { labelled: $run, label: [verdict, status, result], pick: $item.value, take: first }
      # The longer reading wins: "approved with caveats" is not "approved".
      saidClass: { from: $classRows, where: { fact: run.said, operator: matches, value: $item.opening }, pick: $item.key, take: last }
      saidCount: { match: { replace: $run.said, pattern: '\b(no|zero)\b', by: "0" }, pattern: '(\d+) (?:\w+ )?(?:finding|issue)' }
      candidates:
        if: $run.cited
        then: { from: $outputFiles, having: { stem: $run.cited } }
        else: { from: $outputFiles, having: { validator: $run.validator, iteration: $run.iteration } }
      own: { from: $run.candidates, where: { any: [{ not: $item.parts }, { fact: item.validator, operator: equal, value: $run.validator }] } }
      agreeing:
        from: $run.own
        where:
          any:
            - [$run.saidClass, { fact: item.class, operator: equal, value: $run.saidClass }]
            - - { fact: run.saidCount, operator: notEqual, value: null }
              - not: [{ fact: run.saidClass, operator: equal, value: clear }, { fact: item.class, operator: equal, value: blocking }]
              - any:
                  - { fact: item.findings.count, operator: equal, value: $run.saidCount }
                  - [$run.saidCount, { fact: item.class, operator: notEqual, value: clear }]
                  - [{ not: $run.saidCount }, { fact: item.class, operator: equal, value: clear }]
      output: { first: [$run.agreeing.last, $run.own.last] }
      resolved:
        labelled: $run
        label: resolution
        where: [$item.value, { not: { fact: item.value, operator: matches, value: $logWords.unresolved } }]
        pick: $item.value

  # A run whose broken output was set aside is excused once the validator has run again.
  judgedRuns:
    from: $runs
    as: run
    with:
      setAside:
        from: $quarantined
        where: { fact: item.name, operator: mentions, value: $run.cited }
      repeated: { from: $runs, having: { validator: $run.validator }, where: { fact: item.line, operator: greaterThan, value: $run.line } }
    where: { not: [$run.setAside, $run.repeated] }

  unloggedOutputs:
    from: { from: $outputs, where: $item.validator, unique: $item.validator }
    where: { fact: item.file, operator: notIn, value: $runs.output.file }

checks:
  validator-outputs:
    about: Each logged run has an output file that bears it out.
    group: validators
    pass: "{{runs.count|logged run}}, each borne out by its file"
    rules:
      no-file:
        each: $judgedRuns
        require: $item.candidates
        warnWhen: { fact: item.iteration, operator: lessThan, value: $iteration }
        message: the run of {{item.validator}} has no output file, so it counts as not run
        fix: Run it again, and record its output with `agency validators record {{item.validator}} FILE`.
      borrowed-file:
        each: $judgedRuns
        when: $item.candidates
        require: $item.own
        warnWhen: { fact: item.iteration, operator: lessThan, value: $iteration }
        message: the run of {{item.validator}} cites the output of {{item.candidates.first.validator}}
        fix: Cite its own output, or run it.
      unparseable:
        each: $judgedRuns
        forbid: $item.output.json.error
        warnWhen: { fact: item.iteration, operator: lessThan, value: $iteration }
        at: $item.output
        message: "the output of {{item.validator}} is not valid JSON: {{item.output.json.error}}"
        fix: Set it aside with `agency validators retry`, and run the validator again. Never mend an output by hand.
        remedy: [validators, retry]
      no-verdict:
        each: $judgedRuns
        when: [$item.output, { not: $item.output.json.error }]
        require: $item.output.class
        warnWhen: { fact: item.iteration, operator: lessThan, value: $iteration }
        at: $item.output
        message: the output of {{item.validator}} has no known verdict ("{{item.output.verdict}}")
        fix: Set it aside with `agency validators retry`, and run the validator again. Never mend an output by hand.
        remedy: [validators, retry]
      disagrees:
        each: $judgedRuns
        when: $item.output.class
        require: $item.agreeing
        warnWhen:
          any:
            - { fact: item.iteration, operator: lessThan, value: $iteration }
            # The log says nothing that can be compared, and hides nothing.
            - - { not: { any: [$item.saidClass, $item.saidCount] } }
              - { fact: item.output.class, operator: equal, value: clear }
              - not: { fact: item.said, operator: matches, value: $logWords.unfavourable }
        message: the log says "{{item.said}}" of {{item.validator}}, and its output says {{item.output.verdict}}
        fix: Log the verdict that the validator gave, as `- Verdict:` under its heading.
      no-methodology:
        each: $latestRuns
        when: { fact: item.validator, operator: in, value: $needMethodology }
        require: { any: [$item.output.json.data.methodology, $item.output.json.data.canonical.methodology] }
        severity: warn
        at: $item.output
        message: the output of {{item.validator}} does not state its methodology
        fix: Run it again and ask for a `methodology` field.
      stray-broken:
        each: $unloggedOutputs
        require: $item.class
        severity: warn
        message: "{{item.name}} is not in the log and has no readable verdict"
        fix: Set it aside with `agency validators retry`, and run the validator again.
        remedy: [validators, retry]

  validator-output-freshness:
    about: Reworked work has been validated again.
    group: validators
    needs: [reworked, due]
    at: $validationLog
    pass: there are outputs from iteration {{iteration}}
    rules:
      stale:
        require: { fact: outputs.iteration, operator: contains, value: $iteration }
        message: no validator output is from iteration {{iteration}}
        fix: Run the validators on the rework.
