# yaml-language-server: $schema=../../../schemas/pack.json
# The handoff's account of each criterion.
tables:
  traceWords:
    # The ids that open a line, or a cell that holds nothing but numbers.
    leadingIds: '^\W*((?:crit(?:erion|eria)?[\s_#–-]*\d+(?:\s*(?:[,&+/]|and)\s*(?:\d+\b(?=\s*[,:&]))?)*\W{0,3})+)'
    numberCell: '^[#\s]*(?:A?C-?)?\d+\.?(\s*[,&+]\s*(?:A?C-?)?\d+)*$'
    laterIds: '(?<=[✅⚠❌].*[;,·]\s*)crit-(\d+)(?=.*[✅⚠❌])'
    statusCell: '^([✅⚠❌✗✘]|🔴|:x:|(fail(ed)?|unmet|not (met|done))\W*$)'
    unmet: '(?<!(was|было?) )([❌✗✘]|🔴|:x:)(?!\s*(→|->)\s*✅)|^[^\w✅⚠]*(fail(ed|s)?|unmet|not (met|done)|no)\b(?=\s*($|[(:,.—–-]))|\s[—–:-]\s*(FAIL(ED)?|unmet|not met)\W*$|^[^✅]*\s—\s*not (yet )?(done|met)\b[^✅]*$'

facts:
  # At the lightest tier the trace stands in §2.
  traceSection: { first: [$section.trace, $section.deliverables] }
  traceHeadings:
    sections: $traceSection
    where: { fact: item.title, operator: matches, value: $traceWords.leadingIds }
    with: { text: "{{item.title}} {{item.text}}", number: null }
  traceEntries:
    from: { from: [{ entries: $traceSection }, { items: $traceSection, nested: true }, $traceHeadings], unique: $item.line }
    as: entry
    with:
      head:
        first:
          - { from: $entry.cells.first, where: { fact: item, operator: matches, value: $traceWords.numberCell } }
          - { match: $entry.text, pattern: $traceWords.leadingIds }
      ids:
        first:
          - - { matches: $entry.head, pattern: '\d+', pick: $item.value }
            - { if: $entry.head, then: { matches: $entry, pattern: $traceWords.laterIds, pick: $item.value } }
          - { if: $section.trace, then: [$entry.number] }
          - { matches: $entry, pattern: $criterionId, pick: $item.value }
          - { from: $criteria, where: { fact: entry.text, operator: mentions, value: $item.text }, pick: $item.position }
      statusColumn: { numbered: $entry.header, where: { fact: item.value, operator: matches, value: 'status|статус|^met\b' }, take: first }
      status:
        first:
          - { numbered: $entry.cells, having: { position: $entry.statusColumn.position }, pick: $item.value }
          - { from: $entry.cells, where: { fact: item, operator: matches, value: $traceWords.statusCell } }
          - $entry.text
      unmet: { test: { fact: entry.status, operator: matches, value: $traceWords.unmet } }

  tracedCriteria:
    from: $criteria
    as: criterion
    with:
      entries: { from: $traceEntries, where: { fact: item.ids, operator: contains, value: $criterion.position } }
      unmet: { from: $criterion.entries, where: $item.unmet }

checks:
  criteria-trace:
    about: The handoff accounts for every criterion.
    group: handoff
    needs: [due, handoff-written]
    at: { first: [$traceSection, $handoff] }
    pass: "{{doneWhen.count|criterion|criteria}} traced"
    rules:
      no-criteria:
        require: $doneWhen
        at: $criteriaFile
        message: criteria.md has no item under "Done when"
        fix: List the observable conditions under `## Done when`.
      untraced:
        each: $tracedCriteria
        when: { fact: item.position, operator: lessThanInclusive, value: $doneWhen.count }
        require: $item.entries
        at: { first: [$traceSection, $handoff] }
        message: "crit-{{item.position}} has no row or line: {{item.text}}"
        fix: Add it to the criteria trace, with its status and evidence.
      unmet:
        each: $tracedCriteria
        when: $item.unmet
        require: { fact: item.position, operator: in, value: $backedDeferrals.criteria.position }
        at: $item.unmet
        message: "crit-{{item.position}} is marked unmet and is not deferred: {{item.text}}"
        fix: Meet it, or defer it in §11 with the backing of the out-of-scope list or scope-sync.md.
