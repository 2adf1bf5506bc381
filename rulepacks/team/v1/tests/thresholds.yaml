# yaml-language-server: $schema=../../../../schemas/cases.json
# Cases on both sides of each number that decides a check. A name opens with the number's path in the tables.
from: package
fixtures:
  discovered:
    from: session
    replace: { .workflow/.team/TLS-x/team-session.json: { '"planner",': '"planner", "inline_discuss": "DISCUSS-001",' } }
    write:
      .workflow/.team/TLS-x/spec/discovery-context.json: '{"seed_analysis": {"problem_statement": "Members forget their due dates.", "target_users": ["members"]}}'
cases:
  "lowestScore: 60% does not contradict a pass": { checks: [spec-files], write: { .workflow/.spec/SPEC-loan-reminders/readiness-report.md: "Gate: PASS (60%)\n" } }
  "lowestScore: 59% does": { checks: [spec-files], write: { .workflow/.spec/SPEC-loan-reminders/readiness-report.md: "Gate: PASS (59%)\n" }, fails: [gate-score] }
  "least.goals: 2 goals are enough": { checks: [substance] }
  "least.goals: 1 is too few":
    checks: [substance]
    replace: { .workflow/.spec/SPEC-loan-reminders/product-brief.md: { "- G-002: No unwanted mail\n": "" } }
    fails: [too-few]
  "least.requirements: 3 requirements are enough": { checks: [substance] }
  "least.requirements: 2 are too few":
    checks: [substance]
    remove: [.workflow/.spec/SPEC-loan-reminders/requirements/REQ-002-renew.md]
    fails: [too-few]
  "least.qualities: 1 non-functional requirement is enough": { checks: [substance] }
  "least.qualities: none is too few":
    checks: [substance]
    remove: [.workflow/.spec/SPEC-loan-reminders/requirements/NFR-P-001-speed.md]
    warns: [only-listed]
  "least.qualities: none is too few, also where the index lists none":
    checks: [substance]
    remove: [.workflow/.spec/SPEC-loan-reminders/requirements/NFR-P-001-speed.md]
    replace: { .workflow/.spec/SPEC-loan-reminders/requirements/_index.md: { "- [NFR-P-001](NFR-P-001-speed.md): Speed": "" } }
    warns: [too-few]
  "least.decisions: 1 decision is enough": { checks: [substance] }
  "least.decisions: none is too few":
    checks: [substance]
    remove: [.workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md]
    fails: [too-few]
  "least.options: 2 options are enough": { checks: [substance] }
  "least.options: 1 is too few":
    checks: [substance]
    replace: { .workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md: { "- A timer for each loan\n": "" } }
    warns: [one-option]
  "least.epics: 3 epics are enough": { checks: [substance] }
  "least.epics: 2 are too few": { checks: [substance], remove: [.workflow/.spec/SPEC-loan-reminders/epics/EPIC-002-renewal.md], fails: [too-few] }
  "least.stories: 2 stories are enough": { checks: [substance] }
  "least.stories: 1 is too few":
    checks: [substance]
    replace: { .workflow/.spec/SPEC-loan-reminders/epics/EPIC-001-mail.md: { "### STORY-001-002: Send the mail\n": "" } }
    fails: [story-count]
  "most.epics: 7 epics fit":
    checks: [substance]
    write: { ".workflow/.spec/SPEC-loan-reminders/epics/EPIC-00{4..7}.md": "### Story 1\n### Story 2\n" }
  "most.epics: 8 are too many":
    checks: [substance]
    write: { ".workflow/.spec/SPEC-loan-reminders/epics/EPIC-00{4..8}.md": "### Story 1\n### Story 2\n" }
    fails: [too-many-epics]
  "most.stories: 5 stories fit":
    checks: [substance]
    append: { .workflow/.spec/SPEC-loan-reminders/epics/EPIC-001-mail.md: { repeat: "### Story {n}\n", times: 3 } }
  "most.stories: 6 are too many":
    checks: [substance]
    append: { .workflow/.spec/SPEC-loan-reminders/epics/EPIC-001-mail.md: { repeat: "### Story {n}\n", times: 4 } }
    fails: [story-count]
  "discoverySchema.fields.seed_analysis.fields.target_users.atLeast: 1 user is enough": { from: discovered, checks: [spec-files] }
  "discoverySchema.fields.seed_analysis.fields.target_users.atLeast: no user":
    from: discovered
    checks: [spec-files]
    replace: { .workflow/.team/TLS-x/spec/discovery-context.json: { '["members"]': "[]" } }
    fails: [discovery]
