# yaml-language-server: $schema=../../../schemas/pack.json
protocol: engagement
version: 3
about: Machine-checked gates, with no tiers, a yes-or-no ux_heavy, free-form traces and no acceptance review.
extends: engagement@4

headline: "{{engagementName}}: {{domainShown}}, iteration {{iteration}} of {{iterationLimit}}"
report:
  tier: { from: null }

tables:
  criteriaKeys:
    size: { absent: fine }
  uxLevels:
    minor: null
  # With no tiers, the full handoff is always due.
  fullHandoff: { key: full, iterations: 2, concerns: 2, anchors: [crit-N], delta: false, acknowledgement: required }
  handoffSections:
    diff: { full: always }
    deliverables: { full: always }
    trace: { full: always }
    reports: { full: always }
    validation: { full: always }
    exercised: { full: ux }
    rehearsal: { full: always }
    deploy: { full: always }
    docs: { full: source }
    counter: { full: never }
    deferrals: { full: always }

facts:
  tier: { from: $fullHandoff, with: { position: 0, tasks: optional, scopeSync: false } }
  knownValues: { record: { domain: $domains, ux_heavy: $uxRows.key } }
  traces: { from: $currentEvidence, having: { kind: traces } }
  sectionConditions:
    record:
      always: version 3
      ux: { if: $ux.screens, then: "ux_heavy {{ux.key}}" }
      source: { if: $change.file matches $fileKinds.source, then: a change under src/ }

checks:
  protocol-version:
    rules:
      superseded:
        forbid: $pack.version < $newestVersion
        severity: warn
        message: protocol version {{pack.version}} is superseded, but its rules still apply to this engagement
        fix: Run `agency migrate --to {{newestVersion}}` at the next safe stopping point.
        remedy: [migrate, --to, "{{newestVersion}}"]
  criteria-frontmatter:
    pass: "{{domain}}, ux_heavy {{declaredUx.key}}"
  iteration-budget:
    rules:
      past-cap:
        require: $iteration <= $iterationBudget.cap
        message: iteration {{iteration}} is past the hard limit of {{iterationBudget.cap}}, which nobody can raise
        fix: Take the criteria back to intake, or close the engagement.
  scope-sync: null
  size-drift: null
  tasks-decomposition: null
  trace-schema: null
  consilium: null
  human-directive: null
  director-verdict: null
