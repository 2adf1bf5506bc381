# yaml-language-server: $schema=../../../../schemas/cases.json
from: package
fixtures:
  all-musts: { from: package, replace: { .workflow/.spec/SPEC-loan-reminders/requirements/REQ-002-renew.md: { Should: Must } } }
cases:
  an index that agrees:
    checks: [indexes]
    append: { .workflow/.spec/SPEC-loan-reminders/epics/_index.md: "\n| Epic | Stories | Requirements |\n|---|---|---|\n| EPIC-001 | 2 | REQ-001 |\n" }
  an index that maps a requirement to another epic:
    append: { .workflow/.spec/SPEC-loan-reminders/requirements/_index.md: "\n| Requirement | Epic |\n|---|---|\n| REQ-002 | EPIC-003 |\n" }
    warns: [mapping]
    says: the index maps REQ-002 to EPIC-003, and EPIC-003 itself names REQ-003
  an index that maps a goal to another requirement:
    append: { .workflow/.spec/SPEC-loan-reminders/requirements/_index.md: "\n| Goal | Requirements |\n|---|---|\n| G-002 | REQ-002, REQ-003 |\n" }
    warns: [mapping]
  an index with another count of stories:
    append: { .workflow/.spec/SPEC-loan-reminders/epics/_index.md: "\n| Epic | Stories |\n|---|---|\n| EPIC-001 | 4 |\n" }
    warns: [indexes/story-count]
  an index with another count of Musts:
    append: { .workflow/.spec/SPEC-loan-reminders/requirements/_index.md: "\n| Priority | Count |\n|---|---|\n| Must Have | 3 |\n| Should Have | 2 |\n" }
    warns: [priority-count]
  a range with dots: { from: all-musts, replace: { .workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md: { "REQ-001, REQ-003": REQ-001..003 } } }
  a range in words: { from: all-musts, append: { .workflow/.spec/SPEC-loan-reminders/architecture/_index.md: "It serves REQ-001 to REQ-003.\n" } }
  a range that runs past the last requirement: { replace: { .workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md: { "REQ-001, REQ-003": REQ-001..004 } }, fails: [unknown-id], says: REQ-004 }
  a design that only the matrix gives:
    from: all-musts
    append: { .workflow/.spec/SPEC-loan-reminders/requirements/_index.md: "\n| Requirement | Decision |\n|---|---|\n| REQ-002 | ADR-001 |\n" }
  a goal that only the matrix gives:
    replace: { .workflow/.spec/SPEC-loan-reminders/requirements/REQ-003-opt-out.md: { "[G-002]": "[]" } }
    append: { .workflow/.spec/SPEC-loan-reminders/requirements/_index.md: "\n| Goal | Requirements |\n|---|---|\n| G-002 | REQ-003 |\n" }
  decisions under mapped_adrs:
    replace:
      .workflow/.spec/SPEC-loan-reminders/epics/EPIC-001-mail.md: { "architecture:": "mapped_adrs:" }
      .workflow/.spec/SPEC-loan-reminders/epics/EPIC-002-renewal.md: { "[ADR-001]": "[]" }
      .workflow/.spec/SPEC-loan-reminders/epics/EPIC-003-consent.md: { "[ADR-001]": "[]" }
  a decision that is written in the index:
    remove: [.workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md]
    replace: { .workflow/.spec/SPEC-loan-reminders/architecture/_index.md: { "[ADR-001](ADR-001-job.md)": ADR-001 } }
    append: { .workflow/.spec/SPEC-loan-reminders/architecture/_index.md: "\n## Decisions\n### ADR-001: A nightly job\nIt serves REQ-001 and REQ-003.\n" }
  an epic that is written in the index:
    remove: [.workflow/.spec/SPEC-loan-reminders/epics/EPIC-003-consent.md]
    replace: { .workflow/.spec/SPEC-loan-reminders/epics/_index.md: { "[EPIC-003](EPIC-003-consent.md)": EPIC-003 } }
    append: { .workflow/.spec/SPEC-loan-reminders/epics/_index.md: "\n## EPIC-003: Consent\nFor REQ-003.\n### STORY-003-001: Store the choice\n### STORY-003-002: Honour it\n" }
  epics that are only listed:
    remove: [.workflow/.spec/SPEC-loan-reminders/epics/EPIC-001-mail.md, .workflow/.spec/SPEC-loan-reminders/epics/EPIC-002-renewal.md, .workflow/.spec/SPEC-loan-reminders/epics/EPIC-003-consent.md]
    checks: [substance]
    fails: [only-listed]
    says: "epics: the index lists 3"
