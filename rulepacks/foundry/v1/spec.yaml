# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  specHeadings: [Task Summary, User Context, Acceptance Criteria, Implicit Requirements Surfaced, Out of Scope, Assumptions, Risk Notes]
  assumptionLabels: '\bneeds[\s-]+confirmation|\bsafe[\s-]+assumption'
  # A line that leads into a list, or says that there is nothing.
  noAssumption: ':$|^\W*(none|n/a)\s*($|[.:(—–-])|^\W*(there are )?no (\w+ )?assumptions?\b'

facts:
  spec: { markdown: spec.md }
  specHeadingPatterns: { from: $specHeadings, pick: '^\W*{{item}}\W*$' }
  specSections: { sections: $spec, until: $specHeadingPatterns, where: $item.level <= 3 }
  criteriaSection: { from: $specSections, having: { name: Acceptance Criteria } }
  criteria: { numbered: { items: $criteriaSection, where: $item.number != null } }
  assumptionSection: { from: $specSections, having: { name: Assumptions } }
  labelledAssumptions: { sections: $assumptionSection, where: $item.title matches $assumptionLabels }
  dueFromPlanner: { if: $fastTrack, then: "spec.md, plan.md and the execution graph", else: spec.md }

gates:
  spec-due:
    when: $spec.exists or $reached contains 'SPEC_REVIEW'
    otherwise: not due until there is a spec.md
  spec-written:
    when: $spec.exists
    otherwise: there is no spec.md
    fix: Set the role with `agency foundry role planning`, and have the planner write it.
    at: $spec

checks:
  spec:
    about: The spec must have its headings, numbered criteria and labelled assumptions.
    why: Segments and tests refer to criteria by number, so an unnumbered one is never covered. An unlabelled assumption hides a question for the user.
    group: spec
    needs: [spec-due, spec-written]
    at: $spec
    pass: "{{criteria.count|criterion|criteria}}"
    rules:
      heading-absent:
        each: $specHeadings
        require: $specSections.name contains $item
        message: spec.md has no `## {{item}}`
        fix: Add it as a heading of level 2.
      no-criteria:
        when: $criteriaSection
        require: $criteria
        at: $criteriaSection
        message: there is no numbered acceptance criterion
        fix: Write each as `1. text`, with no indent.
      misnumbered:
        each: $criteria
        require: $item.number == $item.position
        message: criterion {{item.position}} is numbered {{item.number}}
        fix: Number them from 1, with no gap.
      uncounted:
        each: { lines: $criteriaSection, where: $item.line not in $criteria.line }
        forbid: $item.raw matches ['^(\*\*|__)\d+[.)]', '^\W*AC-?\d+\W']
        message: "this looks like a criterion, but is not counted as one: {{item.text}}"
        fix: Write it as `N. text`, with a plain number.
      bullet:
        each: { items: $criteriaSection, having: { number: null } }
        forbid: $criteria
        severity: warn
        message: "a bullet does not count as a criterion, so nothing has to cover it: {{item.text}}"
        fix: Number it, or indent it under its criterion.
      unlabelled-assumption:
        each: { first: [[{ items: $assumptionSection }, { tableRows: $assumptionSection }], { entries: $assumptionSection }] }
        require:
          any:
            - $item.text matches $assumptionLabels
            - $item.text matches $noAssumption
            - $item within $labelledAssumptions
        message: "an assumption has no label: {{item.text}}"
        fix: Label it `needs confirmation` or `safe assumption`.
