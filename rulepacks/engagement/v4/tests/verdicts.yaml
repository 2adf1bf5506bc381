# yaml-language-server: $schema=../../../../schemas/cases.json
from: accepted
checks: [verdict-canonical, acceptance-log-paths]
cases:
  no verdict yet: { from: small, skips: [verdict-canonical, acceptance-log-paths] }
  a condition: { replace: { engagement/acceptance-log.md: { ACCEPT: ACCEPT — user to verify } }, fails: [not-binary], says: "acceptance-log.md:4" }
  a condition in front: { replace: { engagement/acceptance-log.md: { ACCEPT: CONDITIONAL ACCEPT } }, fails: [not-binary] }
  a condition with no label: { replace: { engagement/acceptance-log.md: { "### Verdict: ACCEPT": "**ACCEPT pending QA**" } }, fails: [not-binary] }
  a later line mends it: { replace: { engagement/acceptance-log.md: { ACCEPT: "ACCEPT pending QA\n\n### Verdict: ACCEPT" } } }
  a condition in an earlier iteration: { from: reworked, replace: { engagement/acceptance-log.md: { REJECT: REJECT for now } }, warns: [not-binary] }
  emphasis, case and a mark: { replace: { engagement/acceptance-log.md: { "Verdict: ACCEPT": "**verdict**: Accept ✅" } } }
  an older word: { replace: { engagement/acceptance-log.md: { "### Verdict: ACCEPT": "Verdict: ACCEPTED" } }, warns: [older-spelling] }
  a bold word alone: { replace: { engagement/acceptance-log.md: { "### Verdict: ACCEPT": "**ACCEPTED**" } }, warns: [older-spelling] }
  a verdict above its heading: { write: { engagement/acceptance-log.md: "### Verdict: ACCEPT\n\n## Iteration 1\nChecked.\n" } }
  a verdict in a code fence: { write: { engagement/acceptance-log.md: "## Iteration 1\n```\n### Verdict: ACCEPT\n```\n" }, warns: [absent] }
  a missing path: { replace: { engagement/acceptance-log.md: { fine.js: fine.test.js } }, fails: [missing] }
  a missing path in a REJECT before it:
    { from: reworked, append: { engagement/acceptance-log.md: "2. No test/fine.test.js\n\n## Iteration 2\n### Verdict: ACCEPT\n" } }
  a condition under another label:
    { replace: { engagement/acceptance-log.md: { "### Verdict: ACCEPT": "### Decision: ACCEPT CONDITIONAL" } }, fails: [not-binary] }
  a bold condition in front:
    { replace: { engagement/acceptance-log.md: { "### Verdict: ACCEPT": "**CONDITIONAL ACCEPT**" } }, fails: [not-binary] }
  a reviewer's verdict quoted below:
    { replace: { engagement/acceptance-log.md: { "### Verdict: ACCEPT": "**Verdict:** ACCEPT\n- peer-opus\n  - Verdict: satisfied" } } }
  a verdict in the heading: { write: { engagement/acceptance-log.md: "## Iteration 1 — ACCEPT — noon\n" }, warns: [older-spelling], says: outdated format }
  a condition on the next line: { append: { engagement/acceptance-log.md: "with conditions: the user tries it\n" }, fails: [conditional] }
