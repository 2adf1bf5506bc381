# yaml-language-server: $schema=../../../../schemas/cases.json
# For each check, an edit that it accepts. These are the passing examples of its manual.
from: package
cases:
  a task that waits for two others:
    from: session
    checks: [session]
    replace: { .workflow/.team/TLS-x/team-session.json: { '["DEV-FE-001"]': '["PLAN-001", "DEV-FE-001"]' } }
  an audit that passes:
    from: session
    checks: [outcomes]
    replace: { .workflow/.team/TLS-x/team-session.json: { '"pending"': '"completed", "qa_verdict": "PASS"' } }
  an artifact that is named from the project root:
    from: session
    checks: [artifacts]
    replace: { .workflow/.team/TLS-x/team-session.json: { plan/plan.json: .workflow/.team/TLS-x/plan/plan.json } }
  a story with the next free id:
    checks: [unique-ids]
    append: { .workflow/.spec/SPEC-loan-reminders/epics/EPIC-001-mail.md: "### STORY-001-003: Log the mail\n" }
  a link to a requirement:
    checks: [links]
    append: { .workflow/.spec/SPEC-loan-reminders/product-brief.md: "See [REQ-001](requirements/REQ-001-remind.md).\n" }
  a readiness report that passes: { checks: [spec-files], write: { .workflow/.spec/SPEC-loan-reminders/readiness-report.md: "Gate: PASS\n" } }
  a priority on another scale:
    checks: [frontmatter]
    replace: { .workflow/.spec/SPEC-loan-reminders/requirements/REQ-002-renew.md: { Should: P1 } }
  a section under another usual name:
    checks: [sections]
    replace: { .workflow/.spec/SPEC-loan-reminders/product-brief.md: { Target Users: Personas } }
  a third option for a decision:
    checks: [substance]
    replace: { .workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md: { "- A nightly job\n": "- A nightly job\n- A queue\n" } }
  a requirement that serves two goals:
    checks: [traceability]
    replace: { .workflow/.spec/SPEC-loan-reminders/requirements/REQ-002-renew.md: { "[G-001]": "[G-001, G-002]" } }
  a review with its report:
    from: reviewed
    checks: [records]
    append: { .workflow/.team/TLS-x/qa/review.md: "Nothing to add.\n" }
