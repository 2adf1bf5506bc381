# yaml-language-server: $schema=../../../../schemas/cases.json
from: risky
checks: [audit-findings]
cases:
  a finding that does not block: { replace: { .dynos/task-20260403-001/audit-reports/spec-completion.json: { "[]": '[{"severity": "major", "blocking": false}]' } } }
  a blocking finding under a pass:
    replace: { .dynos/task-20260403-001/audit-reports/spec-completion.json: { "[]": '[{"description": "No step for AC-2", "blocking": true}]' } }
    fails: [blocking]
    says: No step for AC-2
  a critical finding that does not say: { replace: { .dynos/task-20260403-001/audit-reports/spec-completion.json: { "[]": '[{"severity": "critical"}]' } }, fails: [blocking] }
  a criterion that is not covered:
    replace: { .dynos/task-20260403-001/audit-reports/spec-completion.json: { "[]": '[], "requirement_coverage": [{"requirement_id": "AC-2", "status": "missing"}]' } }
    fails: [blocking]
  a verdict against the plan: { replace: { .dynos/task-20260403-001/audit-reports/spec-completion.json: { pass: fail } }, fails: [against] }
  a report in Markdown, at low risk: { from: ready, write: { .dynos/task-20260403-001/audit-reports/plan.md: "Verdict: FAIL" }, fails: [against] }
  a report that is cut off: { write: { .dynos/task-20260403-001/audit-reports/spec-completion.json: '{"verdict": "pass", "findings": [' }, fails: [unclear] }
  an audit that did not finish: { replace: { .dynos/task-20260403-001/audit-reports/spec-completion.json: { "[]": '[], "status": "partial"' } }, fails: [unclear] }
  no report: { remove: [.dynos/task-20260403-001/audit-reports], warns: [no-report] }
  longer notes: { checks: [planner-notes], append: { .dynos/task-20260403-001/discovery-notes.md: " Semicolons are not wanted." } }
  no notes yet: { checks: [planner-notes], remove: [.dynos/task-20260403-001/discovery-notes.md], warns: [planner-notes/absent] }
  only a heading, at the end:
    checks: [planner-notes]
    write: { .dynos/task-20260403-001/design-decisions.md: "# Decisions\n" }
    replace: { .dynos/task-20260403-001/manifest.json: { PLANNING: PLAN_AUDIT } }
    fails: [planner-notes/absent]
  a suggestion: { replace: { .dynos/task-20260403-001/audit-reports/spec-completion.json: { "[]": '[{"severity": "suggestion"}]' } } }
  a status against the plan: { write: { .dynos/task-20260403-001/audit-reports/spec-completion.json: '{"status": "needs_changes", "findings": []}' }, fails: [against] }
  a plan that has not passed: { write: { .dynos/task-20260403-001/audit-reports/spec-completion.json: '{"passed": false, "findings": []}' }, fails: [against] }
  findings that are called issues: { write: { .dynos/task-20260403-001/audit-reports/spec-completion.json: '{"verdict": "warning", "issues": [{"blocking": true}]}' }, fails: [blocking] }
  a blocking line in Markdown: { from: ready, write: { .dynos/task-20260403-001/audit-reports/plan.md: "- BLOCKING: no step for AC-2\n\nVerdict: warning" }, fails: [blocking] }
  no blocker in Markdown: { from: ready, write: { .dynos/task-20260403-001/audit-reports/plan.md: "- Blocking: none\n\nVerdict: pass" } }
  notes that are still to be written: { checks: [planner-notes], write: { .dynos/task-20260403-001/discovery-notes.md: TODO }, warns: [planner-notes/absent] }
  tests that cannot be parsed: { checks: [tdd-tests], replace: { .dynos/task-20260403-001/receipts/tdd-tests.json: { '"failed"': '"failed", "syntax_error": "SyntaxError"' } }, fails: [unreadable] }
