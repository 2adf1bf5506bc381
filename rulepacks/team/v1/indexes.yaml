# yaml-language-server: $schema=../../../schemas/pack.json
# What the indexes of a spec say of its documents, and whether the documents agree.
tables:
  # How an index opens an entry, by the name that `counts` gives the kind.
  listedKinds:
    functional requirements: { part: requirements, opens: '^\[?((?:REQ|FR)(?:-[a-z]+)*-[a-z]?\d+)' }
    non-functional requirements: { part: requirements, opens: '^\[?(NFR(?:-[a-z]+)*-\d+)' }
    decisions: { part: architecture, opens: '^\[?(ADR[- ]\d+)' }
    epics: { part: epics, opens: '^\[?(EPIC[- ]\d+)' }

facts:
  indexes: { from: $docs, where: $item.kind.index }
  listedOnly:
    rowsOf: $listedKinds
    as: kind
    pick:
      entries: { from: $indexes, having: { part: $kind.part }, pick: $item.content }
      with: { what: $kind.key, id: { match: { first: [$item.cells.first, $item.text] }, pattern: $kind.opens } }
      where: $item.id
      unique: $item.id

  # The table rows that are about the ids in their first cell, each with the ids in its trace columns.
  indexRows:
    tableRows: $indexes.content
    as: row
    with:
      opening: { expandRanges: $row.cells.first }
      subjects: { matches: $row.opening, pattern: [$specWords.id, '\bG-\d+'], pick: $item.value }
      columns: { numbered: $row.cells, with: { title: { numbered: $row.header, as: head, having: { position: $item.position }, pick: $head.value, take: first } } }
      traces: { from: $row.columns, where: $item.position == 1 or $item.title not matches 'depend|block|after|note|desc|title|name', pick: { expandRanges: $item.value } }
      ids: { matches: $row.traces, pattern: $specWords.id, pick: $item.value }
      requirements: { from: $row.ids, where: $item matches '^(REQ|NFR)' }
      epics: { from: $row.ids, where: $item matches '^EPIC' }
      decisions: { from: $row.ids, where: $item matches '^ADR' }
      goalCells: { from: $row.columns, where: $item.title matches 'goal|目标', pick: $item.value }
      goals:
        - { matches: $row.traces, pattern: '\bG-0*(\d+)\b', pick: $item.value }
        - { from: $titledGoals, where: $row.goalCells mentions $item.title, pick: $item.value }
    where: $row.subjects or ($row.goals and $row.columns.first.title matches 'goal|目标')
  indexLinks:
    from: $indexRows
    as: row
    pick:
      from: $row.requirements
      pick: { record: { file: $row.file, line: $row.line, requirement: $item, goals: $row.goals, epics: $row.epics, decisions: $row.decisions } }

  # Each pair that an index maps, with what the document itself says.
  mappings:
    from: $indexLinks
    as: link
    pick:
      - from: $epics
        where: $item.id in $link.epics
        with: { own: { from: [$item.ids, $item.stories.ids], as: id, where: $id matches '^(REQ|NFR)', unique: $id } }
        pick: { record: { file: $link.file, line: $link.line, from: $link.requirement, to: $item.id, wanted: $link.requirement, owner: $item.id, own: $item.own } }
      - from: { from: $requirements, having: { id: $link.requirement }, with: { own: { from: $item.ownGoals, as: goal, unique: $goal, pick: "goal {{goal}}" } } }
        as: requirement
        pick:
          from: $link.goals
          pick: { record: { file: $link.file, line: $link.line, from: $requirement.id, to: "goal {{item}}", wanted: "goal {{item}}", owner: $requirement.id, own: $requirement.own } }

  storyCounts:
    from: $indexRows
    as: row
    with:
      epic: { from: $epics, where: $item.id in $row.subjects and $row.subjects.count == 1, take: first }
      said: { from: $row.columns, where: $item.title matches '^(#|no\.? of |number of )? ?stor(y|ies)( count)?$', pick: { match: $item.value, pattern: '^\d+$' }, take: first }
    where: $row.epic.stories and $row.said
  priorityCounts:
    tableRows: { from: $indexes, having: { part: requirements }, pick: $item.content }
    as: row
    with:
      priority: { match: $row.cells.first, pattern: '^(must|should|could)\b' }
      at: { numbered: $row.header, where: $item.value matches '^(count|total|数量)$', take: first }
      said: { numbered: $row.cells, having: { position: $row.at.position }, pick: { match: $item.value, pattern: '^\d+$' }, take: first }
      functional: { from: $requirements, where: $item.values.priority matches $row.priority }
      all: { from: [$requirements, $qualities], where: $item.values.priority matches $row.priority }
    # Documents that use another priority scale cannot be counted by these names.
    where: $row.priority and $row.said != null and $requirements.values.priority matches '^(must|should|could)'

checks:
  indexes:
    about: Each index must agree with its documents.
    why: A planner reads the index and an implementer the document. Where they differ, work is planned twice or not at all.
    group: tracing
    needs: [spec-begun]
    pass: "{{mappings.count|mapping}} compared"
    rules:
      mapping:
        each: { from: $mappings, where: $item.own, unique: "{{item.from}} {{item.to}}" }
        require: $item.wanted in $item.own
        severity: warn
        message: "the index maps {{item.from}} to {{item.to}}, and {{item.owner}} itself names {{item.own}}"
        fix: Correct the index or the document.
      story-count:
        each: $storyCounts
        require: $item.said == $item.epic.stories.count
        severity: warn
        message: "the index gives {{item.epic.id}} {{item.said|story|stories}}, and it has {{item.epic.stories.count}}"
        fix: Correct the count, or the stories.
      priority-count:
        each: $priorityCounts
        require: $item.said == $item.functional.count or $item.said == $item.all.count
        severity: warn
        message: "the index counts {{item.said}} with the priority {{item.priority}}, and the documents have {{item.functional.count}}"
        fix: Correct the count, or the priorities.
