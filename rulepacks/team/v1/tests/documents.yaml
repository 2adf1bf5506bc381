# yaml-language-server: $schema=../../../../schemas/cases.json
from: package
cases:
  one id in two files: { write: { .workflow/.spec/SPEC-loan-reminders/requirements/REQ-001-twin.md: "---\nid: REQ-001\npriority: Could\ntraces: [G-001]\n---\n## Description\nx\n## Acceptance Criteria\n1. x\n" }, fails: [unique-ids/duplicate], says: REQ-001-remind.md }
  one story twice: { replace: { .workflow/.spec/SPEC-loan-reminders/epics/EPIC-001-mail.md: { STORY-001-002: STORY-001-001 } }, fails: [duplicate-story] }
  an id that is not the file's: { replace: { .workflow/.spec/SPEC-loan-reminders/requirements/NFR-P-001-speed.md: { "id: NFR-P-001": "id: NFR-performance-001" } }, warns: [other-name] }
  a link to nothing: { replace: { .workflow/.spec/SPEC-loan-reminders/requirements/_index.md: { REQ-002-renew.md: REQ-002-extend.md } }, fails: [broken] }
  a link that leaves the package: { append: { .workflow/.spec/SPEC-loan-reminders/product-brief.md: "[Survey](../../../docs/survey.md)" }, warns: [broken] }
  links with spaces, and one in a fence: { write: { .workflow/.spec/SPEC-loan-reminders/our notes.md: x }, append: { .workflow/.spec/SPEC-loan-reminders/product-brief.md: "[a](<our notes.md>) [b](our%20notes.md#top) [c](our notes.md)\n```\n[d](gone.md)\n```\n" } }
  no index: { remove: [.workflow/.spec/SPEC-loan-reminders/epics/_index.md], fails: [spec-files/absent] }
  a gap of the template: { replace: { .workflow/.spec/SPEC-loan-reminders/product-brief.md: { E-mail only.: TODO(agency) } }, fails: [gap] }
  no frontmatter: { replace: { .workflow/.spec/SPEC-loan-reminders/product-brief.md: { "---\nsession": session } }, fails: [frontmatter/unreadable] }
  a requirement with no priority: { replace: { .workflow/.spec/SPEC-loan-reminders/requirements/REQ-002-renew.md: { "priority: Should\n": "" } }, fails: [key-absent] }
  another session: { replace: { .workflow/.spec/SPEC-loan-reminders/product-brief.md: { SPEC-loan: SPEC-other } }, fails: [other-session] }
  an unknown priority: { replace: { .workflow/.spec/SPEC-loan-reminders/requirements/REQ-002-renew.md: { Should: Soon } }, fails: [unknown-priority] }
  other keys and scales: { replace: { .workflow/.spec/SPEC-loan-reminders/requirements/REQ-001-remind.md: { "id:": "req_id:", Must: P0, "traces:": "Traces_To:", "- [ ]": "1." }, .workflow/.spec/SPEC-loan-reminders/epics/EPIC-001-mail.md: { "id:": "epic_id:", "requirements:": "mapped_requirements:", STORY-001-001: Story 1.1, "[]": "[../requirements/_index.md]" } } }
  a missing section: { replace: { .workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md: { "## Consequences": "## Later" } }, fails: [sections/absent] }
  a section that is still to be written: { replace: { .workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md: { "## Consequences": "## Consequences\n- TBD\n## Later" } }, fails: [sections/absent] }
  a section that mentions a TODO list: { replace: { .workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md: { "## Consequences": "## Consequences\nTODO lists get a date.\n## Later" } } }
  a section in a fence: { replace: { .workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md: { "## Consequences": "```\n## Consequences\n```" } }, fails: [sections/absent] }
  a section in Chinese: { replace: { .workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md: { "## Consequences": "## 后果" } }, warns: [sections/absent] }
  a synonym: { replace: { .workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md: { Alternatives Considered: Options }, .workflow/.spec/SPEC-loan-reminders/product-brief.md: { Success Criteria: Success Metrics } } }
  an index with no documents: { remove: [.workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md], checks: [substance], fails: [too-few], says: "decisions: there are 0" }
  only a brief so far: { remove: [.workflow/.spec/SPEC-loan-reminders/requirements, .workflow/.spec/SPEC-loan-reminders/architecture, .workflow/.spec/SPEC-loan-reminders/epics], mode: progress }
  only a brief, when all is due: { remove: [.workflow/.spec/SPEC-loan-reminders/requirements, .workflow/.spec/SPEC-loan-reminders/architecture, .workflow/.spec/SPEC-loan-reminders/epics], fails: [spec-files/absent, too-few], warns: [too-few] }
  eight epics: { checks: [substance], write: { .workflow/.spec/SPEC-loan-reminders/epics/EPIC-004.md: &epic "### Story 1\n### Story 2\n", .workflow/.spec/SPEC-loan-reminders/epics/EPIC-005.md: *epic, .workflow/.spec/SPEC-loan-reminders/epics/EPIC-006.md: *epic, .workflow/.spec/SPEC-loan-reminders/epics/EPIC-007.md: *epic, .workflow/.spec/SPEC-loan-reminders/epics/EPIC-008.md: *epic }, fails: [too-many-epics] }
  no first version: { replace: { .workflow/.spec/SPEC-loan-reminders/epics/EPIC-001-mail.md: { "true": "false" }, .workflow/.spec/SPEC-loan-reminders/epics/EPIC-003-consent.md: { "true": "false" } }, fails: [no-mvp] }
  an epic with one story: { replace: { .workflow/.spec/SPEC-loan-reminders/epics/EPIC-001-mail.md: { "### STORY-001-002": "" } }, fails: [story-count] }
  no criterion: { replace: { .workflow/.spec/SPEC-loan-reminders/requirements/REQ-001-remind.md: { "- [ ] ": "" } }, fails: [no-criterion] }
  one option: { replace: { .workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md: { "- A timer for each loan\n": "" } }, warns: [one-option] }
  a trace to nothing: { replace: { .workflow/.spec/SPEC-loan-reminders/epics/EPIC-001-mail.md: { "[ADR-001]": "[ADR-007]" } }, fails: [unknown-id] }
  epics in a cycle: { replace: { .workflow/.spec/SPEC-loan-reminders/epics/EPIC-001-mail.md: { "[]": "[EPIC-002]" } }, fails: [epic-cycle] }
  a goal with no requirement: { replace: { .workflow/.spec/SPEC-loan-reminders/requirements/REQ-003-opt-out.md: { G-002: G-001 } }, fails: [goal-uncovered], says: goal 2 }
  a Must with no story: { replace: { .workflow/.spec/SPEC-loan-reminders/epics/EPIC-001-mail.md: { "[REQ-001]": "[]" } }, fails: [no-story], warns: [no-requirement] }
  a requirement with no goal: { replace: { .workflow/.spec/SPEC-loan-reminders/requirements/REQ-002-renew.md: { "[G-001]": "[]" } }, warns: [no-goal] }
  a Must with no design: { replace: { .workflow/.spec/SPEC-loan-reminders/requirements/REQ-002-renew.md: { Should: Must } }, warns: [no-design] }
  a decision in no epic: { write: { .workflow/.spec/SPEC-loan-reminders/architecture/ADR-002-x.md: "---\nstatus: Proposed\n---\n## Context\nx\n## Decision\nx\n## Options\n- a\n- b\n## Consequences\nx\n" }, warns: [unused-decision] }
  a discovery with no problem:
    from: session
    replace: { .workflow/.team/TLS-x/team-session.json: { '"planner",': '"planner", "inline_discuss": "DISCUSS-001",' } }
    write: { .workflow/.team/TLS-x/spec/discovery-context.json: "{}" }
    fails: [discovery]
  a section with nothing in it: { replace: { .workflow/.spec/SPEC-loan-reminders/product-brief.md: { E-mail only.: "" } }, fails: [sections/absent] }
  a box with nothing beside it: { replace: { .workflow/.spec/SPEC-loan-reminders/requirements/REQ-001-remind.md: { " The mail leaves two days before": "" } }, fails: [no-criterion] }
  a section in German: { replace: { .workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md: { "## Consequences": "## Folgen\nDer Lauf wird nachgeholt." } }, warns: [sections/absent] }
  a link in brackets, with a title: { append: { .workflow/.spec/SPEC-loan-reminders/product-brief.md: '[a](<requirements/_index.md> "All")' } }
  a goal that the brief lacks: { replace: { .workflow/.spec/SPEC-loan-reminders/requirements/REQ-001-remind.md: { "[G-001]": "[G-001, G-009]" } }, fails: [unknown-goal] }
  a report that fails the spec: { write: { .workflow/.spec/SPEC-loan-reminders/readiness-report.md: "**Gate**: FAIL" }, fails: [gate-failed] }
  a report with no gate: { write: { .workflow/.spec/SPEC-loan-reminders/readiness-report.md: "It is mostly there." }, fails: [gate-unclear] }
  a report that asks for a review: { write: { .workflow/.spec/SPEC-loan-reminders/readiness-report.md: "Gate: REVIEW" }, warns: [gate-in-review] }
  a report that gives a status instead: { write: { .workflow/.spec/SPEC-loan-reminders/readiness-report.md: "**Status**: PASS" } }
  an empty document: { write: { .workflow/.spec/SPEC-loan-reminders/architecture/_index.md: " \n" }, fails: [spec-files/empty], says: architecture/_index.md is empty }
  an empty discovery: { from: session, replace: { .workflow/.team/TLS-x/team-session.json: { '"planner",': '"planner", "inline_discuss": "DISCUSS-001",' } }, write: { .workflow/.team/TLS-x/spec/discovery-context.json: "" }, fails: [spec-files/unreadable], says: the file is empty }
  a gate at the end of a table of scores:
    write: { .workflow/.spec/SPEC-loan-reminders/readiness-report.md: "## Gate Decision\n\n| Dimension | Score | Notes |\n|---|---|---|\n| Depth | 94 | Good |\n| **Overall** | 95 | **Pass** |\n" }
  a table of scores that fails:
    write: { .workflow/.spec/SPEC-loan-reminders/readiness-report.md: "## Gate Decision\n\n| Dimension | Score | Notes |\n|---|---|---|\n| Overall | 41 | Fail |\n" }
    fails: [gate-failed]
  a gate under its own heading: { write: { .workflow/.spec/SPEC-loan-reminders/readiness-report.md: "## Gate Decision\n\n**Gate**: Pass\n\nScore: 91\n" } }
  System Architecture as the overview: { replace: { .workflow/.spec/SPEC-loan-reminders/architecture/_index.md: { System Overview: System Architecture } } }
