# yaml-language-server: $schema=../../../schemas/pack.json
# The spec package, and the writer's validation of it.
tables:
  # Each kind of file: how it is named, its part of the spec, and its sections as `Title: pattern`.
  fileKinds:
    brief:
      named: '^product-brief\.md$'
      part: brief
      keys: &common [session_id, status]
      sections: { Vision: vision, Problem Statement: problem, Target Users: 'users|personas|audience', Goals: 'goals|objectives', Scope: scope, Success Criteria: success }
    requirements-index:
      named: '^requirements/_?index\.md$'
      part: requirements
      keys: *common
      index: true
      sections: { Functional Requirements: '(?<!non-|non )functional', Non-Functional Requirements: 'non-? ?functional', Traceability Matrix: trac }
    requirement:
      named: '^requirements/REQ-'
      part: requirements
      keys: [priority]
      sections: { Description: 'description|overview|summary|^requirement', Acceptance Criteria: acceptance }
    quality:
      named: '^requirements/NFR-'
      part: requirements
      sections: { Requirement: 'requirement|description|overview' }
    architecture-index:
      named: '^architecture/_?index\.md$'
      part: architecture
      keys: *common
      index: true
      sections:
        System Overview: 'overview|system architecture'
        Component Architecture: component
        Technology Stack: 'technolog|stack'
        Data Architecture: data
        API Design: 'api|interface'
        Security Architecture: security
    decision:
      named: '^architecture/ADR-'
      part: architecture
      keys: [status]
      sections: { Context: 'context|background', Decision: decision, Alternatives Considered: &options 'alternative|options', Consequences: consequence }
    epics-index:
      named: '^epics/_?index\.md$'
      part: epics
      keys: *common
      index: true
      sections: { Epic Overview: 'overview|summary', Dependency Map: dependenc, MVP Scope: mvp }
    epic:
      named: '^epics/EPIC-'
      part: epics
      keys: [priority]
      sections: { Description: 'description|overview|goal|summary', Stories: stor }

  least: { goals: 2, requirements: 3, qualities: 1, decisions: 1, options: 2, epics: 3, stories: 2 }
  most: { epics: 7, stories: 5 }
  # A readiness score under this percentage fails, whatever word the report puts next to it.
  lowestScore: 60
  specWords:
    id: '\b(?:REQ|ADR|EPIC|NFR(?:-[a-z]+)?)-\d+\b'
    titleId: '^\W*((?:REQ|ADR|EPIC|NFR(?:-[a-z]+)?)-\d+)\b'
    goal: '(?:\bG-?|\bGoal[ -]|目标 ?)0*(\d+)\b'
    story: '^\W*(STORY-\d+(?:-\d+)?|Story \d+(?:\.\d+)*)'
    must: '^(must|p0|critical)'
    priority: '^(must|should|could|won.?t|p[0-4]$|critical|high|medium|low)'
    options: *options
    # A section whose every line is only a placeholder.
    unwritten: '^(?:[\W\d]*(?:TBD|TBC|TODO|to be (?:determined|decided|defined|written))\b)+\W*$'
    # A heading in another language may be one of the required headings.
    otherLanguage: |
      (?x)
      \b(und|der|nicht|wird|werden|les|est|une|pour|los|para|que|della|het|een)\b  # a common word of another language
      [^]*  # and, anywhere after it,
      \b(und|der|nicht|wird|werden|les|est|une|pour|los|para|que|della|het|een)\b  # a second one
    otherAlphabet: '^[^a-z]*[^\P{L}\p{Script=Latin}][^a-z]*$'
  discoverySchema:
    fields:
      seed_analysis:
        fields:
          problem_statement: { pattern: '^(?!TODO)[^]{20,}', about: a statement of 20 characters or more }
          target_users: { atLeast: 1, listOf: { type: anything } }

facts:
  specSubfolder: { projectFile: "{{folder.path}}/spec", where: $item.exists, pick: $item.file }
  specFolder:
    first:
      - $specSubfolder
      - { if: $sessionFile.exists, then: "{{folder.path}}/spec", else: $folder.path }
  ownSpec: { if: $specFiles, then: $specFolder }
  specConfig: { json: { projectFile: "{{specFolder}}/spec-config.json" } }
  discovery: { json: { projectFile: "{{specFolder}}/discovery-context.json" } }
  # The part `change` has its own rows in this table.
  kindRows: { rowsOf: $fileKinds, where: $item.named }
  specFiles:
    files: ["*.md", "spec/*.md", "{spec/,}{requirements,architecture,epics}/*.md"]
    as: doc
    with:
      inner: { replace: $doc.path, pattern: ^spec/ }
      kind: { from: $kindRows, where: $doc.inner matches $item.named, take: first }
    where: $doc.kind and (not $sessionFile.exists or $doc.path matches '^spec/')
  docs:
    from: $specFiles
    as: doc
    with:
      type: $doc.kind.key
      part: $doc.kind.part
      line: 1
      content: { markdown: $doc }
      empty: { textFile: $doc, pick: { test: not $item.text } }
      front: { frontmatter: $doc.content }
      values: $doc.front.values
      namedId: { match: $doc.stem, pattern: $specWords.id }
      id: { if: $doc.namedId, then: { first: [$doc.values.id, $doc.values.req_id, $doc.values.nfr_id, $doc.values.adr_id, $doc.values.epic_id, $doc.namedId] } }
      namedAs: { replace: "^{{doc.id}}", pattern: '(?<!^)[^\w-]', by: . }
      headings: { sections: $doc.content }
      foreign: { test: $doc.headings.name matches $specWords.otherAlphabet or $doc.content.text matches $specWords.otherLanguage }
      filled: { from: $doc.headings, with: { below: { sections: $item } }, where: (not $item.empty and $item.text not matches $specWords.unwritten) or $item.below, pick: $item.name }

  # The parts to check: a task's own when it ends; otherwise those that are begun, written or, in ready mode, required.
  finishedRounds: $doneTasks.data.inline_discuss
  begunOrOwedParts:
    from: $documentList
    where:
      any:
        - $item.key in $docs.part
        - $item.discuss in $finishedRounds
        - $options.mode == 'ready' and $item.discuss in $tasks.data.inline_discuss
        - $options.mode == 'ready' and not $tasks and $item.key in $kindRows.part
    pick: $item.key
  dueParts:
    if: $options.input.document in $documentKeys
    then: { from: $documentKeys, where: $item == $options.input.document }
    else: $begunOrOwedParts
  gapPattern: { replace: $gapMark, pattern: '[()]', by: '\$&' }
  documentKeys: $documentList.key
  judgedDocs: { from: $docs, where: $item.part in $dueParts and not $item.empty }
  emptyDocs: { from: $docs, where: $item.part in $dueParts and $item.empty }
  checksOnCompletion:
    - artifacts
    - records
    - { if: $endingTask.kind.phase == 'test', then: proofs }
    - if: $options.input.document
      then: [spec-files, unique-ids, links, frontmatter, sections, substance, traceability]

  readinessReport: { markdown: { projectFile: "{{specFolder}}/readiness-report.md" } }
  otherGateLines: { labelled: $readinessReport, label: $verdictLabels.other, unwrap: true }
  labelledGates: { labelled: $readinessReport, label: $verdictLabels.gate, unwrap: true }
  gateLines:
    first:
      - from: $labelledGates
        as: gate
        # A heading may be followed by its own label, or by a table of scores that ends with the result.
        with:
          inner: { from: $labelledGates, where: $item.line > $gate.line and $item.line <= $gate.endLine }
          total: { tableRows: $gate, where: $item.cells.first matches '^(overall|total)', take: last }
        where: $gate.inline or not $gate.inner
        pick:
          if: $gate.total and not $gate.inline
          then: { record: { file: $gate.file, line: $gate.total.line, value: { replace: $gate.total.cells.last, pattern: '^gate:' } } }
          else: $gate
      - [$otherGateLines.first, $otherGateLines.last]
      - { record: { file: $readinessReport.file, line: 1, value: "" } }
  statedGates:
    if: $readinessReport.text
    then: $gateLines
    with:
      answer: { answer: { replace: $item.value, pattern: $harmlessRemarks }, vocabulary: $gateResults, doubts: $doubtWords, hedges: $hedgeWords }
      score: { match: $item.value, pattern: '^\W*\w+\W*(?:(?:at|with|score|overall)\W*)*(\d+)(?:\.\d+)?\s*(?:%|/ ?100)\W*$' }
      isTooLow: { test: $item.score < $lowestScore }
  # The task that writes the report is done whatever the report says, and the session then pauses.
  gateAnswers: { if: not $options.input.task, then: $statedGates, else: [] }

  docLinks:
    from: $judgedDocs
    as: doc
    pick:
      links: $doc.content
      with:
        place: { projectFile: $item.target, beside: $item.file }
        fromRoot: { projectFile: $item.target }
        inside: { test: not $item.place.outside and ($specFolder == '.' or $specFolder leadsTo $item.place.file) }
        # A link may lead to a document that is not written yet.
        part: { match: $item.place.file, pattern: '/(requirements|architecture|epics)(?:/[^/]*)?$' }
        early: { test: $item.part and $item.part not in $docs.part }
  docIds:
    graph: { from: $docs, where: $item.id }
  absentSections:
    from: $judgedDocs
    as: doc
    with: { absent: { rowsOf: $doc.kind.sections, where: $doc.filled not matches $item.value, pick: $item.key } }

gates:
  spec-begun:
    when: $dueParts
    otherwise: there is no spec document yet

checks:
  unique-ids:
    about: No two documents or stories may share an id.
    why: Traces refer to ids, so a shared id makes one document look covered by the work on another.
    group: identity
    needs: [spec-begun]
    pass: "{{docIds.count|id}}"
    rules:
      duplicate:
        each:
          from: $docIds
          where: $item.part in $dueParts
          with: { first: { from: $docIds, as: other, having: { id: $item.id }, take: first } }
        forbid: $item.duplicate
        message: "{{item.id}} is also the id of {{item.first.name}}"
        fix: Keep one of the two, or give this one an unused id.
      duplicate-story:
        each: { graph: $stories }
        forbid: $item.duplicate
        message: two stories have the id {{item.id}}
        fix: Number each story within its epic.
      other-name:
        each: { from: $judgedDocs, where: $item.id }
        require: $item.stem matches $item.namedAs
        severity: warn
        message: "{{item.name}} has the id {{item.id}}"
        fix: Name the file ID-SLUG.md.

  links:
    about: Every link must point to an existing file.
    why: Agents find the documents through the links of an index, and miss whatever a broken link should lead to.
    group: identity
    needs: [spec-begun]
    pass: "{{docLinks.count|link}}, none broken"
    rules:
      broken:
        each: $docLinks
        require: $item.place.exists or (not $item.inside and $item.fromRoot.exists)
        warnWhen: not $item.inside or $item.early
        message: "{{item.target}} does not exist"
        fix: Correct the link, or write the document.

  spec-files:
    about: Each part of the spec that is due must have its main file.
    why: Each part is written from the one before it. A missing file or a failed readiness report leaves the next agent guessing.
    group: documents
    needs: [spec-begun]
    pass: "{{dueParts}}"
    rules:
      absent:
        each: { from: $documentList, where: $item.key in $dueParts, pick: { projectFile: "{{specFolder}}/{{item.output}}" } }
        require: $item.isFile
        message: "{{item.file}} is absent"
        fix: Write it. `agency team next --peek` prints the prompt with its template.
      empty:
        each: $emptyDocs
        forbid: $item
        message: "{{item.path}} is empty"
        fix: Write it. `agency team next --peek` prints the prompt with its template.
      discovery:
        each: { if: $dueParts contains 'discovery' and $discovery.data, then: { violations: $discovery, schema: $discoverySchema } }
        forbid: $item
        message: "in discovery-context.json, {{item.text}}"
        fix: Fill it in.
      unreadable:
        each: { from: [$discovery, $specConfig], where: $item.exists and $dueParts contains 'discovery' }
        forbid: $item.error
        message: "{{item.file}} cannot be read: {{item.error}}"
        fix: Write it as JSON.
      not-signed-off:
        each: { from: [$readinessReport], where: $item.exists and $dueParts contains 'readiness' }
        require: $item.text
        message: readiness-report.md is empty
        fix: Judge the spec, and write down the result.
      gate-failed:
        each: $gateAnswers
        forbid: $item.answer.bad
        message: the spec has failed its own readiness report
        fix: Fix what the report lists, and have the spec judged again.
      gate-unclear:
        each: $gateAnswers
        forbid: $item.answer.unclear
        message: 'the readiness report has no recognised gate result: "{{item.value}}"'
        fix: "End the report with a line `Gate:` and one plain result: {{item.answer.understood}}."
      gate-score:
        each: $gateAnswers
        forbid: $item.answer.good and $item.isTooLow
        message: 'the readiness report says "{{item.value}}", but a score under {{lowestScore}}% fails'
        fix: Fix what the report lists, and have the spec judged again.
      gate-in-review:
        each: $gateAnswers
        forbid: $item.answer.meaning == 'REVIEW'
        severity: warn
        message: 'the readiness report asks for a review: "{{item.value}}"'
        fix: Read its findings, then have the spec revised or continue.
      gap:
        each: { from: $judgedDocs, pick: { search: $item, pattern: $gapPattern } }
        forbid: $item
        message: a template placeholder is not filled in
        fix: Replace every {{gapMark}}.

  frontmatter:
    about: Each document must start with frontmatter, and belong to this session.
    why: Priorities and traces are read from the frontmatter. Without it, a Must requirement drops out of the coverage checks.
    group: documents
    needs: [spec-begun]
    pass: "{{judgedDocs.count|document}}"
    rules:
      unreadable:
        each: $judgedDocs
        forbid: $item.front.error
        at: $item.front
        message: "{{item.name}}: {{item.front.error}}"
        fix: Start it with YAML between two lines of `---`.
      key-absent:
        each:
          from: $judgedDocs
          where: not $item.front.error
          with: { absent: { from: [$item.kind.keys], as: key, where: $key not in $item.front.entries.key } }
        forbid: $item.absent
        warnWhen: $item.type != 'requirement'
        message: "{{item.name}} has no {{item.absent}}"
        fix: Add it to the frontmatter.
      other-session:
        each: $judgedDocs
        when: $item.values.session_id and $specConfig.data.session_id
        require: $item.values.session_id == $specConfig.data.session_id
        message: "{{item.name}} belongs to the session {{item.values.session_id}}, and spec-config.json says {{specConfig.data.session_id}}"
        fix: Give both the same session_id.
      unknown-priority:
        each: $judgedDocs
        when: $item.values.priority
        require: $item.values.priority matches $specWords.priority
        message: "{{item.name}} has the priority {{item.values.priority}}"
        fix: Choose Must, Should, Could or Won't.

  sections:
    about: Each document must have the sections of its template.
    why: A document can exist and still leave out what its readers need, such as the scope or the acceptance criteria.
    group: documents
    needs: [spec-begun]
    pass: "{{judgedDocs.count|document}}"
    rules:
      absent:
        each: $absentSections
        forbid: $item.absent
        # A heading in another language may be the required one, and an index is only a summary.
        warnWhen: $item.foreign or $item.kind.index
        message: "{{item.name}} has no content under {{item.absent}}"
        fix: Add the section, and fill it in.
