# yaml-language-server: $schema=../../../schemas/pack.json
protocol: engagement
version: 4
about: Size tiers, three UX levels, structured traces and an acceptance review.
include: [change, dangers, proofs, weakened-tests, stamps]
excusable: true

folder:
  at: [engagement, engagement-secondary/*]
  alsoAt: [engagement-archived/*/*, engagement-archived/*]
  acceptedAt: [engagement-archived/*/*]
  # A name alone proves nothing: the engagement's own may end in -aborted.
  abandoned: $folder.path matches '^engagement-archived/[^/]*-aborted(-\d+)?/' and $lastVerdict.kind != 'ACCEPT'
  markers: [criteria.md, handoff.md, validation-log.md, acceptance-log.md, iteration]
  version: $declaredVersion
  start: agency init "BRIEF"
sample: small

groups:
  intake: Intake
  plan: Size and plan
  handoff: Handoff
  specialists: Specialists
  validators: Validators
  ux: User experience
  iterations: Iterations
  witness: Proofs and evidence
  safety: Safety
  acceptance: Acceptance

headline: "{{engagementName}}: {{domainShown}}, size {{tier.key}}, iteration {{iteration}} of {{iterationLimit}}"

report:
  engagement: $folder.absolute
  tier: $tier.key

published:
  frontmatter: The settings of criteria.md, as `values`.
  domain: The engagement's domain.
  tier: The row of `tiers` for its size.
  iteration: The number of the current iteration.
  due: Whether the handoff is due.
  criteria: The criteria, each with its `position`.
  outOfScope: The entries of the out-of-scope list.
  handoff: handoff.md, for the Markdown readers.
  section: The handoff's sections, by their keys in `handoffSections`.
  concerns: The concerns of §7b.
  reports: The specialists' reports.
  latestRuns: Each validator's latest run, with its `output`.
  verdicts: The director's verdicts, each with its `kind`.
  deploy: none, staging or production.

facts:
  declaredVersion: { replace: $frontmatter.values.protocol_version, pattern: '^v(?=\d)|\.0*$' }
  oldestVersion: { min: $pack.versions }
  newestVersion: { max: $pack.versions }

checks:
  protocol-version:
    about: A rule pack must exist for the version that the engagement declares.
    why: Work that is judged by rules it was not written for fails for the wrong reasons, or passes unchecked.
    group: intake
    at: { first: [{ from: $frontmatter.entries, having: { key: protocol_version } }, $criteriaFile] }
    pass: judged by version {{pack.version}}
    rules:
      obsolete:
        when: $declaredVersion matches '^\d+$'
        require: $declaredVersion >= $oldestVersion
        message: protocol version {{declaredVersion}} is obsolete; the oldest supported is {{oldestVersion}}
        fix: Run `agency migrate --to {{newestVersion}}`.
        remedy: [migrate, --to, "{{newestVersion}}"]
      unknown:
        when: $declaredVersion and not ($declaredVersion matches '^\d+$' and $declaredVersion < $oldestVersion)
        require: $declaredVersion in $pack.versions
        message: no rule pack supports protocol version {{declaredVersion}}
        fix: Set protocol_version to one of {{pack.versions}}, or install the pack that has it.
