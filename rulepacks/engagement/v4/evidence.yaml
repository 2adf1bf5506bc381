# yaml-language-server: $schema=../../../schemas/pack.json
# Whether the evidence that the handoff cites exists, and how well each criterion is verified.
tables:
  evidenceWords:
    column: 'evidence|proof|доказ|подтвер'
    # The text in a line of the trace other than the criterion and its evidence.
    status: '\bcrit(?:erion)?[\s_#–-]*\d+|\b(met|done|pass(ed)?|ok|yes|verified|complete|evidence|proof)\b|\[x\]|выполнено?|готово'
    placeholder: |
      (?x)
      (^|[✅✔✓]|\bevidence:)[^\wа-яё<{]*(evidence\W+)?
      (tbd|tbc|todo|n/?a|none|pending|later|xxx|placeholder|evidence|link|path|to (follow|be added)|see (above|below|code)|нет|позже
      |\[(add|insert|todo|tbd|evidence)[^\]]*\](?!\()|(add|insert)\s[\w\s]*here|<[^<>]*>|\{[^{}]*\}|path/to/\S*)[^\wа-яё]*$
    # Binary files, which cannot be searched for a quotation.
    opaque: '\.(png|jpe?g|webp|gif|avif|pdf|mp4|webm|zip|fig|docx|xlsx|pptx)$'
    testsPass: |
      (?x)
      (?<!\b(not|no|if|until|when|once)\b[\w\s]{0,20})\b(tests?|specs?|suite)\s(all\s|are\s|is\s|now\s|still\s)*(pass(es|ed|ing)?|green)\b
      |\b\d+(/\d+)?\s(tests\s)?pass(ed|ing)\b|тесты\s(все\s)?(проходят|прошли|зел[её]ные)
  stubSigns:
    - '(?<!\S)(//|#|/\*|\*|--|<!--) *(TODO|FIXME|XXX)\b.*'
    - '\b(todo|unimplemented)!\(|\braise NotImplementedError\W+\w|\b(throw|panic)\b.*\b(not (yet )?implemented|NotImplementedException|todo)\b'

published:
  gradedCriteria: Each criterion with its `grade`, which is proven, cited, claimed, failing, deferred or open.

facts:
  wrongDetails:
    citedDetails: { from: $existingPaths, where: $item.resolved not matches $evidenceWords.opaque }
    # Quotations from the reports are checked by cross-val-quotes.
    where: not $item.found and ($item.kind == 'line' or $item.resolved not in $reports.file or $item not within $everySection.reports)

  metEntries:
    from: { from: $traceEntries, where: $item.answer.good and $item.ids and not $item.unmet and not $item.isGap }
    as: entry
    with:
      column: { numbered: $entry.header, where: $item.value matches $evidenceWords.column and $item.position != $entry.statusColumn.position, take: first }
      evidence: { if: $entry.column, then: { numbered: $entry.cells, having: { position: $entry.column.position }, pick: $item.value, take: first }, else: $entry.text }
      ownWords: { replace: $entry.evidence, pattern: [$evidenceWords.status, '^[\W\d]+\|'] }
      restated: { wordShare: $entry.ownWords, in: $entry.about }
      paths: { from: $existingPaths, where: $item within $entry }
      hasEvidence:
        test:
          any:
            - $entry.paths
            - $entry.evidence not matches $evidenceWords.placeholder and $entry.ownWords matches '[a-z\d\u00c0-\u1fff\u3040-\ud7ff]' and $entry.restated < 1
  # Tests that prove nothing, if a met criterion names one, or cites a file that has only such tests.
  idleEvidence:
    from: { from: $metEntries.paths, where: $item.resolved matches $fileKinds.tests }
    as: cited
    with:
      tests: { testsIn: $cited.resolved, signs: $testSigns }
      working: { from: $cited.tests, where: not $item.flaw }
      named: { from: $cited.tests, where: "$cited.text mentions $item.name and $item.name matches '[\\s_]|^Test'" }
      idle: { from: { first: [$cited.named, { if: not $cited.working, then: $cited.tests }] }, where: $item.flaw and $item.name not in $cited.working.name, take: first }
    where: $cited.idle and $cited.named.name not overlaps $cited.working.name

  gradedCriteria:
    from: $criteria
    as: criterion
    with:
      id: "crit-{{criterion.position}}"
      proofStates: { from: $proofResults, having: { name: $criterion.id }, pick: $item.state }
      unproven: { from: $criterion.proofStates, where: $item != 'passed' }
      met: { if: $due, then: { from: $metEntries, where: $item.ids contains $criterion.position } }
      wrong: { if: $criterion.met, then: { from: [$wrongDetails, $idleEvidence], where: $item within $criterion.met } }
      grade:
        first:
          - { if: $due and $criterion.position in $backedDeferrals.criteria.position, then: deferred }
          - { if: $criterion.proofStates contains 'failed', then: failing }
          - { if: $criterion.proofStates and not $criterion.unproven, then: proven }
          - { if: $criterion.met.paths and not $criterion.wrong, then: cited }
          - { if: $criterion.met, then: claimed }
          - open
  # A deliverable needs no line of its own, so it is shown only if something is known of it.
  shownGrades:
    from: $gradedCriteria
    where: $item.position <= $doneWhen.count or $item.grade != 'open'
    pick: { record: { id: $item.id, grade: $item.grade, text: $item.text } }
  gradeLine: { first: [{ join: { from: $shownGrades, pick: "{{item.id}} {{item.grade}}" }, by: ", " }, none] }

  # For §5 of a drafted handoff.
  proofLines:
    if: $declaredProofs
    then:
      - { from: $proofResults, pick: "- proof {{item.name}}: {{item.state}} at the time of this draft" }
      - from: $shownGrades
        with: { seen: { if: $item.grade == 'proven', then: proven, else: "cited if its line names a file, and else only claimed" } }
        pick: "- {{item.id}}: {{item.seen}}"

  deliveredPaths:
    - { from: $existingPaths, where: $item within $everySection.deliverables or $item within $everySection.diff }
    - { citedPaths: $deliverables, bases: [.], where: $item.exists }
  # Git does not ignore a file that it lists in the change, so it need not be started for those.
  filesGitLists: { if: $measuredByGit, then: { from: $gitChange.files, where: $item.status != 'deleted', pick: $item.file } }
  ignoredPaths:
    ignored:
      from: $deliveredPaths
      as: path
      with: { listed: { from: $filesGitLists, where: $item === $path.resolved } }
      where: $path.resolved not matchesGlob $notTheChange and not $path.listed
      pick: $path.resolved
  addedStubs: { from: $productCode, pick: { search: $item, pattern: $stubSigns } }
  outOfScopePaths: { citedPaths: $outOfScope, bases: [.], where: $item.text not matches '\b(except|other than|outside|besides|beyond|only)\b|кроме' }
  trespasses:
    from: $outOfScopePaths
    as: named
    pick: { from: $authoredFiles, where: $named.path leadsTo $item.file or $item.file matchesGlob $named.path, pick: { record: { file: $item.file, item: $named.text } } }

checks:
  cited-evidence:
    about: The evidence that the handoff cites must exist.
    why: A line number or a test's name makes a claim look checked, and is as easily made up as a path.
    group: witness
    needs: [due, handoff-written]
    at: $handoff
    pass: each cited line and quotation is in its file
    rules:
      no-line:
        each: { from: $wrongDetails, having: { kind: line } }
        forbid: $item.cited
        warnWhen: not $isRemembered or $item within $lenientSections or $item within $everySection.diff
        message: "{{item.path}} has only {{item.lines|line}}, but line {{item.cited}} is cited"
        fix: Cite the line that contains the evidence.
      no-text:
        each: { from: $wrongDetails, having: { kind: text } }
        forbid: $item.cited
        warnWhen: not $isRemembered or $item within $lenientSections or $item within $everySection.diff
        message: '"{{item.cited}}" is not in {{item.path}}'
        fix: Quote the test's name or the text exactly as in that file. Do not put your own words in quotation marks.
      idle-test:
        each: $idleEvidence
        forbid: $item.idle
        warnWhen: not $isRemembered
        message: '"{{item.idle.name}}" in {{item.resolved}} {{item.idle.flaw}}, so it proves nothing'
        fix: Make the test run and check the criterion, or cite other evidence.
      no-evidence:
        each: { from: $gradedCriteria, having: { grade: claimed }, where: $item.position <= $doneWhen.count }
        require: $item.proofStates or $item.met.hasEvidence contains true
        warnWhen: not $isRemembered
        at: $item.met
        message: "{{item.id}} is marked met, with no evidence: {{item.met.first.text}}"
        fix: Add evidence, such as a test's file and name, or the output of a command.
      ignored:
        each: { from: $deliveredPaths, where: $item.resolved in $ignoredPaths, unique: $item.resolved }
        forbid: $item.resolved
        severity: warn
        message: git ignores {{item.resolved}}, so no commit will deliver it
        fix: Move it, or remove it from .gitignore.
      stub:
        each: $addedStubs
        forbid: $item.text
        severity: warn
        message: "the change adds a TODO or a stub: {{item.text}}"
        fix: Finish it, or remove it and defer it in §11.
      out-of-scope:
        each: $trespasses
        forbid: $item.file
        severity: warn
        message: '{{item.file}} was changed, but the out-of-scope list says "{{item.item}}"'
        fix: Revert that change, or have the user widen the scope.
      unproven-claim:
        each: { if: not $declaredProofs, then: { lines: $handoff, where: $item.text matches $evidenceWords.testsPass and $item not within $lenientSections, take: first } }
        forbid: $item.text
        severity: warn
        message: "no proof backs the claim that tests pass: {{item.text}}"
        fix: "Add `proofs: { tests: COMMAND }` to the frontmatter of criteria.md, and run `agency prove`."
