# yaml-language-server: $schema=../../../schemas/pack.json
facts:
  settings: { dataFile: .openspec.yaml }
  settingsText: { textFile: .openspec.yaml }
  mentionsSkipping: { test: $settingsText.text matches 'skip_specs\W*:\s*(?!\s|false)' }
  knownSchemas: [spec-driven, { children: { projectFile: openspec/schemas }, pick: $item.name }]
  skipsSpecs:
    test:
      - $mentionsSkipping
      - $settings.data.skip_specs == true and $settings.data.schema in $knownSchemas
      - not $settings.data.created or $settings.data.created matches '^\d{4}-\d\d-\d\d$'
  specFiles: { files: "specs/**", where: $item.path not matches '/\.' }
  unreadDeltas:
    from: $specFiles
    with: { sections: { if: $item.name !== 'spec.md' and $item.name matches '\.md$', then: { blocks: $item, at: '^##\s+(added|modified|removed|renamed) requirements\s*$' } } }
    where: $item.path == 'specs/spec.md' or $item.sections

  # Operations that conflict with an earlier one in the same file, which is their `rival`.
  clashes:
    from: $ownOperations
    as: later
    with:
      rival:
        from: [{ from: $ownOperations, having: { name: $later.name } }, $renames]
        having: { file: $later.file }
        where:
          any:
            - $item.line < $later.line and $item.name === $later.name and ($item.kind == $later.kind or ($item.kind != 'renamed' and $later.kind != 'renamed'))
            - $item.line < $later.line and $item.to and $item.to.value === $later.to.value
            - $item.to and $later.kind == 'modified' and $item.name === $later.name
            - $item.to and $later.kind == 'added' and $item.to.value === $later.name
            - $item.to and $later.kind == 'removed' and $item.name == $later.name
        take: first
    where: $later.rival
  halfRenames:
    - { from: $operations, having: { home: $folder.path, kind: renamed }, where: not $item.to }
    - { blocks: { from: $ownSections, having: { kind: renamed } }, at: $marks.renamedTo, matchCase: true, where: $item not within $renames.to }

  modifications:
    from: { from: $placedOperations, having: { kind: modified }, where: $item.current }
    as: operation
    with:
      before: { blocks: $operation.current, at: $marks.scenario, until: '^' }
      after: { blocks: $operation, at: $marks.scenario, until: '^' }
      dropped:
        from: $operation.before
        as: old
        with:
          had: { from: $operation.before, having: { value: $old.value }, where: $item.value === $old.value and $item.line <= $old.line }
          has: { from: $operation.after, having: { value: $old.value }, where: $item.value === $old.value }
        where: $old.has.count < $old.had.count
        pick: '"{{old.value}}"'

  alterations: { from: $operations, with: { subject: "{{item.capability}}: {{item.name}}" } }
  contested:
    from: $ownOperations
    as: own
    with: { others: { from: $alterations, having: { subject: "{{own.capability}}: {{own.name}}" }, where: $item.home != $own.home, unique: $item.home, pick: { match: $item.home, pattern: '[^/]+$' } } }

  projectSettings: { textFile: { projectFile: openspec/config.yaml } }
  schemaName: { first: [{ match: [$settingsText.text, $projectSettings.text], pattern: '(?:^|\n)schema: *["'']?([\w-]+)' }, spec-driven] }
  ownSchema: { projectFile: openspec/schemas/spec-driven }
  numberedTasks:
    blocks: { if: $schemaName == 'spec-driven' and not $ownSchema.exists, then: $taskFile, else: [] }
    at: '^ {0,3}##[ \t]+0*(\d+)\.([ \t]|$)'
    until: '^ {0,3}##([ \t]|$)'
    as: group
    pick:
      blocks: $group
      at: '^\s*(?:[-*+]|\d+[.)])\s*\[\s*[^\]\s]?\s*\]\s*(\d+(?:\.\d+)+[a-z]*)(?:\s|$)'
      with: { id: $item.value, group: $group.value, ownGroup: { match: $item.value, pattern: '^\d+' } }

checks:
  deltas:
    about: The change must describe its spec changes in a form that OpenSpec reads.
    why: What OpenSpec does not read is silently left out of the specs when the change is archived.
    needs: [is-change]
    pass: "{{ownOperations.count|operation}} in {{ownDeltas.count|spec}}"
    rules:
      none:
        require: $ownDeltas or $unreadDeltas or $skipsSpecs
        message: the change has no delta spec
        fix: "Write specs/CAPABILITY/spec.md. If no behaviour changes, set `skip_specs: true` in .openspec.yaml."
      empty:
        each: $ownDeltas
        require: $item.file in $ownOperations.file
        message: "{{item.capability}}/spec.md does not add, modify, remove or rename any requirement"
        fix: "Put each `### Requirement: NAME` under `## ADDED Requirements`, or under MODIFIED, REMOVED or RENAMED."
      unread:
        each: $unreadDeltas
        forbid: $item.file
        message: OpenSpec does not read {{item.path}}
        fix: Move it to specs/CAPABILITY/spec.md.
      skipping:
        when: $mentionsSkipping
        require: $skipsSpecs and not $specFiles
        at: $settingsText
        message: skip_specs is set, but the change has spec files or .openspec.yaml is not valid
        fix: Remove it, or delete specs/ and give the file a known `schema`.
      misplaced:
        each: { blocks: $ownDeltas, at: $marks.requirement, until: '^' }
        require: $item within $ownSections
        message: '"{{item.value}}" is not under an ADDED, MODIFIED, REMOVED or RENAMED heading'
        fix: Move it under the right heading.
      clash:
        each: $clashes
        forbid: $item.rival
        message: '"{{item.name}}" is {{item.kind}} here, and also {{item.rival.kind}} in line {{item.rival.line}}'
        fix: Keep one of the two. After a rename, modify it under its new name.
      half-rename:
        each: $halfRenames
        forbid: $item.text
        message: "this rename is missing its FROM or TO line: {{item.text}}"
        fix: Follow each `FROM:` line with its `TO:` line.
      dropped-scenario:
        each: $modifications
        forbid: $item.dropped
        message: '"{{item.name}}" is modified, but omits these scenarios of the main spec: {{item.dropped}}'
        fix: Copy them in. A modified requirement replaces the whole of the old one.

  tasks:
    about: Tasks must be checkboxes, numbered by group.
    why: OpenSpec counts only checkboxes, and agents refer to a task by its number.
    needs: [is-change]
    pass: "{{tasks.count|task}}, {{openTasks.count}} open"
    rules:
      no-checkbox:
        each: { blocks: { if: not $tasks, then: $taskFile, else: [] }, at: '^ {0,3}([-*+]|\d+[.)])\s+\S', take: first }
        forbid: $item.text
        message: the list has no checkbox, so OpenSpec counts no task
        fix: Write each as `- [ ] 1.1 WHAT`.
      other-group:
        each: $numberedTasks
        require: $item.ownGroup == $item.group
        message: task {{item.id}} is listed in group {{item.group}}, which does not match its number
        fix: Move it, or give it that group's number.
      repeated:
        each: { from: $numberedTasks, as: task, with: { twin: { from: $numberedTasks, having: { id: $task.id }, where: $item.line < $task.line and $item.id === $task.id } } }
        forbid: $item.twin
        message: two tasks have the number {{item.id}}
        fix: Renumber one.

  archivable:
    about: The change must be archivable as it is.
    why: The validator passes changes that the archive then refuses, or that undo each other.
    needs: [is-change]
    pass: each operation fits its main spec
    rules:
      no-proposal:
        require: $proposal.text
        severity: warn
        message: the change has no proposal.md
        fix: Say why it is made, and what it changes.
      broken-target:
        each: $targets
        forbid: $item.deltaHeadings
        severity: warn
        message: 'the archive would fail: the main spec of {{item.capability}} has the heading "{{item.deltaHeadings.first.text}}"'
        fix: Fix that spec first. Its requirements belong under `## Requirements`.
      not-found:
        each: { from: $placedOperations, with: { done: { if: $item.to, then: { from: $item.target.requirements, as: other, where: $other.value === $item.to.value } } } }
        when: $item.kind == 'modified' or $item.kind == 'renamed' or ($item.kind == 'removed' and $item.alike)
        require: $item.current or $item.done or ($item.kind == 'renamed' and $item.rename)
        severity: warn
        message: 'the archive would fail: {{item.capability}} has no requirement "{{item.name}}" to be {{item.kind}}'
        fix: Spell it as the main spec does, in the same letter case. If it is new, move it under ADDED.
      taken:
        each:
          - { from: $placedOperations, having: { kind: added }, where: $item.alike and $item.raw !== $item.same.raw }
          - { from: $placedOperations, as: operation, with: { name: $operation.to.value }, where: $operation.to and $operation.same and $operation.name in $operation.target.requirements.value and $operation.name != $operation.value }
        forbid: $item.name not in $renames.name
        severity: warn
        message: 'the archive would fail: {{item.capability}} already has a requirement "{{item.name}}"'
        fix: Move it under MODIFIED, or give it another name.
      contested:
        each: $contested
        forbid: $item.others
        severity: warn
        message: '"{{item.name}}" of {{item.capability}} is also altered by {{item.others}}'
        fix: Archive one first, and bring the other up to date.
