# yaml-language-server: $schema=../../../../schemas/cases.json
fixtures:
  third-version:
    from: medium
    replace: { engagement/criteria.md: { "size: M": "protocol_version: 3" } }
from: third-version
cases:
  a clean engagement only hears of the newer version: { warns: [superseded] }
  the short handoff is not enough: { from: small, checks: [handoff-sections], fails: [absent], says: version 3 requires it }
  ux_heavy is yes or no:
    { checks: [criteria-frontmatter], replace: { engagement/criteria.md: { "ux_heavy: false": "ux_heavy: minor" } }, fails: [unknown-value] }
  a trace may be free text:
    from: ux-heavy
    checks: [ux-evidence]
    remove: [engagement/traces]
    write: { engagement/traces/iter-1/late-return.log: It worked. }
    replace: { engagement/handoff.md: { late-return.json: late-return.log } }
  an ACCEPT needs no review: { write: { engagement/acceptance-log.md: "## Iteration 1\n### Verdict: ACCEPT\n" }, warns: [superseded] }
  two rounds at any size: { from: third-round, checks: [iteration-budget], replace: { engagement/criteria.md: { "size: M": "size: L" } }, fails: [exceeded] }
  no OK lifts the cap:
    checks: [iteration-budget]
    write:
      engagement/iteration: "5"
      engagement/acceptance-log.md: "## Iteration 4\n### Verdict: REJECT\n"
      engagement/scope-sync.md: "## Iteration budget user OK\n- iteration 5: go on\n"
    fails: [past-cap]
    warns: [at-limit]
