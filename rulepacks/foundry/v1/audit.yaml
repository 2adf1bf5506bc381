# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  # How the evidence names a criterion: AC-2, criterion 2, or a number that opens a row.
  criterionIds: '\b(?:AC|crit(?:erion|eria)?)s?[\s#-]*(\d+(?:\s*(?:,|and|&|\+)\s*\d+\b)*)'
  criterionCell: '^#?(\d+(?:\s*,\s*\d+)*)\.?$'
  untested: '\b(no tests?|not (yet )?(tested|covered)|untested|todo|tbd)\W*$|^[^|:]*[|:]\s*(none|n/a|[-—–])?[\s|]*$'
  # What the evidence may say of a criterion's test. A failing test is fine, as there is no code yet.
  testStates:
    good: { tested: [covered, tested, покрыт, покрыто] }
    bad:
      untested:
        [ no test, not covered, missing, todo, skipped, no tests, not tested, untested, uncovered, tbd, pending, deferred, later, planned, not yet, not written,
          to be written, to be added, will add, manual, manually, manual only, n/a, none, "[ ]", нет теста, не покрыт, не покрыто, позже, вручную, нет ]
  # The step whose receipt runs the new tests. They have to fail, as there is no code yet.
  failingStep: tdd-tests
  auditVerdicts:
    good: { pass: [pass, passed, warning, warn, pass with warnings, approved, ok, clean, ✅] }
    bad: { fail: [fail, failed, blocked, block, rejected, needs changes, gaps found, ❌] }
  blockingLine: '^\W*block(?:ing|er)\W*:\W*(?!(?:none(?: found)?|no|false|0|n/a)\W*$)\w'
  # A finding that does not say whether it blocks is judged by its severity.
  lesserSeverities: [minor, low, medium, info, warning, advisory, nit, suggestion, note]
  uncovered: [missing, partial, not_covered, not covered, uncovered]

facts:
  notTheChange: [".dynos/**"]
  proofSources: [$projectTests]
  # The last report of each auditor, by the names of the files.
  auditReports:
    files: "audit-reports/*.{json,yaml,yml,md}"
    as: report
    with:
      line: 1
      read: { if: $report.name not matches '\.md$', then: { dataFile: $report } }
      data: $report.read.data
      labels: { if: not $report.read, then: { labelled: { markdown: $report }, label: '(?:final |overall )?(?:verdict|result)' } }
      status: { answer: $report.data.status, vocabulary: $auditVerdicts }
      stated:
        first:
          - { if: $report.data.passed == false, then: failed }
          - { if: $report.status.bad, then: $report.data.status }
          - $report.data.verdict
          - $report.data.result
          - $report.labels.last.value
      verdict: { answer: $report.stated, vocabulary: $auditVerdicts }
    unique: { first: [$report.data.auditor_name, $report.stem] }
  blockingFindings:
    from: $auditReports
    as: report
    pick:
      - if: not $report.read
        then: { entries: { markdown: $report }, where: $item.text matches $blockingLine }
      - from: [{ elements: $report.read, key: findings }, { elements: $report.read, key: issues }]
        where: $item.data.blocking in [true, 'yes'] or ($item.data.blocking not in [false, 'no'] and $item.data.severity not in $lesserSeverities)
        with: { text: { first: [$item.data.description, $item.data.issue, $item.data.message, $item.data.title, "{{item.data}}"] } }
      - elements: $report.read
        key: requirement_coverage
        where: $item.data.status in $uncovered or $item.data.covered == false
        with: { state: { first: [$item.data.status, missing] }, text: "the coverage of {{item.data.requirement_id}} is {{item.state}}" }
  auditReceipt: { json: receipts/plan-audit-check.json }
  auditAdvice:
    if: $isHighRisk
    then: Have the spec-completion auditor write audit-reports/spec-completion.json, with its `verdict` and `findings`, and record that with `agency foundry receipt plan-audit-check`.
    else: At this risk level the checks replace the audit, so continue.
  testsReceipt: { json: receipts/tdd-tests.json }
  testFiles:
    from: [{ first: [$options.input.testFiles, $testsReceipt.data.test_file_paths] }]
    pick: { projectFile: $item, as: test, with: { digest: { if: $test.isFile, then: { digests: $test, take: first } } } }
  changedTestFiles: { from: $testFiles, with: { now: { digests: $item } }, where: not ($item.now overlaps $testsReceipt.data.test_file_sha256) }
  testRun: $testsReceipt.data.test_run
  evidence: { markdown: evidence/tdd-tests.md }
  evidenceEntries:
    - { entries: $evidence }
    - { items: $evidence, nested: true }
    - { sections: $evidence, where: not $item.empty, with: { text: $item.title, cells: [] } }
  testedEntries:
    from: $evidenceEntries
    with: { state: { answer: $item, in: line, vocabulary: $testStates } }
    where: not ($item.state.bad or $item.text matches $untested)
  testedCriteria:
    from: $testedEntries
    as: entry
    with:
      inText: { matches: $entry.text, pattern: $criterionIds, pick: $item.value }
      inFirstCell: { match: $entry.cells.first, pattern: $criterionCell }
    pick: { matches: { first: [$entry.inText, $entry.inFirstCell] }, pattern: '\d+', pick: $item.value }

gates:
  high-risk:
    when: $isHighRisk
    otherwise: only high and critical risk need the auditor
  past-audit:
    when: $auditReceipt.exists or $reached contains 'TDD_REVIEW'
    otherwise: not due until PLAN_AUDIT is passed
  audited:
    when: $reached contains 'PLAN_AUDIT' and ($auditReports or ($isHighRisk and $auditReceipt.exists))
    otherwise: there is no audit to read
  tests-first:
    when: $tddRequired
    otherwise: the tests come after the code
  tests-due:
    when: $testsReceipt.exists or $reached contains 'PRE_EXECUTION_SNAPSHOT'
    otherwise: not due until the tests are recorded

checks:
  plan-audit:
    about: An auditor must have seen the current spec, plan and graph.
    why: A plan can pass every mechanical check and still miss what the spec asks for. At high risk that is costly to find late.
    group: audit
    needs: [high-risk, past-audit]
    at: $auditReceipt
    pass: audited by {{auditReceipt.data.model_used}}
    rules:
      absent:
        require: $auditReceipt.data
        message: there is no readable plan-audit-check receipt, and the risk is {{risk}}
        fix: "{{auditAdvice}}"
      outdated:
        when: $auditReceipt.data
        require:
          - $auditReceipt.data.spec_sha256 in $digests.spec
          - $auditReceipt.data.plan_sha256 in $digests.plan
          - $auditReceipt.data.graph_sha256 in $digests.graph
        message: "plan-audit-check: hash mismatch, as the spec, plan or graph has changed since the audit"
        fix: "{{auditAdvice}}"

  audit-findings:
    about: The audit must have no finding that blocks the plan.
    why: A receipt shows only that an auditor ran. Its findings must be fixed before the work goes on.
    group: audit
    needs: [audited]
    at: $auditReceipt
    pass: "{{auditReports.count|report}}, none blocks the plan"
    rules:
      no-report:
        require: $auditReports
        severity: warn
        message: the auditor has written no report, so nobody has read its verdict
        fix: "{{auditAdvice}}"
      blocking:
        each: $blockingFindings
        forbid: $item
        message: "the audit blocks the plan: {{item.text}}"
        fix: &replan Send the plan back with `agency foundry reject --reason TEXT`, fix it, and have it audited again.
      against:
        each: $auditReports
        forbid: $item.verdict.bad
        message: '{{item.name}} says "{{item.stated}}"'
        fix: *replan
      unclear:
        each: $auditReports
        require:
          - $item.verdict.good or $item.verdict.bad or (not $item.stated and $item.data.findings != null)
          - $item.data.status not in ['in_progress', 'partial', 'incomplete', 'fail', 'failed', 'blocked', 'error']
        message: "{{item.name}} has no recognised final verdict: {{item.read.error}}{{item.stated}} {{item.data.status}}"
        fix: Have the auditor finish it, with the `verdict` pass, warning or fail, and its `findings`.

  # Disabled: in this protocol the tests must fail, which `tdd-tests` checks.
  proofs: null

  tdd-tests:
    about: Every criterion must have a test before any code is written.
    why: Tests written after the code tend to confirm what it does, and miss what the spec asked for.
    group: audit
    needs: [tests-first, tests-due]
    at: $evidence
    pass: "{{testFiles.count|test file}}"
    rules:
      no-receipt:
        require: $testFiles
        at: $testsReceipt
        message: no tdd-tests receipt names a test file
        fix: Record the tests with `agency foundry receipt tdd-tests --test-file PATH`.
      missing-file:
        each: $testFiles
        require: $item.isFile
        message: the test file {{item.file}} is not in the project
        fix: Name it from the project root. If the tests are approved, merge the snapshot branch, which holds them.
      no-test-file:
        each: { from: $testFiles, where: $item.isFile, with: { tests: { testsIn: $item.file, signs: $testSigns } } }
        require: $item.file matches $fileKinds.tests or $item.file matches '(Tests?|Spec)\.\w+$|\.(feature|bats)$' or $item.tests
        message: "{{item.file}} is not a test file, and contains no test"
        fix: Name the files of the new tests. Product code is written after they are approved.
      not-failing:
        when: $testRun
        require: $testRun.outcome == 'failed'
        at: $testsReceipt
        message: "the new tests do not fail in `{{testRun.command}}`, although their code is not written yet: {{testRun.summary}}"
        fix: Check that this command runs them, and that they test what is still to be built.
      unreadable:
        forbid: $testRun.syntax_error
        at: $testsReceipt
        message: "the new tests cannot be parsed, so their failure proves nothing: {{testRun.syntax_error}}"
        fix: Correct the test file, and record it again.
      not-run:
        when: $testFiles and $isUnderWay
        require: $testRun
        severity: warn
        at: $testsReceipt
        message: no run of the new tests has been seen to fail
        fix: "Record them again with `agency foundry receipt tdd-tests`. If no test command is found, add `proofs: { tests: COMMAND }` to agency.config.yaml."
      unmapped:
        each: $criteria
        require: $item.position in $testedCriteria
        at: $evidence
        message: evidence/tdd-tests.md gives no test for criterion {{item.position}}
        fix: Add a line such as `- AC-{{item.position}}:` with the name of its test.
      changed:
        when: $testFiles
        require:
          - $testsReceipt.data.tests_evidence_sha256 in $digests.tests
          # Once they are committed, the tests may change with the code.
          - any: [not $isUnderWay, not $testsReceipt.data.test_file_sha256, not $changedTestFiles]
        locked: true
        message: "tdd-tests: hash mismatch, as the tests or their evidence have changed since the receipt"
        fix: Record them again with `agency foundry receipt tdd-tests`.
