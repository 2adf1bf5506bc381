# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  crossValidation:
    fromSpecialists: 2
    # How many lines away from the cited line a quote may be.
    margin: 2
    quote: |
      (?x)
      (?<![\w.-])(?<report>[\w.-]+?)(?:\.md[\s,:#(]*(?:L|lines?\s*)?
      |\s+L)(?<start>\d+)(?:\s*[-–]\s*L?(?<end>\d+))?[)\s:,—–-]*["'](?<quote>.{1,2000}?)["'](?=[^"']*$|[^"']*\.md\b)
    verdictColumn: '^\W*(verdict|result|status|outcome|match|agree|вердикт|итог|результат|статус)'
    notApplicable: '^[\W\d]*(cross-validation( table)?\W+)?(n/a|not applicable|no shared contracts?)\b'

facts:
  reports:
    files: "{{placeNames.reports}}/*.md"
    except: ["*/README.md", "*/INDEX.md", "*/.*"]
    with: { content: { markdown: $item } }

  acknowledgements:
    from: $reports
    as: report
    with:
      passages:
        - { sections: $report.content, named: 'acknowledge?ment' }
        - { labelled: $report.content, label: '(?:criteria )?(?:acknowledge?ments?|acknowledged|addressed)' }
        - { lines: $report.content, where: $item.text matches '^(addresses|acknowledges?)\b' }
      said: [$report.passages.value, $report.passages.text]
      ids: { matches: $report.said, pattern: $criterionId, pick: $item.value }

  reportIterations:
    from: $reports
    with:
      iterations: { split: $item.content, at: $iterationHeading, as: part, pick: $part.label }
      start: { min: $item.iterations }

  crossSections:
    from: $handoffHeadings
    where: $item.number == '4a' or $item.name matches '^cross[- ]?val'
  crossSection: $crossSections.first
  crossNotApplicable:
    lines: { first: [$crossSections, $everySection.reports] }
    where:
      - $item.text matches $crossValidation.notApplicable
      - $crossSection or $item.text matches 'overlap|shared|contract|cross'
  crossRows:
    tableRows: { first: [$crossSections, $everySection.reports] }
    as: row
    with:
      quotes:
        matches: $row.cells
        pattern: $crossValidation.quote
        as: cited
        with:
          file: $row.file
          line: $row.line
          source: { from: $reports, having: { stem: $cited.report }, take: first }
          around: { excerpt: $cited.source.content, start: $cited.start, end: $cited.end, margin: $crossValidation.margin }
      sides: { from: $row.quotes.report, unique: $item }
      verdictColumn: { numbered: $row.header, where: $item.value matches $crossValidation.verdictColumn, take: last }
      verdict:
        answer: { if: $row.verdictColumn, then: { numbered: $row.cells, having: { position: $row.verdictColumn.position }, pick: $item.value }, else: $row.cells.last }
        vocabulary: $agreementVerdicts
        doubts: $doubtWords
        hedges: $allAgreementHedges
      diverges: { test: '$row.verdict.bad or $row.cells matches "^\W*(diverge[sd]?|mismatch)\b"' }
    where: ($crossSection or $row.header matches 'claim|contract') and $row not within $crossNotApplicable

gates:
  reports-written:
    when: $reports
    otherwise: no specialist has reported yet
  several-specialists:
    when: $reports.count >= $crossValidation.fromSpecialists or $crossRows
    otherwise: not needed with {{reports.count|specialist}}

checks:
  specialist-criteria-ack:
    about: Each specialist must say which criteria the work addresses.
    why: A specialist who names no criterion may have solved another problem.
    group: specialists
    needs: [reports-written]
    pass: "{{reports.count|report}} with an acknowledgement"
    rules:
      absent:
        each: $acknowledgements
        require: $item.ids overlaps $criteria.position or $item.said mentions $criteria.text
        warnWhen: $tier.acknowledgement == 'recommended'
        at: { first: [$item.passages, $item.content] }
        message: "{{item.stem}} does not say which criteria it addresses"
        fix: Have the specialist add `### Criteria acknowledgement` with `- Addresses crit-N`.

  executor-iteration-structure:
    about: A specialist's report must have a separate section for each iteration.
    why: A report that is overwritten loses what was tried in the earlier rounds.
    group: specialists
    needs: [reworked, reports-written]
    pass: "{{reports.count|report}} with iteration headings"
    rules:
      no-heading:
        each: $reportIterations
        require: $item.iterations
        at: $item.content
        message: "{{item.stem}} has no iteration heading"
        fix: Put the earlier text under `## Iteration 1`, and append a heading for each later round.
      starts-late:
        each: $reportIterations
        forbid: $item.start > 1
        severity: warn
        at: $item.content
        message: "{{item.stem}} starts at iteration {{item.start}}: the specialist is new, or the report was overwritten"
        fix: If it was overwritten, restore the earlier iterations.

  cross-val-quotes:
    about: Specialists who share a contract must agree on it, as quotes from their reports show.
    why: Two parts can each be right and still not fit, and a paraphrase hides the mismatch.
    group: specialists
    needs: [due, several-specialists, handoff-written]
    at: { first: [$crossSection, $section.reports, $handoff] }
    pass: "{{crossRows.count|shared contract}}, {{crossRows.quotes.count|quote}} verified"
    rules:
      absent:
        require: $crossRows or $crossNotApplicable
        message: "{{reports.count}} specialists worked on this, and §4a has neither a table nor an explicit N/A"
        fix: Add the cross-validation table, or write `N/A — no specialists overlap on shared contracts` under `### 4a.`
      unquoted:
        each: $crossRows
        require: $item.sides.count >= 2
        message: '"{{item.cells.first}}" does not quote two specialists'
        fix: 'Give each side as `report.md L12: "the exact words"`.'
      unknown-report:
        each: $crossRows.quotes
        require: $item.source
        message: there is no report {{item.report}}.md
        fix: Cite a file of executor-reports/.
      misquoted:
        each: $crossRows.quotes
        when: $item.source
        require: $item.around mentions $item.quote
        message: '{{item.report}}.md does not say "{{item.quote}}" within {{crossValidation.margin}} lines of line {{item.start}}'
        fix: Copy the words and their line number from the report.
      diverges:
        each: $crossRows
        forbid: $item.diverges
        message: the specialists disagree on "{{item.cells.first}}"
        fix: Dispatch the one who is wrong again, and hand off when the claims match.
      unclear:
        each: { from: $crossRows, where: not $item.diverges }
        require: $item.verdict.good
        message: 'the verdict on "{{item.cells.first}}" is not understood: "{{item.verdict.text}}"'
        fix: "End the row with one plain verdict: {{item.verdict.understood}}."
