# yaml-language-server: $schema=../../../schemas/pack.json
# The handoff's account of each criterion.
tables:
  traceWords:
    # The ids that open a line, or a cell that holds nothing but numbers.
    leadingIds: '^\W*((?:crit(?:erion|eria)?[\s_#–-]*\d+(?:\s*(?:[,&+/]|and)\s*(?:\d+\b(?=\s*[,:&]))?)*\W{0,3})+)'
    numberCell: '^[#\s]*(?:A?C-?)?\d+\.?(\s*[,&+]\s*(?:A?C-?)?\d+)*$'
    laterIds: 'crit-(?<=[✅⚠❌].{0,300}[;,·]\s*crit-)(\d+)(?=.{0,300}[✅⚠❌])'
    statusColumn: 'status|статус|^met\b'
    checkedColumn: 'verified|tested|checked|провер'
    # A summary such as "Unmet: none".
    noneOfThem: '[:—–-]\s*(none|0|нет)\W*$'
    statusCell: '^([✅⚠❌✗✘]|🔴|:x:|(fail(ed)?|unmet|not (met|done))\W*$)'
    unmet: |
      (?x)
      (?<!(was|было?) )([❌✗✘]|🔴|:x:)(?!\s*(→|->)\s*✅)  # a cross, unless it is of the past
      |^[^\w✅⚠]*(fail(ed|s)?|unmet|not (met|done)|no)\b(?=\s*($|[(:,.—–-]))  # a line that opens with a failure
      |\s[—–:-]\s*(FAIL(ED)?|unmet|not met)\W*$  # or ends with one
  # A sentence that says of a criterion that it is not met now.
  unmetClaim: |
    (?x)
    (?:\bcrit(?:erion)?[ -]?|критерий )(\d+)[\s:|—–]*
    (?:is |remains )?(?:still |now |пока |ещ[её] )?
    (?:not (?:actually |really |yet )?(?:met|done|implemented|finished)|unmet|broken|❌|не (?:выполнен|сделан|реализован))
  # The state of the whole handoff.
  readinessLabels: ['(?:overall |handoff )?status', статус]
  unreadyWords: '^\W*(blocked|not ready|incomplete|unfinished|in progress|wip|draft|do not merge|не готово|заблокировано|в работе)'

facts:
  # At the smallest tier the trace is in §2.
  traceSection: { first: [$section.trace, $section.deliverables] }
  traceSections: [$everySection.deliverables, $everySection.trace]
  traceHeadings:
    sections: $traceSections
    where: $item.title matches $traceWords.leadingIds
    with: { text: "{{item.title}} {{item.text}}", number: null }

  traceLines:
    from: [{ entries: $traceSections, unwrap: true }, { items: $traceSections, nested: true }, $traceHeadings]
    unique: $item.line
  # The rows, lines and headings of the trace, each with the criteria that it is about.
  traceCandidates:
    from: $traceLines
    as: entry
    with:
      besideTrace: { test: $section.trace and $entry not within $everySection.trace }
      leadingIds: { match: $entry.text, pattern: $traceWords.leadingIds }
      head: { first: [{ from: $entry.cells.first, where: $item matches $traceWords.numberCell }, $entry.leadingIds] }
      ids:
        first:
          - - { matches: $entry.head, pattern: '\d+', pick: $item.value }
            - { if: $entry.head, then: { matches: $entry, pattern: $traceWords.laterIds, pick: $item.value } }
          - { if: $section.trace, then: [$entry.number] }
          - { matches: $entry, pattern: $criterionId, pick: $item.value }
          - { from: $criteria, where: $entry.text mentions $item.text, pick: $item.position }
      # An introductory line has no status of its own; the lines under it do.
      leadsIn: { if: not $entry.head, then: { matches: $entry, pattern: $traceWords.leadingIds } }
    where: not $entry.leadsIn and (not $entry.besideTrace or $entry.leadingIds)

  # Where each entry has its status: in a column, in a marked cell, or anywhere in its text.
  traceStatuses:
    from: $traceCandidates
    as: entry
    with:
      about: { from: $entry.ids, as: id, pick: { from: $criteria, having: { position: $id }, pick: $item.text } }
      statusColumns: { numbered: $entry.header, where: $item.value matches $traceWords.statusColumn }
      statusColumn: { first: [{ from: $entry.statusColumns, having: { value: status }, take: first }, $entry.statusColumns.last] }
      markedCells: { from: $entry.cells, where: $item matches $traceWords.statusCell }
      ownCell: { numbered: $entry.cells, having: { position: $entry.statusColumn.position }, pick: $item.value }
      status: { first: [$entry.ownCell, $entry.markedCells, $entry.text] }
  # What that status says, and what contradicts it.
  traceAnswers:
    from: $traceStatuses
    as: entry
    with:
      answer:
        if: $entry.statusColumn
        then:
          answer:
            - $entry.ownCell
            - numbered: $entry.cells
              where: $item.position > $entry.statusColumn.position and $item.value in $entry.markedCells
              pick: $item.value
          vocabulary: $criterionStatuses
          doubts: $doubtWords
          hedges: $hedgeWords
          about: $entry.about
        else: { answer: [$entry.title, $entry], in: line, vocabulary: $criterionStatuses, doubts: $doubtWords, hedges: $hedgeWords, about: $entry.about }
      # A later cell that says the opposite, such as the evidence. A bare "no" may answer another question.
      laterCells: { numbered: $entry.cells, where: $entry.statusColumn and $item.position > $entry.statusColumn.position }
      contrary:
        from: $entry.laterCells
        as: cell
        with:
          said: { answer: $cell.value, in: line, vocabulary: $criterionStatuses, about: $entry.about }
          column: { numbered: $entry.header, having: { position: $cell.position }, pick: $item.value }
        where:
          - $cell.said.meaning in ['unmet', 'open'] and $cell.value not mentions $gapMark
          - $cell.value not matches '^\W*(no|нет)\W*$' or $cell.column matches $traceWords.checkedColumn
        take: first
  traceEntries:
    from: $traceAnswers
    as: entry
    with:
      # An unfilled placeholder is reported by handoff-sections.
      isGap: { test: $entry.status mentions $gapMark }
      unmet: { test: not $entry.isGap and ($entry.answer.bad or $entry.contrary or $entry.status matches $traceWords.unmet) }
      unclear: { test: $entry.answer.unclear and not $entry.unmet and not $entry.isGap and ($entry.statusColumn or not $entry.answer.silent) }
    # If there is a separate trace section, §2 can only mark a criterion as unmet.
    where: not $entry.besideTrace or $entry.unmet

  # Searches the whole handoff except its log summaries, which may describe earlier iterations.
  unmetClaims:
    matches: $handoff
    unwrap: true
    pattern: $unmetClaim
    where: $item not within $everySection.validation and $item not within $deltaLines and $item not within $judgedEntries
  judgedEntries: { from: $traceEntries, where: $item.answer.good or $item.unmet }
  unreadyStates:
    labelled: $handoff
    label: $readinessLabels
    where: $item.value matches $unreadyWords and $item not within $everySection.validation and $item not within $everySection.deferrals

  entriesByCriterion: { from: $traceEntries, as: entry, pick: { from: $entry.ids, unique: $item, pick: { record: { id: $item, entry: $entry } } } }
  tracedCriteria:
    from: $criteria
    as: criterion
    with:
      entries: { from: $entriesByCriterion, having: { id: $criterion.position }, pick: $item.entry }
      unmet: [{ from: $criterion.entries, where: $item.unmet }, { from: $unmetClaims, having: { value: $criterion.position } }]
      partly: { from: $criterion.entries, where: $item.answer.meaning == 'partly' }
      unclear: { from: $criterion.entries, where: $item.unclear }
      marked: { from: $criterion.entries, where: $item.answer.good or $item.unmet or $item.unclear or $item.isGap }
      deferred: { test: $criterion.position in $backedDeferrals.criteria.position }

  existingPaths: { from: $handoffPaths, where: $item.exists }
  unmarkedCriteria:
    from: { from: $tracedCriteria, where: $item.entries and not $item.marked and not $item.deferred }
    as: criterion
    with:
      outsideTables: { from: $criterion.entries, where: not $item.cells }
      evidence: { from: $existingPaths, where: $item within $criterion.outsideTables, take: first }
    where: $criterion.position <= $doneWhen.count

  entriesOfCriteria: $tracedCriteria.entries
  # Lines that are marked unmet and belong to no criterion.
  strayUnmet:
    from:
      from: $traceEntries
      where:
        - any: [$item.answer.bad and not $item.isGap, $item.head and ($item.unmet or $item.unclear)]
        - $item not within $entriesOfCriteria
        - $item.text not matches $traceWords.noneOfThem
    with: { excused: { wordShare: [$backedDeferrals.subject, $deferralGrounds.subject], in: $item.text } }

checks:
  criteria-trace:
    about: The handoff must account for every criterion.
    why: A criterion with no plain status is easily assumed to be met.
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
        when: $item.position <= $doneWhen.count
        require: $item.entries
        at: { first: [$traceSection, $handoff] }
        message: "crit-{{item.position}} is missing from the criteria trace: {{item.text}}"
        fix: Add it to the criteria trace, with its status and evidence.
      unmet:
        each: { from: $tracedCriteria, where: $item.unmet, with: { hint: { from: $unclearWaivers, as: waiver, where: $waiver.criteria contains $item.position, pick: $waiver.hint, take: last } } }
        require: $item.deferred
        at: $item.unmet
        message: "crit-{{item.position}} is marked unmet, and has no deferral backed by the out-of-scope list or scope-sync.md: {{item.text}}"
        fix: Meet it, or defer it in §11, backed by the out-of-scope list or scope-sync.md. {{item.hint}}
      unclear:
        each: { from: $tracedCriteria, where: $item.unclear }
        require: $item.deferred
        at: $item.unclear
        message: 'the status of crit-{{item.position}} is not understood: "{{item.unclear.first.answer.text}}"'
        fix: "Move any description to the evidence, and give one plain status: {{item.unclear.first.answer.understood}}."
      partly:
        each: { from: $tracedCriteria, where: $item.partly }
        require: $item.deferred
        severity: warn
        at: $item.partly
        message: 'crit-{{item.position}} is met only in part: "{{item.partly.first.answer.text}}"'
        fix: Finish it, or have the user waive the rest.
      not-ready:
        each: $unreadyStates
        forbid: $item
        message: 'the handoff gives its own status as "{{item.value}}"'
        fix: Hand off when the work is ready, or take the blocker to the director.
      no-status:
        each: $unmarkedCriteria
        forbid: $item.entries
        warnWhen: $item.evidence
        at: $item.entries
        message: 'crit-{{item.position}} has no status that is understood: "{{item.entries.first.text}}"'
        fix: "Give it a status, separate from the other text: {{item.entries.first.answer.understood}}."
      stray-unmet:
        each: $strayUnmet
        require: $item.excused >= $sameSubject
        message: 'this line is not marked met, and matches no criterion: "{{item.text}}"'
        fix: Meet it, or give it the number of its criterion and defer that in §11.
