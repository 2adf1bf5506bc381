# yaml-language-server: $schema=../../../../schemas/cases.json
from: risky
checks: [spec-receipt, plan-receipt, spec-unchanged, plan-unchanged, spec-approved, plan-approved, tests-approved, plan-audit, tdd-tests]
cases:
  no planner on record: { remove: [.dynos/task-20260403-001/receipts/planner-spec.json, .dynos/task-20260403-001/receipts/planner-plan.json], fails: [spec-receipt/absent, plan-receipt/absent] }
  no approval:
    remove: [.dynos/task-20260403-001/receipts/human-approval-SPEC_REVIEW.json, .dynos/task-20260403-001/receipts/human-approval-PLAN_REVIEW.json, .dynos/task-20260403-001/receipts/human-approval-TDD_REVIEW.json]
    fails: [spec-approved/absent, plan-approved/absent, tests-approved/absent]
  an edited spec: { append: { .dynos/task-20260403-001/spec.md: More }, fails: [spec-approved/lapsed, spec-unchanged/changed, plan-unchanged/changed, outdated], says: hash mismatch }
  an edited plan: { append: { .dynos/task-20260403-001/plan.md: More }, fails: [plan-approved/lapsed, plan-unchanged/changed, outdated] }
  an edited graph: { append: { .dynos/task-20260403-001/execution-graph.json: " " }, fails: [plan-unchanged/changed, outdated] }
  no audit: { remove: [.dynos/task-20260403-001/receipts/plan-audit-check.json], fails: [plan-audit/absent] }
  high risk cannot opt out of tests: { replace: { .dynos/task-20260403-001/manifest.json: { '"type"': '"tdd_required": false, "type"' } }, remove: [.dynos/task-20260403-001/receipts/tdd-tests.json], fails: [no-receipt] }
  a test file that is gone: { remove: [test/csv.test.js], fails: [missing-file, tdd-tests/changed] }
  an edited test: { append: { test/csv.test.js: y }, fails: [tdd-tests/changed] }
  a criterion with no test: { replace: { .dynos/task-20260403-001/evidence/tdd-tests.md: { commas are quoted: not covered } }, fails: [unmapped, tdd-tests/changed, tests-approved/lapsed], says: criterion 2 }
  tests in a table: { write: { .dynos/task-20260403-001/evidence/tdd-tests.md: "| # | Test |\n|---|---|\n| 1 | lines |\n| 2 | commas |\n" }, fails: [tdd-tests/changed, tests-approved/lapsed] }
  a test that is still to be written: { replace: { .dynos/task-20260403-001/evidence/tdd-tests.md: { commas are quoted: "to be written (commas)" } }, fails: [unmapped, tdd-tests/changed, tests-approved/lapsed] }
  a source file as the test: { replace: { .dynos/task-20260403-001/receipts/tdd-tests.json: { test/csv.test.js: src/routes.js } }, fails: [no-test-file, tdd-tests/changed] }
  tests that pass with no code: { replace: { .dynos/task-20260403-001/receipts/tdd-tests.json: { failed: passed } }, fails: [not-failing] }
  tests that nobody ran: { replace: { .dynos/task-20260403-001/receipts/tdd-tests.json: { test_run: other } }, warns: [not-run] }
