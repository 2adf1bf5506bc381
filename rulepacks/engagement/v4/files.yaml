# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  # The entries allowed at the top of an engagement, and who writes each.
  whitelist:
    criteria.md: { by: secretary }
    scope-sync.md: { by: director, appendOnly: true }
    plan.md: { by: lead }
    specs: { by: lead }
    tasks: { by: lead }
    brand: { by: specialists }
    design-system: { by: specialists }
    ui: { by: specialists }
    executor-reports: { by: specialists, appendOnly: true }
    validation-log.md: { by: lead, appendOnly: true }
    validation-outputs: { by: validators }
    consilium-summary.md: { by: reviewers }
    human-directive.md: { by: user, appendOnly: true }
    codex-outputs: { by: specialists }
    iteration: { by: director }
    screens: { by: lead }
    traces: { by: lead }
    deploy-log.md: { by: lead }
    docs-diff.md: { by: lead }
    handoff.md: { by: lead }
    acceptance-log.md: { by: director, appendOnly: true }
    events.jsonl: { by: tools, appendOnly: true }
    engagement-reflections.md: { by: director }

  # Paths that commands write to and that no fact defines.
  placeNames:
    { outputs: validation-outputs, quarantine: validation-outputs/.quarantine, reports: executor-reports, docsDiff: docs-diff.md, primary: primary, secondaryPrefix: secondary- }

  litter: [.DS_Store, .gitkeep, .keep, .gitignore, .gitattributes, Thumbs.db, desktop.ini, "._*", "*.swp", "*.swo", "*~", ".#*"]

  # Names that not even the criteria can allow, and the file where their content belongs.
  forbidden:
    compliance.md: validation-log.md
    review-log.md: validation-log.md
    visual-review.md: validation-log.md
    findings.md: validation-log.md
    issues.md: validation-log.md
    audit.md: validation-log.md
    notes.md: validation-log.md
    "rework-*.md": validation-log.md
    "wave-*-recap.md": validation-log.md
    "{iter,iteration}-[0-9]*.md": handoff.md
    preview.md: handoff.md
    summary.md: handoff.md
    report.md: handoff.md
    tldr.md: handoff.md

  # Where any other stray entry belongs, by its name. The first match wins.
  strayHomes:
    "screens/": 'screen|\.(png|jpe?g|webp|gif)$'
    "traces/": 'trace|smoke|flow|exercis|\.har$'
    "validation-outputs/": '\.json$'
    "specs/": 'spec|research'
    "handoff.md": 'summary|report|preview|handoff|status'
    "validation-log.md": 'review|audit|finding|complian|issue|note|brief|recap'
    "the project itself, or its author's file in executor-reports/": '.'

facts:
  # Names at the top of the engagement that the criteria ask for.
  namedDeliverables:
    matches: $criteriaFile
    raw: true
    pattern: '`(?:\./)?engagement(?:-secondary[/\\]\w+)?[/\\]([^`/\\]+)|engagement(?:-secondary[/\\]\w+)?[/\\]([^\s`/\\"''”»*),;:]*[^\s`/\\"''”»*),;:.])'
    where: $item not within $outOfScope
    pick: $item.value

  topEntries: { children: . }
  allowedNames: { rowsOf: $whitelist, pick: $item.key }
  # Forbidding a name overrules the whitelist.
  revokedNames: { rowsOf: $forbidden, pick: $item.key, where: $item.key in $allowedNames }
  strays:
    from:
      from: $topEntries
      where: $item.name not in $allowedNames or $item.name in $revokedNames
    as: entry
    with:
      forbiddenHome:
        rowsOf: $forbidden
        where: $entry.name matchesGlob $item.key
        pick: $item.value
        take: first
      home:
        first:
          - $entry.forbiddenHome
          - { rowsOf: $strayHomes, where: $entry.name matches $item.value, pick: $item.key, take: first }
    where: $entry.name not matchesGlob $litter

checks:
  whitelist:
    about: The engagement must contain only the files that the protocol lists.
    why: Findings that are kept in a stray file are read by neither the checks nor the director.
    group: intake
    pass: "{{topEntries.count|entry|entries}}, all allowed"
    rules:
      forbidden:
        each: $strays
        forbid: $item.forbiddenHome
        message: "{{item.name}} is forbidden in an engagement"
        fix: Move its content into {{item.forbiddenHome}} and delete it.
      unlisted:
        each: $strays
        when: not $item.forbiddenHome
        require: $item.name in $namedDeliverables
        message: "{{item.name}} is not on the whitelist"
        fix: Move it into {{item.home}}, or name it as a deliverable in criteria.md.
