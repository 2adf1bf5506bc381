# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  executors:
    [ ui-executor, backend-executor, ml-executor, db-executor, refactor-executor, testing-executor, integration-executor, docs-executor,
      infra-executor, security-executor, data-executor, observability-executor, release-executor ]
  # A segment's tool calls: `perFile` for each file and `base`, between `least` and `most`.
  toolBudget: { perFile: 3, base: 5, least: { haiku: 15, sonnet: 20, opus: 25, other: 15 }, most: 40, advisoryFrom: 35 }
  graphSchema:
    fields:
      task_id: { type: text }
      segments:
        atLeast: 1
        listOf:
          fields:
            id: { pattern: '^[A-Za-z\d][\w.-]*$', about: "a name of letters, digits and _.-" }
            executor: { type: text }
            description: { type: text }
            files_expected: { atLeast: 1, listOf: { type: text } }
            depends_on: { optional: true, listOf: { type: text } }
            criteria_ids: { atLeast: 1, listOf: { type: integer } }
            parallelizable: { optional: true, type: boolean }
            verify_commands:
              optional: true
              listOf: { fields: { id: { type: text }, command: { type: text }, criteria_ids: { optional: true, listOf: { type: integer } } } }

facts:
  graphFile: { json: execution-graph.json }
  graphFault: { first: [$graphFile.error, it is absent] }
  declaredSegments:
    elements: $graphFile
    key: segments
    with:
      id: $item.data.id
      needs: [$item.data.depends_on, $item.data.dependson]
      # A folder covers all its files, with or without a trailing slash.
      paths:
        from: [$item.data.files_expected]
        as: typed
        pick:
          projectFile: $typed
          as: place
          pick: { if: $place.exists and not $place.isFile, then: "{{place.file}}/", else: $typed }
      criteria: [$item.data.criteria_ids]
  budgetedSegments:
    from: $declaredSegments
    with:
      calls: { sum: [$toolBudget.base, { from: $item.paths, as: path, pick: $toolBudget.perFile }] }
      budget:
        chain:
          - first: [{ lookup: $toolBudget.least, key: $item.data.model }, $toolBudget.least.other]
          - max: [$previous, $item.calls]
          - min: [$previous, $toolBudget.most]
  segments: { graph: $budgetedSegments }
  segmentSummaries:
    from: $segments
    sort: $item.layer
    pick: { record: { id: $item.id, layer: $item.layer, executor: $item.data.executor, tool_budget: $item.budget } }
  claimedPaths:
    from: $segments
    as: segment
    pick:
      from: $segment.paths
      pick: { record: { file: $segment.file, line: $segment.line, segment: $segment.id, position: $segment.position, path: $item } }
  segmentLists:
    from: $segments
    as: segment
    pick:
      rowsOf: { record: { files_expected: $segment.paths, depends_on: $segment.needs, criteria_ids: $segment.criteria, verify_commands: [$segment.data.verify_commands.id] } }
      with: { file: $segment.file, line: $segment.line, segment: $segment.id, distinct: { from: $item.value, as: entry, unique: $entry } }

gates:
  graph-due:
    when: $graphFile.exists or $reached contains 'PLAN_REVIEW'
    otherwise: not due until there is an execution graph
  graph-read:
    when: $graphFile.data
    otherwise: "execution-graph.json cannot be read: {{graphFault}}"
    fix: Store the planner's graph with `agency foundry graph --from FILE`.
    at: $graphFile

checks:
  execution-graph:
    about: The segments must be well formed, and have a valid dependency order.
    why: A segment with an unknown executor, a missing dependency or a cycle can never start.
    group: graph
    needs: [graph-due, graph-read]
    at: $graphFile
    pass: "{{segments.count|segment}}"
    rules:
      malformed:
        each: { violations: $graphFile, schema: $graphSchema }
        forbid: $item
        message: "{{item.text}}"
        fix: Correct it, and store the graph again.
      other-task:
        when: $graphFile.data.task_id
        require: $graphFile.data.task_id == $manifest.data.task_id
        message: the graph is for {{graphFile.data.task_id}}, and this is {{manifest.data.task_id}}
        fix: Give it this task's id.
      unknown-executor:
        each: $segments
        when: $item.data.executor
        require: $item.data.executor in $executors
        message: "{{item.id}} has the executor {{item.data.executor}}"
        fix: Choose from {{executors}}.
      duplicate:
        each: $segments
        forbid: $item.id and $item.duplicate
        message: two segments have the id {{item.id}}
        fix: Give each a unique id.
      repeated:
        each: $segmentLists
        require: $item.value.count == $item.distinct.count
        message: "{{item.segment}} lists something twice in {{item.key}}"
        fix: List each once.
      dangling:
        each: $segments
        forbid: $item.dangling
        message: "{{item.id}} depends on {{item.dangling}}, which is not a segment"
        fix: Correct the id, or add the segment.
      cycle:
        each: $segments
        forbid: $item.cycle
        message: "the segments form a cycle: {{item.cycle}}"
        fix: Remove one of these dependencies.

  segment-files:
    about: Each file must belong to one segment, and each segment must fit its tool-call budget.
    why: Segments that run in parallel overwrite each other in a shared file. An oversized segment runs out of tool calls before it is done.
    group: graph
    needs: [graph-due, graph-read]
    pass: "{{claimedPaths.count|path}}, none shared"
    rules:
      outside:
        each: $claimedPaths
        forbid: $item.path matches '^\s*([/\\~]|[a-z]:)|(^|[/\\])\.\.([/\\]|$)'
        message: "{{item.segment}} expects {{item.path}}, which is not a plain path inside the project"
        fix: Write it from the project root, with no `..`.
      overlap:
        each:
          from: $claimedPaths
          with: { rival: { from: $claimedPaths, as: other, where: $other.position < $item.position and $other.path sharesPath $item.path, take: first } }
        forbid: $item.rival
        message: "{{item.path}} of {{item.segment}} overlaps {{item.rival.path}} of {{item.rival.segment}}"
        fix: Give the file to one segment, or merge the two.
      over-budget:
        each: $segments
        require: $item.calls <= $toolBudget.most
        message: "{{item.id}} has {{item.paths.count|file}}, which take {{item.calls}} tool calls; the limit is {{toolBudget.most}}"
        fix: Split the segment.
      near-budget-ceiling:
        each: $segments
        forbid: $item.calls >= $toolBudget.advisoryFrom and $item.calls <= $toolBudget.most
        severity: warn
        message: "{{item.id}} has {{item.paths.count|file}}, which take {{item.calls}} of at most {{toolBudget.most}} tool calls"
        fix: Consider splitting it.

  criteria-coverage:
    about: Every criterion must have a segment, and segments must name only criteria that exist.
    why: A criterion that no segment owns stays unbuilt, even when every segment succeeds.
    group: graph
    needs: [graph-due, graph-read, spec-written]
    pass: "{{criteria.count|criterion|criteria}} covered"
    rules:
      uncovered:
        each: $criteria
        require: $item.position in $segments.criteria
        message: "no segment covers criterion {{item.position}}: {{item.text}}"
        fix: Add it to a segment's criteria_ids.
      unknown:
        each:
          from: $segments
          with:
            named: [$item.criteria, $item.data.verify_commands.criteria_ids]
            unknown: { from: $item.named, as: number, where: $number not in $criteria.position }
        forbid: $item.unknown
        message: "{{item.id}} names criterion {{item.unknown}}, and the spec has {{criteria.count}}"
        fix: Name only criteria of spec.md.
