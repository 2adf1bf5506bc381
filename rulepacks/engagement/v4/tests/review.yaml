# yaml-language-server: $schema=../../../../schemas/cases.json
from: accepted
checks: [consilium, human-directive, director-verdict]
cases:
  S has no review: { from: small, write: { engagement/acceptance-log.md: "## Iteration 1\n### Verdict: ACCEPT\n" }, skips: [consilium] }
  a mechanical REJECT needs none: { from: reworked, skips: [consilium, human-directive, director-verdict] }
  a preliminary pass is no review:
    { remove: [engagement/validation-outputs/peer-opus-iter-1-20260301T150000Z.json], write: { engagement/validation-outputs/peer-opus-iter-1-preliminary-1.json: '{"verdict": "satisfied"}' }, fails: [no-review] }
  L needs all five: { replace: { engagement/criteria.md: { "size: M": "size: L" } }, fails: [no-review], says: haiku-scoped }
  a broken review: { write: { engagement/validation-outputs/peer-opus-iter-1-20260301T150000Z.json: "{" }, fails: [broken-review, unreadable-review] }
  the summary of another iteration: { replace: { engagement/consilium-summary.md: { iter 1: iter 2 } }, fails: [no-summary] }

  the directive of another iteration: { replace: { engagement/human-directive.md: { iter 1: iter 2 } }, fails: [human-directive/absent] }
  the template left unfilled:
    { replace: { engagement/human-directive.md: { PROCEED_TO_VERDICT: PROCEED_TO_VERDICT | REJECT_NOW } }, fails: [unknown-decision] }
  an ACCEPT against REJECT_NOW: { replace: { engagement/human-directive.md: { PROCEED_TO_VERDICT: REJECT_NOW } }, fails: [contradicted] }
  the later block stands: { append: { engagement/human-directive.md: "\n## Human directive — iter 1 — 15:40\nDecision: REJECT_NOW\n" }, fails: [contradicted] }
  a finding that the user upheld is overruled:
    { from: contested, replace: { engagement/human-directive.md: { PROCEED_TO_VERDICT: "DIRECTED_VERDICT\nAddress: finding-1" } }, fails: [ruling-ignored] }
  a finding that the user overrode is overruled:
    { from: contested, replace: { engagement/human-directive.md: { PROCEED_TO_VERDICT: "DIRECTED_VERDICT\nOverride: finding-1" } } }

  every signal answered: { from: contested, says: 4 signals }
  a convergent finding: { from: contested, replace: { engagement/acceptance-log.md: { OVERRULED: noted } }, fails: [unanswered], says: convergent signal finding-1 }
  a disagreement: { from: contested, replace: { engagement/acceptance-log.md: { SIDED WITH: not like } }, fails: [unanswered], says: codex-blind }
  a naive catch: { from: contested, replace: { engagement/acceptance-log.md: { FALSE_POSITIVE: no real harm } }, fails: [unanswered], says: finding-2 }
  a marker for another reviewer: { from: contested, replace: { engagement/acceptance-log.md: { sonnet-scoped: haiku-scoped } }, fails: [unanswered] }
  a marker for another finding: { from: contested, replace: { engagement/acceptance-log.md: { finding-1: finding-11 } }, fails: [unanswered] }
  a marker that names nothing: { from: contested, replace: { engagement/acceptance-log.md: { "finding-1:": "The cap:" } } }
  the list of choices: { from: contested, replace: { engagement/acceptance-log.md: { OVERRULED: SUSTAINED / OVERRULED } }, fails: [unanswered] }
  no markers are owed after REJECT_NOW:
    from: contested
    write: { engagement/acceptance-log.md: "## Iteration 1\n### Verdict: REJECT\n" }
    replace: { engagement/human-directive.md: { PROCEED_TO_VERDICT: REJECT_NOW } }
  a directed REJECT:
    { replace: { engagement/human-directive.md: { PROCEED_TO_VERDICT: "DIRECTED_VERDICT — REJECT" } }, fails: [contradicted] }
  a marker that is denied: { from: contested, replace: { engagement/acceptance-log.md: { ACKNOWLEDGED: not yet ACKNOWLEDGED } }, fails: [unanswered] }

  a review that was begun anew:
    { write: { engagement/validation-outputs/peer-opus-iter-1-preliminary-20260301T160000Z.json: '{"verdict": "rework_required"}' }, fails: [no-review] }
  a summary of an earlier review: { append: { engagement/consilium-summary.md: "\nReviews seen: peer-opus-iter-1-20260301T140000Z\n" }, fails: [stale-summary] }
  a directive on an earlier review: { append: { engagement/human-directive.md: "- Reviews seen: peer-opus-iter-1-20260301T140000Z\n" }, fails: [outdated] }
  a finding that the user upheld is passed over:
    { replace: { engagement/human-directive.md: { PROCEED_TO_VERDICT: "DIRECTED_VERDICT\nAddress: finding-1" } }, fails: [ruling-unanswered] }
