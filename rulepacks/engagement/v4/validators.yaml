# yaml-language-server: $schema=../../../schemas/pack.json
# Which validators each domain needs. `when` names triggers from triggers.yaml, and any one is enough.
tables:
  validatorMatrix:
    dev:
      code-reviewer: { when: [code] }
      anti-pattern-detector: { when: [code] }
      security-auditor: { when: [auth, data-access, external-api, secrets, dependencies] }
      reality-checker: { when: [tech-spec, tasks] }
      skeptic: { when: [tech-spec, tasks] }
      completeness-validator: { when: [full-specs] }
      migration-validator: { when: [migration] }
      pre-deploy-qa: { when: [deploy] }
      post-deploy-qa: { when: [deploy] }
      infrastructure-reviewer: { when: [infrastructure] }
      deploy-reviewer: { when: [ci] }
      ux-review: { when: [ux] }
      test-reviewer: { when: [tests], recommended: true }
    design:
      critique: { when: [ui] }
      design-review: { when: [landing, multi-screen] }
      accessibility-validator: { when: [interactive] }
      reality-checker: { when: [brand-claims] }
      ux-review: { when: [ux] }
      token-audit: { when: [multi-screen], recommended: true }
    marketing:
      reality-checker: { when: [always] }
      skeptic: { when: [always] }
      ux-review: { when: [ux] }
      content-review: { when: [copy], recommended: true }

  # Done by a person: they need a log entry that matches, and no output file.
  manualValidators:
    token-audit: 'token[- ](propagation[- ])?audit'
    content-review: 'content[- ](review|lead)|copy[- ]review'

  # A validator that needs another's output waits for it. All others run side by side.
  runsAfter:
    completeness-validator: [userspec-quality-validator]
    post-deploy-qa: [pre-deploy-qa]
  # How often a validator is run again in one iteration for an unusable output.
  mostRetries: 2

  validatorAliases:
    security-auditing: security-auditor

covers:
  validatorMatrix: domains

references:
  validatorMatrix: domains
  validatorMatrix.*.*.when: triggers

facts:
  matrixRows: { rowsOf: { lookup: $validatorMatrix, key: $domain } }
  # A waiver counts only if the criteria or scope-sync.md has it. The lead's own log is not enough.
  waiverGrounds: [{ from: $agreedOutOfScope.text, where: $item not matches $refusalWords }, $scopeStatements]

  triggeredRows:
    from: $matrixRows
    as: row
    with: { causes: { from: $firedTriggers, where: $item.key in $row.when } }
    where: $row.causes
  # Each validator that a trigger calls for, with the cause.
  namedValidators:
    from: $triggeredRows
    as: validator
    with:
      because: "{{validator.causes.first.evidence}} ({{validator.causes.first.key}})"
      names: { from: $validatorNames, having: { value: $validator.key }, pick: $item.spellings }
      manual: { lookup: $manualValidators, key: $validator.key }
  # With its runs, or its waiver.
  neededValidators:
    from: $namedValidators
    as: validator
    with:
      runs:
        if: $validator.manual
        then:
          from: { lines: $validationLog, where: $item.text matches $validator.manual and $item not within $skips }
          with:
            verdict: { labelled: { from: $validationLogSections, as: entry, having: { line: $item.line } }, label: [verdict, status, result], as: said, pick: $said.value }
            answer: { answer: [$item, $item.verdict], in: line, vocabulary: $criterionStatuses }
          where: $item.answer.good or $item.answer.silent
        else: { from: $runs, having: { validator: $validator.key }, where: $item.output.class }
      skipped: { from: $skips, having: { validator: $validator.key } }
      reasons: { matches: $validator.skipped, pattern: ['"([^";]{8,})[^"]*"', '(?<!\w)''(.{8,}?)''(?!\w)'], pick: $item.value }
      waived:
        test:
          - $validator.skipped
          - $waiverGrounds mentions $validator.names or $waiverGrounds mentions $validator.reasons
  advisedValidators:
    from: $matrixRows
    as: row
    with: { cause: { from: $hintedTriggers, where: $item.key in $row.when, take: first } }
    where: $row.cause and $row.key not in $neededValidators.key and $row.key not in $skips.validator
  mandatoryValidators: { from: $neededValidators, where: not $item.recommended, pick: $item.key }
  neededSummary:
    first:
      - { join: { from: $neededValidators, pick: "{{item.key}} for {{item.because}}" }, by: "; " }
      - nothing in the change needs a validator

  validationLogSections: { sections: $validationLog }
  # Logging the same output again does not count as a newer run.
  distinctRuns: { from: $runs, where: $item.output.class, unique: $item.output.file }
  latestRuns: { from: $distinctRuns, unique: $item.validator }
  waivedValidators: { from: $neededValidators, where: $item.waived, pick: $item.key }
  blockedRuns:
    from: { from: $distinctRuns, where: $item.output.verdict != 'skipped', unique: $item.validator }
    where: $item.output.class == 'blocking' and $item.validator not in $waivedValidators
    with: { account: { if: $item.resolution, then: 'its resolution leaves the fix open: "{{item.resolution}}"', else: no resolution is logged } }
  validatorStates:
    from: $neededValidators
    as: validator
    with:
      latest: { from: $latestRuns, having: { validator: $validator.key }, take: first }
      lapsed: { from: $lapsedRuns, having: { judge: $validator.key }, pick: $item.lapsed }
    pick:
      record:
        name: $validator.key
        because: $validator.because
        mandatory: { test: not $validator.recommended }
        manual: { test: $validator.manual }
        verdict: $validator.latest.output.verdict
        lapsed: $validator.lapsed
        file: { first: [$validator.latest.file, $validator.skipped.last.file] }
        line: { first: [$validator.latest.line, $validator.skipped.last.line] }
        state:
          first:
            - { from: $blockedRuns, having: { validator: $validator.key }, where: not $item.resolved, pick: blocking, take: first }
            - { if: $validator.waived and $validator.latest.output.class == 'blocking', then: waived }
            - { if: $validator.lapsed or ($validator.latest and $validator.latest.output.file in $staleEvidence.file), then: stale }
            - { if: $validator.runs, then: done }
            - { if: $validator.waived, then: waived }
            - todo
  staleValidators: { from: $validatorStates, having: { state: stale, mandatory: true } }
  owedValidators: { from: $validatorStates, where: "$item.mandatory and $item.state in ['todo', 'blocking']" }

checks:
  validator-matrix:
    about: Every validator that the change needs must have run.
    why: Under pressure a team skips the very review that its change needs.
    group: validators
    needs: [due, domain-known]
    at: $validationLog
    pass: "{{neededSummary}}"
    note: "{{changeNote}}"
    rules:
      not-run:
        each: $neededValidators
        when: not ($item.skipped or $item.manual)
        require: $item.runs
        warnWhen: $item.recommended
        message: "{{item.key}} has no run with a readable output, and is needed for {{item.because}}"
        fix: Run it, and record its output with `agency validators record {{item.key}} FILE`.
      advised:
        each: $advisedValidators
        require: $item.key in $runs.validator
        severity: warn
        message: "{{item.key}} has not run, and is advised for {{item.cause.evidence}} ({{item.cause.key}})"
        fix: Run it, and record its output with `agency validators record {{item.key}} FILE`.
      not-logged:
        each: $neededValidators
        when: $item.manual and not $item.skipped
        require: $item.runs
        warnWhen: $item.recommended
        message: the validation log has no entry for {{item.key}}, which is needed for {{item.because}}
        fix: Do it by hand, and log it with `agency validators record {{item.key}}`.
      false-waiver:
        each: { from: $neededValidators, where: $item.skipped, with: { hint: { from: $unclearWaivers, as: waiver, where: $waiver.validators contains $item.key, pick: $waiver.hint, take: last } } }
        when: not $item.runs
        require: $item.waived
        warnWhen: $item.recommended
        at: $item.skipped.last
        message: "{{item.key}} was skipped without a valid waiver, but is needed for {{item.because}}"
        fix: Run it. A waiver needs the out-of-scope list or scope-sync.md to name the validator or contain the quoted reason. {{item.hint}}
      says-skipped:
        each: { from: $latestRuns, where: $item.validator in $mandatoryValidators }
        forbid: $item.output.verdict in ['skipped', 'not_verifiable']
        severity: warn
        message: the latest output of {{item.validator}} says {{item.output.verdict}}, so it did not validate the work
        fix: Run it, or have the user waive it.
      blocking:
        each: $blockedRuns
        require: $item.resolved
        warnWhen: $item.validator not in $mandatoryValidators
        message: the latest verdict of {{item.validator}} is {{item.output.verdict}}, and {{item.account}}
        fix: Have the findings fixed and run it again, or log what was done with `agency validators resolve {{item.validator}}`.
      unconfirmed:
        each: $blockedRuns
        forbid: $item.resolved
        severity: warn
        message: '{{item.validator}} says {{item.output.verdict}}, and no later run confirms the resolution "{{item.resolution}}"'
        fix: Run it again, and record its output with `agency validators record {{item.validator}} FILE`.
      blocking-unlogged:
        each: $unloggedOutputs
        forbid: $item.class == 'blocking'
        warnWhen: $item.validator not in $mandatoryValidators
        message: the latest output of {{item.validator}} says {{item.verdict}}, but that run is not in the validation log
        fix: Log the run with its resolution.
