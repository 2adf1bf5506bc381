# yaml-language-server: $schema=../../../schemas/pack.json
# Heartbeats, token budgets and stale evidence: what `status`, `doctor` and `budget` watch. None of it fails a check.
tables:
  stalledAfterMinutes: { S: 5, M: 15, L: 30 }
  tokenBudget:
    perIteration: { S: 100000, M: 500000, L: 1500000 }
    warnAbove: 0.8
    # For a metrics line that has only a duration.
    tokensPerSecond: 800
  heartbeatTitle: '^\W*heartbeat\W+(?:phase\s+)?(?<phase>.*?)\s*[—–-]+\s*(?:completed\s+)?(?<time>\d{4}-\d\d-\d\d[^—–]*)$'

covers:
  stalledAfterMinutes: tiers
  tokenBudget.perIteration: tiers

references:
  stalledAfterMinutes: tiers
  tokenBudget.perIteration: tiers

facts:
  # A version with no tiers uses the limits of the largest.
  watchedTier: { if: $tier.position, then: $tier.key, else: $tierRows.last.key }
  tokensPerIteration: { lookup: $tokenBudget.perIteration, key: $watchedTier }
  stallMinutes: { lookup: $stalledAfterMinutes, key: $watchedTier }

  lastHeartbeat:
    sections: $validationLog
    as: beat
    with:
      parts: { matches: $beat.title, pattern: $heartbeatTitle, take: first }
      at: { time: $beat.parts.time }
    where: $beat.at
    sort: $beat.at
    pick: { record: { phase: $beat.parts.phase, time: $beat.parts.time, at: $beat.at, minutes_ago: { minutesSince: $beat.at } } }
    take: last
  heartbeatShown: { if: $lastHeartbeat, then: "{{lastHeartbeat.phase}}, {{lastHeartbeat.minutes_ago}} min ago", else: none }

  # A clone resets file times, and a commit comes later than its edit, so the earlier of the two counts.
  productChangedAt: { min: [{ max: { from: $productFiles, pick: { modified: $item } } }, { lastChanged: $productFiles.file }] }
  uiChangedAt: { min: [{ max: { from: $uiFiles, pick: { modified: $item } } }, { lastChanged: $uiFiles.file }] }
  staleEvidence:
    from:
      - { from: $screens, pick: { record: { kind: screen, file: $item.file, made: { modified: $item }, changed: $uiChangedAt } } }
      - { from: $traceData, pick: { record: { kind: trace, file: $item.file, made: $item.captured, changed: $productChangedAt } } }
      - from: $latestRuns.output
        # A stamp is more reliable than a file's modification time.
        where: $item.validator not in $stamps.judge or $item.validator in $lapsedRuns.judge
        pick: { record: { kind: output, file: $item.file, made: { modified: $item }, changed: $productChangedAt, lapsed: { test: $item.validator in $lapsedRuns.judge } } }
    where: $item.lapsed or $item.made < $item.changed
    pick: { record: { kind: $item.kind, file: $item.file } }

  brokenOutputs:
    from: $outputs
    having: { iteration: $iteration }
    with:
      problem:
        first:
          - { if: $item.json.error, then: "it is not valid JSON ({{item.json.error}})" }
          - { if: not $item.class, then: it has no known verdict }
          - if: $item.validator in $needMethodology and not ($item.json.data.methodology or $item.json.data.canonical.methodology)
            then: it does not state its methodology
      ownName: "^{{item.validator}}-iter-?{{iteration}}\\b"
      retries: { from: $quarantined, as: old, where: $old.name matches $item.ownName }
    where: $item.problem

  isStalled: { test: not $closingVerdict and not $due and $lastHeartbeat.minutes_ago > $stallMinutes }
  # Each has a `problem` or none. `mild` makes it a warning.
  diagnoses:
    record:
      stalled:
        record:
          problem:
            first:
              - if: $isStalled and $productChangedAt > $lastHeartbeat.at
                then: files changed after the last heartbeat ({{heartbeatShown}}), so the lead is working without reporting
              - { if: $isStalled, then: "the last heartbeat ({{heartbeatShown}}) is older than the {{stallMinutes}} minutes allowed at size {{watchedTier}}" }
              - { if: not ($lastHeartbeat or $closingVerdict or $due), then: there is no heartbeat yet }
          mild: { test: not $lastHeartbeat }
          fix: Have the lead run `agency heartbeat PHASE`. With no progress, dispatch it again from its last phase.
      criteria:
        record: { problem: $frontmatter.error, fix: Fix the frontmatter of criteria.md. }
      counter:
        record:
          problem: { if: $counter not in $allowedCounters, then: 'the iteration file says "{{counterFile.text}}", but {{counterExpectation}}' }
          fix: Run `agency doctor --fix`, which sets it to {{iteration}}.
      strays:
        record:
          problem: { from: { join: { from: $strays, where: $item.forbiddenHome or $item.name not in $namedDeliverables, pick: $item.name }, by: ", " }, where: $item, pick: "outside the whitelist: {{item}}" }
          fix: "`agency check --only whitelist` says where each belongs."
      outputs:
        record:
          problem: { if: $brokenOutputs, then: "unusable: {{brokenOutputs.name}}" }
          fix: Run `agency validators retry`.
      archive:
        record:
          problem: { if: $closingVerdict, then: "it ended with {{closingVerdict.kind}} and is not archived" }
          mild: true
          fix: Run `agency archive`.
