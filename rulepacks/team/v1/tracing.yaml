# yaml-language-server: $schema=../../../schemas/pack.json
# From goal to requirement to story.
facts:
  brief: { from: $docs, having: { type: brief }, take: first }
  goalSections: { from: [$brief.headings], where: $item.level <= 2 and $item.name matches 'goals|objectives|目标' }
  numberedGoals: { matches: $goalSections, pattern: $specWords.goal, unique: $item.value }
  # Goals with no id are numbered by position.
  listedGoals:
    first:
      - { sections: $goalSections, having: { level: 3 } }
      - { items: $goalSections }
      - { tableRows: $goalSections }
  goals:
    first:
      - $numberedGoals
      - { numbered: $listedGoals, with: { value: $item.position } }
  # Goals with no id are also named by their titles.
  titledGoals:
    if: not $numberedGoals
    then: { from: $goals, with: { title: { match: { first: [$item.title, $item.text] }, pattern: '^([^:：\n]{4,80})' } }, where: $item.title }
    else: []

  # A requirement, a decision or an epic is a document of its own, or a section of its index.
  inlineDocs:
    from: $indexes
    as: index
    pick:
      from: $index.headings
      as: section
      with:
        id: { match: $section.title, pattern: $specWords.titleId }
        asFile: "{{index.part}}/{{section.id}}"
        kind: { from: $kindRows, where: $section.asFile matches $item.named, take: first }
        headings: { sections: $section }
      where: $section.kind and $section.id not in $docs.id and (not $section.empty or $section.headings)
      unique: $section.id
      pick:
        record:
          inline: true
          id: $section.id
          type: $section.kind.key
          part: $index.part
          file: $section.file
          line: $section.line
          content: $section
          headings: $section.headings
          foreign: $index.foreign
          values: { record: { priority: { labelled: $section, label: priority, pick: $item.value, take: first } } }
  traced:
    from: [{ from: $docs, where: $item.id }, $inlineDocs]
    as: doc
    with:
      said:
        expandRanges:
          join: [$doc.values.traces, $doc.values.traces_to, $doc.values.mapped_requirements, $doc.values.requirements, $doc.values.mapped_adrs, $doc.values.architecture, $doc.values.dependencies]
          by: ", "
      declared: { matches: $doc.said, pattern: $specWords.id, pick: $item.value }
      traceSections: { if: $doc.inline, then: [$doc.content], else: { from: $doc.headings, where: $item.name matches '^trac|^requirements$|^architecture$|追溯' } }
      passages: [$doc.said, { from: $doc.traceSections, pick: { expandRanges: $item.raw } }]
      ids: { matches: $doc.passages, pattern: $specWords.id, pick: $item.value }
      ownGoals:
        - { matches: $doc.passages, pattern: $specWords.goal, pick: $item.value }
        - { from: $titledGoals, where: $doc.traceSections.text mentions $item.title, pick: $item.value }
      goals: { first: [$doc.ownGoals, { from: $indexLinks, having: { requirement: $doc.id }, pick: $item.goals }] }
  requirements: { from: $traced, having: { type: requirement } }
  qualities: { from: $traced, having: { type: quality } }
  decisions: { from: $traced, having: { type: decision } }
  epicDocs:
    from: $traced
    having: { type: epic }
    as: epic
    with:
      # An epic that names no requirement takes those that an index gives it.
      indexed: { if: $epic.ids not matches '^(REQ|NFR)', then: { from: $indexLinks, where: $item.epics contains $epic.id, pick: $item.requirement } }
      needs: { matches: { expandRanges: { join: [$epic.values.dependencies], by: ", " } }, pattern: 'EPIC-\d+', pick: $item.value }
      stories:
        from: $epic.headings
        with:
          id: { match: $item.title, pattern: $specWords.story }
          ids: { matches: { expandRanges: $item.raw }, pattern: $specWords.id, as: found, pick: $found.value }
          inherited: [$epic.ids, $epic.indexed]
        where: $item.id and $item.under not matches '^(notes?|dependenc)'
  epics: { graph: $epicDocs }
  stories: { if: $dueParts contains 'epics', then: $epics.stories, else: [] }
  musts: { from: $requirements, where: $item.values.priority matches $specWords.must, unique: $item.id }
  knownRequirements: [$requirements.id, $qualities.id]
  architectureIndex: { from: $docs, having: { type: architecture-index }, pick: $item.content.raw }
  designed:
    - $decisions.ids
    - { matches: { expandRanges: { join: $architectureIndex, by: " " } }, pattern: $specWords.id, pick: $item.value }
    - { from: $indexLinks, where: $item.decisions overlaps $decisions.id, pick: $item.requirement }
  storied: [$stories.ids, $stories.inherited]

  decisionsOfEpics: { from: $indexRows, where: $item.epics, pick: $item.decisions }

  counts:
    from:
      - { record: { part: brief, what: goals, count: $goals.count, least: $least.goals, soft: $brief.foreign } }
      - { record: { part: requirements, what: functional requirements, count: $requirements.count, least: $least.requirements, soft: false } }
      - { record: { part: requirements, what: non-functional requirements, count: $qualities.count, least: $least.qualities, soft: true } }
      - { record: { part: architecture, what: decisions, count: $decisions.count, least: $least.decisions, soft: false } }
      - { record: { part: epics, what: epics, count: $epics.count, least: $least.epics, soft: false } }
    where: $item.part in $dueParts
    with: { listed: { from: $listedOnly, as: entry, having: { what: $item.what } } }
  isDue: { keyed: { rowsOf: $documents, with: { due: { test: $item.key in $dueParts } } }, field: due }
  loose:
    record:
      goalless: { from: $requirements, where: not $item.goals }
      storyless: { from: $musts, where: $item.id not in $storied }
      undesigned: { from: $musts, where: $item.id not in $designed }
      untraced: { from: $stories, where: not ($item.ids overlaps $knownRequirements or $item.inherited overlaps $knownRequirements) }
      unused: { from: $decisions, where: $item.id not in $epics.ids and $item.id not in $decisionsOfEpics }

  dueRequirements: { if: $isDue.requirements, then: $requirements, else: [] }
  dueDecisions: { if: $isDue.architecture, then: $decisions, else: [] }
  requirementCriteria:
    from: $dueRequirements
    with:
      section: { sections: $item.content, named: acceptance }
      criteria:
        # An empty checkbox is no criterion.
        - { items: $item.section, as: entry, where: '$entry.text not matches "^(\[.?\])?\s*$"' }
        - { tableRows: $item.section }
        - { sections: $item.section }
  decisionOptions:
    from: $dueDecisions
    with:
      section: { sections: $item.content, named: $specWords.options, take: first }
      choices: { first: [{ sections: $item.section }, { tableRows: $item.section }, { items: $item.section }] }

checks:
  substance:
    about: The spec must have enough goals, requirements, decisions, epics and stories.
    why: An outline with the right headings passes the format checks, but gives a planner too little to work from.
    group: documents
    needs: [spec-begun]
    at: { projectFile: $specFolder }
    pass: "{{goals.count|goal}}, {{requirements.count|requirement}}, {{epics.count|epic}}"
    rules:
      too-few:
        each: $counts
        when: $item.count or not $item.listed
        require: $item.count >= $item.least
        warnWhen: $item.soft
        message: "{{item.what}}: there are {{item.count}}, and {{item.least}} or more are needed"
        fix: Write them. An index alone is not enough.
      only-listed:
        each: $counts
        when: $item.listed
        require: $item.count
        warnWhen: $item.soft
        at: $item.listed
        message: "{{item.what}}: the index lists {{item.listed.count}}, and none of them has a document or a section of its own"
        fix: Write each out, under its id.
      too-many-epics:
        when: $isDue.epics
        require: $epics.count <= $most.epics
        message: there are {{epics.count}} epics, and the maximum is {{most.epics}}
        fix: Merge some.
      no-mvp:
        when: $isDue.epics and $epics and not $epics.inline
        require: $epics.values.mvp overlaps [true, 'yes']
        message: no epic is part of the first version
        fix: "Give at least one `mvp: true`."
      story-count:
        each: { if: $isDue.epics, then: $epics }
        require: $item.stories.count >= $least.stories and $item.stories.count <= $most.stories
        warnWhen: ($item.foreign or $item.inline) and not $item.stories
        message: "{{item.id}} has {{item.stories.count|story|stories}}, and should have {{least.stories}} to {{most.stories}}"
        fix: Give each story a heading such as `### STORY-001-001`, and split or merge epics.
      no-criterion:
        each: $requirementCriteria
        when: $item.section
        require: $item.criteria
        at: $item.section
        message: "{{item.id}} has no acceptance criterion"
        fix: List one or more, as checkboxes.
      one-option:
        each: $decisionOptions
        when: $item.section
        require: $item.choices.count >= $least.options
        severity: warn
        message: "{{item.id}} considers fewer than {{least.options}} options"
        fix: Name what else was considered.

  traceability:
    about: Each goal must have a requirement, and each Must requirement a design and a story.
    why: A goal or a Must requirement that nothing traces to never gets implemented, although nobody decided to drop it.
    group: tracing
    needs: [spec-begun]
    pass: "{{musts.count}} Must requirements"
    rules:
      unknown-id:
        each:
          from: $traced
          where: $item.part in $dueParts
          with: { unknown: { from: $item.declared, as: id, where: $id not in $traced.id } }
        forbid: $item.unknown
        warnWhen: $item.part == 'requirements'
        message: "{{item.id}} refers to {{item.unknown}}, but no document has that id"
        fix: Correct the id, or write the document.
      unknown-goal:
        each:
          from: { if: $goals, then: $dueRequirements, else: [] }
          with: { unknown: { from: $item.goals, as: goal, where: $goal not in $goals.value, unique: $goal } }
        forbid: $item.unknown
        message: "{{item.id}} traces to goal {{item.unknown}}, which the brief does not have"
        fix: Name a goal of the brief.
      epic-cycle:
        each: { if: $isDue.epics, then: $epics }
        forbid: $item.cycle
        message: "the epics form a cycle: {{item.cycle}}"
        fix: Remove one of these dependencies.
      goal-uncovered:
        each: { if: $isDue.requirements and $requirements.goals, then: $goals }
        require: $item.value in $requirements.goals or $item.value in $qualities.goals
        warnWhen: $loose.goalless
        message: no requirement traces to goal {{item.value}}
        fix: Add one, or drop the goal.
      no-story:
        each: { if: $isDue.epics and $stories, then: $loose.storyless }
        forbid: $item
        message: "{{item.id}} is a Must, and no story traces to it"
        fix: Add a story, or lower the priority.
      no-goal:
        when: $isDue.requirements
        forbid: $loose.goalless
        severity: warn
        at: $loose.goalless
        message: "these trace to no goal: {{loose.goalless.id}}"
        fix: Name a goal, such as G-001, under `traces`.
      no-design:
        when: $isDue.architecture and $decisions
        forbid: $loose.undesigned
        severity: warn
        at: $loose.undesigned
        message: "neither a decision nor the architecture's index names these Musts: {{loose.undesigned.id}}"
        fix: Say which component or decision serves each.
      no-requirement:
        forbid: $loose.untraced
        severity: warn
        at: $loose.untraced
        message: "these trace to no requirement: {{loose.untraced.id}}"
        fix: Name the requirement in the story.
      unused-decision:
        when: $isDue.epics and $epics
        forbid: $loose.unused
        severity: warn
        at: $loose.unused
        message: "no epic names {{loose.unused.id}}"
        fix: List it under `architecture` of the epic that carries it out.
