# yaml-language-server: $schema=../../../../schemas/cases.json
from: reworked
checks: [iteration-counter]
cases:
  no verdict and no counter: { from: small, remove: [engagement/iteration] }
  no verdict and a counter of 2: { from: small, write: { engagement/iteration: "2" }, fails: [wrong] }
  a counter in words: { from: small, write: { engagement/iteration: one }, fails: [wrong] }
  a verdict and no counter: { remove: [engagement/iteration], fails: [absent] }
  two ahead of a REJECT: { write: { engagement/iteration: "3" }, fails: [wrong] }
  ahead of an ACCEPT: { from: accepted, write: { engagement/iteration: "2" }, fails: [wrong] }
  a handoff ahead of the counter: { write: { engagement/iteration: "1" }, warns: [handoff-ahead] }

  S has one round, with no warning: { from: small, checks: [iteration-budget] }
  S in round 2: { checks: [iteration-budget], replace: { engagement/criteria.md: { "size: M": "size: S" } }, fails: [exceeded] }
  M in round 3: { from: third-round, checks: [iteration-budget], fails: [exceeded] }
  a lowered counter hides nothing: { from: third-round, checks: [iteration-budget], write: { engagement/iteration: "1" }, fails: [exceeded] }
  promotion adds a round:
    { from: third-round, checks: [iteration-budget], write: { engagement/scope-sync.md: "## Auto-promote — size S → M — noon\n" }, warns: [at-limit] }
  the user allows the round:
    from: third-round
    checks: [iteration-budget]
    write: { engagement/scope-sync.md: "## Iteration budget user OK — noon\n- iteration 3: go on\n" }
    warns: [at-limit]
  the user allowed another round:
    from: third-round
    checks: [iteration-budget]
    write: { engagement/scope-sync.md: "## Iteration budget user OK — noon\n- iteration 4: go on\n" }
    fails: [exceeded]

  different blockers: { from: third-round, checks: [repeating-blocker] }
  the same criterion: { from: third-round, checks: [repeating-blocker], append: { engagement/acceptance-log.md: "2. Crit-2 again\n" }, fails: [repeated] }
  the same words:
    from: third-round
    checks: [repeating-blocker]
    append: { engagement/acceptance-log.md: "2. A child is still charged on the day of their birthday\n" }
    fails: [repeated]
  taken back to intake:
    from: third-round
    checks: [repeating-blocker]
    append: { engagement/acceptance-log.md: "2. crit-2 again\n", engagement/scope-sync.md: "## Loop-to-intake — iteration 2 — noon\n" }
  a loop for the wrong iteration:
    from: third-round
    checks: [repeating-blocker]
    append: { engagement/acceptance-log.md: "2. crit-2 again\n", engagement/scope-sync.md: "## Loop-to-intake — iteration 1 — noon\n" }
    fails: [repeated]
  the user declined the round:
    { from: third-round, checks: [iteration-budget], write: { engagement/scope-sync.md: "## Iteration budget user OK\n- iteration 3: user declined\n" }, fails: [exceeded] }
  the user has no objection:
    { from: third-round, checks: [iteration-budget], write: { engagement/scope-sync.md: "## Iteration budget user OK\n- iteration 3: No objections\n" }, warns: [at-limit] }
  a promotion that was declined:
    { from: third-round, checks: [iteration-budget], write: { engagement/scope-sync.md: "## Promotion S → M declined\n" }, fails: [exceeded] }
  blockers in a table:
    { from: third-round, checks: [repeating-blocker], append: { engagement/acceptance-log.md: "\n### Required changes\n| Criterion | Fault |\n|-|-|\n| crit-2 | again |\n" }, fails: [repeated] }
  a table straight under the label:
    from: third-round
    checks: [repeating-blocker]
    replace: { engagement/acceptance-log.md: { 1. Totals above the limit slip through with two loans: "\n| Criterion | Fault |\n|-|-|\n| crit-2 | again |" } }
    fails: [repeated]
