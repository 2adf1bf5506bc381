# yaml-language-server: $schema=../../../schemas/pack.json
# The acceptance review: its reviewers, and the signals that the director must answer.
agentRoles: reviewers

tables:
  # A role with `after` is listed below that role.
  reviewers:
    peer-opus:
      family: peer
      tiers: [M, L]
      program: claude
      model: opus
      seconds: 900
      prompt: You are as able as the author, and owe them nothing. Follow each criterion through the work, and look for the case in which it fails.
    codex-blind:
      family: cross-family
      tiers: [L]
      program: codex
      seconds: 900
      prompt: Another family of models made this work. Look for what it takes for granted, such as interfaces that it assumes and failures that it leaves unhandled. Do not read other reviewers' outputs.
    codex-informed:
      family: cross-family
      tiers: [L]
      program: codex
      seconds: 900
      after: peer-opus
      prompt: Another family of models made this work, and has reviewed it too. Look for what author and peer would both miss.
    sonnet-scoped:
      family: naive
      tiers: [L]
      program: claude
      model: sonnet
      seconds: 600
      prompt: Meet the work as its user would. For each criterion, ask only whether it plainly does what was asked.
    haiku-scoped:
      family: naive
      tiers: [L]
      program: claude
      model: haiku
      seconds: 300
      prompt: Look only for the obvious, such as a file that is missing or empty, a placeholder, or a number that disagrees with another.

  # `gravest` is the highest severity of finding that the verdict allows.
  reviewVerdicts:
    satisfied: { gravest: major }
    rework_required: { needsFindings: true }
    suspicious_too_clean: {}

  severityRanks: { critical: 1, major: 2, minor: 3 }
  # A severity that is in none of these lists counts as critical.
  severityWords:
    critical: [critical, blocker, blocking, p0, критично, критическая, блокер]
    major: [major, high, medium, moderate, important, warning, p1, p2, высокая, средняя]
    minor: [minor, low, nit, info, note, suggestion, trivial, p3, низкая]
  # How alike two findings must be to merge.
  sameFinding: { sameFile: 0.7, noFile: 0.85 }

  # Each kind of signal, and the markers that answer it.
  signalMarkers:
    convergent: [SUSTAINED, OVERRULED]
    disagreement: [SIDED WITH, SPLIT]
    naive-catch: [REAL, FALSE_POSITIVE]
    too-clean: [ACKNOWLEDGED]
    critical: [SUSTAINED, OVERRULED]
    blocking: [SUSTAINED, OVERRULED]

  findingId: '\bfinding[\s#-]*(\d+)'

covers:
  reviewers.*.tiers: { of: tiers, except: [S] }
  verdictClasses.*: reviewVerdicts

references:
  reviewers.*.tiers: tiers
  reviewers.*.after: reviewers

facts:
  reviewerRows: { rowsOf: $reviewers }
  tierReviewers: { from: $reviewerRows, where: $item.tiers contains $tier.key }
  latestReviews:
    from: $outputFiles
    with: { family: { lookup: $reviewers, key: $item.validator, as: role, pick: $role.family }, summary: $item.json.data.summary }
    where: $item.family
    unique: [$item.validator, $item.iteration]
  firstPasses:
    files: "{{placeNames.outputs}}/*preliminary*.json"
    pick: { matches: $item.stem, pattern: $outputName, take: first }
  # A review no longer counts once its reviewer has started again.
  reviews:
    from: $latestReviews
    with:
      stamp: { match: { replace: $item.parts.stamp, pattern: '\D' }, pattern: '^\d{14}' }
      begun: { max: { from: $firstPasses, as: pass, having: { validator: $item.validator, iteration: $item.iteration }, pick: { match: { replace: $pass.stamp, pattern: '\D' }, pattern: '^\d{14}' } } }
    where: not ($item.begun > $item.stamp)

  summaryFile: { markdown: consilium-summary.md }
  summaryIterations:
    first:
      - { sections: $summaryFile, where: $item.level <= 2, pick: { match: $item.title, pattern: $iterationNumber } }
      - { labelled: $summaryFile, label: 'iter(?:ation)?', pick: { match: $item.value, pattern: '\d+' } }
      - { if: $summaryFile.text, then: [1] }

  summarisedReviews: { words: { labelled: $summaryFile, label: reviews seen, pick: $item.value } }

  # The reviews of each iteration, and all that they raise.
  roundReviews:
    from: { from: $reviews.iteration, unique: $item }
    as: round
    with:
      iteration: $round.value
      ownName: "-iter-?{{round.value}}\\b"
      reviews: { from: $reviews, having: { iteration: $round.iteration } }
      raised:
        from: $round.reviews
        as: review
        pick:
          from: { from: [$review.findings], pick: { record: { data: $item } } }
          with:
            role: $review.validator
            family: $review.family
            text: { first: [$item.data.issue, $item.data.observation, $item.data.title, $item.data.description, "{{item.data}}"] }
            level: { rowsOf: $severityWords, as: words, where: $item.data.severity in $words.value, pick: $words.key, take: first }
            rank:
              first:
                - { lookup: $severityRanks, key: $item.data.severity }
                - { lookup: $severityRanks, key: $item.level }
                - { if: $item.data.severity, then: $severityRanks.critical, else: $severityRanks.minor }
            evidence: { replace: $item.data.evidence_path, pattern: '^\./|^engagement/|(?:[:#]L?\d|\s).*$|^(?:n/a|none|-)$' }
  # Similar findings are merged.
  roundFindings:
    from: $roundReviews
    as: round
    with:
      # Findings are numbered by severity, and then by how many reviewers raised them.
      findings:
        numbered:
          cluster: $round.raised
          sharing: evidence
          alike: $sameFinding.sameFile
          alikeWithout: $sameFinding.noFile
          with:
            text: $item.members.first.text
            rank: { min: $item.members.rank }
            severity: { rowsOf: $severityRanks, as: level, having: { value: $item.rank }, pick: $level.key, take: first }
            evidence: { from: $item.members.data.evidence_path, as: cited, where: $cited, take: first }
            hint: { from: $item.members.data.fix_hint, as: given, where: $given, take: first }
            roles: { from: $item.members.role, as: role, unique: $role }
            families: { from: $item.members.family, as: family, unique: $family }
          sort: [$item.rank, { negate: $item.roles.count }]
      seen: { from: $summarisedReviews, where: $item matches $round.ownName }
      unsummarised: { from: $round.reviews, where: $round.seen and $item.stem not in $round.seen }
      peerVerdicts: { from: $round.reviews, having: { family: peer }, pick: $item.class }
      disagreements:
        from: $round.reviews
        having: { family: cross-family }
        where:
          any:
            - $item.class == 'clear' and $round.peerVerdicts contains 'blocking'
            - $item.class == 'blocking' and $round.peerVerdicts contains 'clear'
  # Each round, with the signals that the director has to answer.
  reviewRounds:
    from: $roundFindings
    as: round
    with:
      # A marker for one of `alsoBy` answers the signal too.
      signals:
        - from: $round.findings
          where: $item.roles.count > 1
          pick: { record: { kind: convergent, name: "finding-{{item.position}}", text: $item.text } }
        - from: $round.disagreements
          pick: { record: { kind: disagreement, name: $item.validator, text: "says {{item.verdict}}, against the peer" } }
        - from: $round.findings
          where: $item.families == ['naive']
          pick: { record: { kind: naive-catch, name: "finding-{{item.position}}", text: $item.text } }
        - from: $round.reviews
          having: { verdict: suspicious_too_clean }
          pick: { record: { kind: too-clean, name: $item.validator, text: found the work suspiciously clean } }
        - from: $round.findings
          having: { rank: $severityRanks.critical }
          with: { alike: { from: $round.findings, as: other, having: { rank: $item.rank, roles: $item.roles } } }
          where: $item.roles.count == 1 and $item.families != ['naive']
          pick: { record: { kind: critical, name: "finding-{{item.position}}", text: $item.text, alsoBy: { if: $item.alike.count == 1, then: $item.roles } } }
        # A blocking verdict that is part of a disagreement already has a signal.
        - from: $round.reviews
          having: { class: blocking }
          with: { own: { from: $round.findings, as: finding, where: $finding.roles contains $item.validator, pick: "finding-{{finding.position}}" } }
          where:
            - $item.verdict != 'error'
            - $item.validator not in $round.disagreements.validator
            - not ($item.family == 'peer' and $round.disagreements)
          pick: { record: { kind: blocking, name: $item.validator, text: "says {{item.verdict}}", alsoBy: $item.own } }

  roundNumber: { first: [$options.input.iteration, $iteration] }
  currentRound: { from: $reviewRounds, having: { iteration: $roundNumber }, take: first }
  currentSignals: [$currentRound.signals]

  markerRows:
    rowsOf: $signalMarkers
    with: { choices: { replace: { join: $item.value, by: "|" }, pattern: '[ _]', by: "[ _-]" } }

  # Each clause of a verdict that holds a marker. A lower-case marker counts only if punctuation sets it apart.
  markerClauses:
    from: $verdicts
    as: verdict
    pick:
      from: $markerRows
      as: kind
      pick:
        matches: $verdict
        pattern: '[^;]+'
        as: clause
        with:
          iteration: $verdict.iteration
          kind: $kind.key
          markers:
            first:
              - { matches: $clause.value, pattern: "(?<!(?:NOT|[Nn]ot|never|to be)(?: yet)? )\\b(?:{{kind.choices}})\\b", matchCase: true }
              - { matches: $clause.value, pattern: "(?:^|[:|→—–-])\\s*({{kind.choices}})(?=\\s*(?:$|[.,:(|—–-])|(?<=with)\\s)" }
            unique: $item.value
            pick: $item.value
          findingNames: { matches: $clause.value, pattern: $findingId, pick: "finding-{{item.value}}" }
          reviewerNames:
            from: $reviewerRows
            where: $clause.value mentions $item.key and ($kind.key != 'disagreement' or $item.family != 'peer')
            pick: $item.key
          names:
            first:
              - { if: "$kind.key in ['convergent', 'naive-catch']", then: $clause.findingNames }
              - { if: "$kind.key in ['critical', 'blocking']", then: { first: [$clause.findingNames, $clause.reviewerNames] } }
              - { if: "$kind.key not in ['convergent', 'naive-catch', 'critical', 'blocking']", then: $clause.reviewerNames }
        # A clause that lists the choices decides nothing.
        where: $clause.markers.count == 1 and $clause.value not matches '^\[ ?\]|\?\s*$'

  reviewedVerdicts:
    from: $verdicts
    as: verdict
    with:
      round: { from: $reviewRounds, having: { iteration: $verdict.iteration }, take: first }
      directive: { from: $directives, having: { iteration: $verdict.iteration }, take: last }
      superseded: { test: $verdict.iteration < $lastVerdict.iteration }
    where:
      - $verdict.kind != 'ABORTED'
      - $verdict.round or $verdict.directive or $verdict.iteration in $summaryIterations

  signals:
    from: $reviewedVerdicts
    as: verdict
    where: $verdict.directive.decision != 'REJECT_NOW'
    pick:
      from: $verdict.round.signals
      as: signal
      with:
        file: $verdict.file
        line: $verdict.line
        iteration: $verdict.iteration
        superseded: $verdict.superseded
        choices: { join: { lookup: $signalMarkers, key: $signal.kind }, by: " or " }
        clauses: { from: $markerClauses, having: { iteration: $verdict.iteration, kind: $signal.kind } }
        answered: { from: $markerClauses, having: { iteration: $verdict.iteration }, where: "$item.kind in ['critical', 'naive-catch']", pick: $item.names }
        named: { test: $signal.name in $signal.clauses.names or $signal.alsoBy overlaps $signal.answered }
        spare: { from: $signal.clauses, where: not $item.names }
  # Markers that name no signal answer the unnamed ones only if there is one for each.
  unnamedSignals:
    from: { from: $signals, where: not $item.named }
    as: signal
    with: { alike: { from: $signals, having: { iteration: $signal.iteration, choices: $signal.choices, named: false }, where: $item.kind != 'blocking' or $signal.kind == 'blocking' } }

  reviewsOwed:
    from: $tierReviewers
    as: role
    with: { review: { from: $reviews, having: { validator: $role.key, iteration: $latestAccept.iteration }, take: first } }

gates:
  review-needed:
    when: $tierReviewers
    otherwise: size {{tier.key}} has no acceptance review
  reviewed:
    when: $reviewedVerdicts
    otherwise: no verdict follows a review

checks:
  consilium:
    about: Independent reviewers must see the work before it is accepted.
    why: A director who reads only the lead's account misses what the lead missed.
    group: acceptance
    needs: [review-needed, accepted]
    at: $latestAccept.stated
    pass: reviewed by {{tierReviewers.key}}
    rules:
      no-review:
        each: $reviewsOwed
        require: $item.review
        message: iteration {{latestAccept.iteration}} has no review by {{item.key}}, which its ACCEPT needs
        fix: Run `agency adversary --resume`, and give the verdict after it.
      broken-review:
        each: $reviewsOwed.review
        require: $item.class and $item.verdict not in ['error', 'skipped']
        message: the review by {{item.validator}} has no usable verdict
        fix: Run that reviewer again, with `agency adversary --resume`.
      no-summary:
        require: $latestAccept.iteration in $summaryIterations
        at: $summaryFile
        message: there is no summary of the reviews (consilium) for iteration {{latestAccept.iteration}}
        fix: Merge the reviews with `agency consilium`, for the user to read.
        remedy: [consilium]
      stale-summary:
        each: { from: $reviewRounds, having: { iteration: $latestAccept.iteration }, pick: $item.unsummarised }
        forbid: $item
        at: $summaryFile
        message: the summary was written before the review by {{item.validator}}
        fix: Merge the reviews again with `agency consilium`, and show the user.

  director-verdict:
    about: The verdict must answer every signal of the review.
    why: A finding that gets no answer disappears with the ACCEPT.
    group: acceptance
    needs: [judged, reviewed]
    pass: "{{signals.count|signal}}, each answered"
    rules:
      unanswered:
        each: $unnamedSignals
        require: $item.spare.count >= $item.alike.count
        warnWhen: $item.superseded
        message: "the {{item.kind}} signal {{item.name}} of iteration {{item.iteration}} is not answered in the verdict: {{item.text}}"
        fix: "Answer it with {{item.choices}}, as `agency verdict --signal '{{item.name}}=MARKER: reason'` or a line `- {{item.name}}:` of the verdict."
      unreadable-review:
        each: { from: $reviewedVerdicts, where: not $item.superseded, pick: $item.round.reviews }
        require: $item.class
        message: the review by {{item.validator}} cannot be read, so its signals are unknown
        fix: Run that reviewer again, with `agency adversary --resume`.
