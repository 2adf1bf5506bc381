# yaml-language-server: $schema=../../../schemas/pack.json
# Requirements and scenarios, read as OpenSpec's own parser reads them.
tables:
  marks:
    section: '^##\s+(.+)'
    deltaSection: '^(added|modified|removed|renamed) requirements$'
    deltaHeading: '^##\s+(ADDED|MODIFIED|REMOVED|RENAMED)\s+Requirements\s*$'
    requirement: '^###\s*Requirement:\s*(.+?)(?:[ \t]+#+)?\s*$'
    requirementEnd: ['^###\s*Requirement:\s*\S', '^##\s']
    listedRequirement: '^\s*[-*+]\s*`?###\s*Requirement:\s*(.+?)(?:[ \t]+#+)?`?\s*$'
    renamedFrom: '^\s*[-*+]?\s*FROM:\s*`?###\s*Requirement:\s*(.+?)(?:[ \t]+#+)?`?\s*$'
    renamedTo: '^\s*[-*+]?\s*TO:\s*`?###\s*Requirement:\s*(.+?)(?:[ \t]+#+)?`?\s*$'
    scenario: '^####\s+(?:Scenario:\s*)?(.*?)(?:[ \t]+#+)?\s*$'
    heading: '^#{1,6}\s+(.+)'
    # Such lines are left out of a requirement's statement, unless it has no other text.
    metadata: '(^|\n)[ \t]*\*\*[^*\n]+\*\*:.*'
    keyword: '\b(SHALL|MUST)\b'

facts:
  # The delta specs of every open change, since two of them may alter one requirement.
  deltaFiles:
    from: { files: "openspec/changes/**/*spec.md", except: "openspec/changes/archive/**", where: $item.file not matches '/\.' }
    with:
      home: { match: $item.file, pattern: '^openspec/changes/[^/]+' }
      capability: { match: $item.file, pattern: '^openspec/changes/[^/]+/specs/(.+)/spec\.md$', matchCase: true }
    where: $item.capability
  deltaSections:
    from: $deltaFiles
    as: delta
    pick:
      blocks: $delta
      at: $marks.section
      until: '^##\s+\S'
      with: { kind: { lowerCase: { match: $item.value, pattern: $marks.deltaSection } }, home: $delta.home, capability: $delta.capability }
      where: $item.kind

  # `name` is the requirement that the operation applies to, and `to` its new name.
  operations:
    from: $deltaSections
    as: section
    pick:
      from:
        - if: $section.kind == 'renamed'
          then:
            blocks: $section
            at: $marks.renamedFrom
            until: $marks.renamedFrom
            matchCase: true
            with: { to: { blocks: $item, at: $marks.renamedTo, matchCase: true, take: first } }
          else: { blocks: $section, at: $marks.requirement, until: $marks.requirementEnd, with: { to: null } }
        - if: $section.kind == 'removed'
          then: { blocks: $section, at: $marks.listedRequirement, matchCase: true, with: { to: null } }
      with: { name: $item.value, kind: $section.kind, home: $section.home, capability: $section.capability }

  ownDeltas: { from: $deltaFiles, having: { home: $folder.path } }
  ownSections: { from: $deltaSections, having: { home: $folder.path } }
  ownOperations: { from: $operations, having: { home: $folder.path }, where: $item.kind != 'renamed' or $item.to }
  renames: { from: $ownOperations, having: { kind: renamed } }
  writtenOperations: { from: $ownOperations, where: "$item.kind in ['added', 'modified']" }

  # The main spec of each capability that the change alters.
  targets:
    from: $ownDeltas
    as: delta
    with:
      main: { projectFile: "openspec/specs/{{delta.capability}}/spec.md" }
      section: { if: $delta.main.exists, then: { blocks: $delta.main, at: '^##\s+Requirements\s*$', until: '^##\s', take: first } }
      requirements: { blocks: [$delta.section], at: $marks.requirement, until: $marks.requirementEnd }
      deltaHeadings: { if: $delta.main.exists, then: { blocks: $delta.main, at: $marks.deltaHeading } }
  # Each operation, with the main spec's requirement of that name: exact, ignoring case, and before a rename.
  placedOperations:
    from: $ownOperations
    as: operation
    with:
      target: { from: $targets, having: { file: $operation.file }, take: first }
      alike: { from: $operation.target.requirements, having: { value: $operation.name }, take: last }
      same: { from: $operation.target.requirements, having: { value: $operation.name }, where: $item.value === $operation.name, take: last }
      rename: { from: $renames, having: { file: $operation.file }, where: $item.to.value === $operation.name, take: last }
      renamed: { if: $operation.rename, then: { from: $operation.target.requirements, where: $item.value === $operation.rename.name, take: last } }
      current: { first: [$operation.same, $operation.renamed] }

  mainSpecs:
    from: { if: not $isChange, then: { files: "**", where: $item.name === 'spec.md' and $item.path not matches '(^|/)\.' }, else: [] }
    as: spec
    with:
      purpose: { blocks: $spec, at: '^#{1,6}\s+Purpose\s*$', take: first }
      anySection: { blocks: $spec, at: '^#{1,6}\s+Requirements\s*$', take: first }
      section: { blocks: $spec, at: '^##\s+Requirements\s*$', until: '^##\s', take: first }
      requirements: { blocks: [$spec.section], at: $marks.requirement, until: $marks.requirementEnd }

  statements:
    from: { if: $isChange, then: $writtenOperations, else: $mainSpecs.requirements }
    with:
      statement: { first: [{ replace: $item.lead, pattern: $marks.metadata }, $item.lead] }
      keyword: { match: $item.statement, pattern: $marks.keyword, matchCase: true }
  # In a main spec, each heading among the requirements counts as a requirement, and each heading under it as a scenario.
  withScenarios:
    if: $isChange
    then: { from: $writtenOperations, with: { steps: { blocks: $item, at: $marks.scenario, until: '^#{1,4}\s', as: scenario, where: $scenario.raw } } }
    else: { blocks: $mainSpecs.anySection, at: $marks.heading, with: { steps: { blocks: $item, at: $marks.heading, as: scenario, where: $scenario.raw } } }

checks:
  requirements:
    about: Each requirement must use SHALL or MUST, and have a scenario.
    why: A requirement with no scenario cannot be tested, and one with no keyword is not binding.
    pass: "{{statements.count|requirement}}"
    rules:
      no-keyword:
        each: $statements
        require: $item.keyword
        message: the text of "{{item.value}}" has no SHALL or MUST
        fix: Write SHALL or MUST in capitals, in the text right under the heading.
      no-scenario:
        each: $withScenarios
        require: $item.steps
        message: '"{{item.value}}" has no scenario with steps'
        fix: "Add `#### Scenario: NAME` under it, with a WHEN and a THEN."
