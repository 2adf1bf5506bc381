# yaml-language-server: $schema=../../../../schemas/cases.json
# Clean engagements for the cases to spoil.
fixtures:
  small:
    trunk: { README.md: "# Library\n" }
    write:
      src/fine.js: "export const fine = (days) => Math.min(days * 20, 500);\n"
      engagement/iteration: "1\n"
      engagement/criteria.md: |
        ---
        engagement: fine-cap
        domain: dev
        size: S
        ux_heavy: false
        tools_required: []
        ---
        # Acceptance criteria

        ## Deliverables expected
        - A capped fine function

        ## Done when
        - A fine never exceeds five euros
        - Members under sixteen pay nothing

        ## Explicitly out of scope
        - Reminder letters — they belong to the mail team
      engagement/executor-reports/backend.md: |
        # Report

        ## Iteration 1
        ### Criteria acknowledgement
        - Addresses crit-1 and crit-2

        ### Claims
        - Fines are returned in cents
      engagement/validation-log.md: |
        # Validation log

        ## Iteration 1

        ### code-reviewer
        - Verdict: approved
        - Output file: `validation-outputs/code-reviewer-iter-1-20260301-100000.json`

        ### anti-pattern-detector
        - Verdict: clean
        - Output file: `validation-outputs/anti-pattern-detector-iter-1-20260301-100000.json`
      engagement/validation-outputs/code-reviewer-iter-1-20260301-100000.json: '{"verdict": "approved"}'
      engagement/validation-outputs/anti-pattern-detector-iter-1-20260301-100000.json: '{"verdict": "clean", "methodology": "diff read"}'
      engagement/handoff.md: |
        # Handoff — iteration 1 — fine-cap

        ## 1. Diff summary
        One file: src/fine.js

        ## 2. Deliverables
        - crit-1: capped ✅ `src/fine.js:1`
        - crit-2: children ✅ `src/fine.js`

        ## 5. Validation log
        Both validators are clear.

        ## 7. Self-acceptance
        1. [crit-1] The cap is a constant — no branch has asked for another

  medium:
    from: small
    replace: { engagement/criteria.md: { "size: S": "size: M" } }
    write:
      engagement/tasks/01-fine.md: "# Cap the fine\n"
      engagement/executor-reports/frontend.md: |
        # Report

        ## Iteration 1
        ### Criteria acknowledgement
        - Addresses crit-2

        ### Claims
        - The desk screen divides cents by 100
      engagement/validation-outputs/skeptic-iter-1-20260301-100000.json: '{"verdict": "pass"}'
      engagement/validation-outputs/reality-checker-iter-1-20260301-100000.json: '{"status": "pass"}'
      engagement/handoff.md: |
        # Handoff — iteration 1 — fine-cap

        ## 1. Diff summary
        One file: src/fine.js

        ## 2. Deliverable manifest
        - `src/fine.js` — the function

        ## 3. Criteria trace
        | # | Criterion | Status | Evidence |
        |---|---|---|---|
        | 1 | Capped | ✅ | `src/fine.js:1` |
        | 2 | Children | ✅ | `src/fine.js` |

        ## 4. Executor reports
        - backend.md and frontend.md

        ### 4a. Cross-validation table
        | Contract | A | B | Verdict |
        |---|---|---|---|
        | Unit | backend.md L8: "returned in cents" | frontend.md L8: "divides cents by 100" | MATCH |

        ## 5. Validation log
        All are clear.

        ## 7. Self-acceptance rehearsal
        ### 7b. Honest concerns
        1. [crit-1] The cap is a constant — no branch has asked for another
        2. [non-criteria] Holidays count as late days — as they did before

        ## 8. Deploy log
        N/A

        ## 9. Docs diff
        N/A

        ## 11. Known deferrals
        None
    append:
      engagement/validation-log.md: |

        ### skeptic
        - Verdict: pass

        ### reality-checker
        - Verdict: pass

  reworked:
    from: medium
    write:
      engagement/iteration: "2\n"
      engagement/validation-outputs/code-reviewer-iter-2-20260302-100000.json: '{"verdict": "approved"}'
      engagement/acceptance-log.md: |
        ## Iteration 1 — 2026-03-01 16:00
        ### Verdict: REJECT
        Blocking items:
        1. crit-2 unmet: a child is charged on the day of their birthday
    replace: { engagement/handoff.md: { iteration 1: iteration 2 } }
    append:
      engagement/validation-log.md: |

        ## Iteration 2

        ### code-reviewer
        - Verdict: approved

  # Rejected twice, for different reasons.
  third-round:
    from: reworked
    write: { engagement/iteration: "3\n" }
    replace: { engagement/handoff.md: { iteration 2: iteration 3 } }
    append:
      engagement/acceptance-log.md: |

        ## Iteration 2 — 2026-03-02 16:00
        ### Verdict: REJECT
        Blocking items:
        1. Totals above the limit slip through with two loans

  large:
    from: medium
    replace: { engagement/criteria.md: { "size: M": "size: L" } }
    write: { engagement/tasks/INDEX.md: "# Tasks\n- 01-fine\n" }

  ux-heavy:
    from: large
    replace:
      engagement/criteria.md: { "ux_heavy: false": "ux_heavy: true" }
      engagement/handoff.md:
        "## 7. Self": |-
          ## 6. Exercised
          - Returned a book late → 5.00 shown: `traces/iter-1/late-return.json`, `screens/iter-1/light/desk.png`

          ## 7. Self
    write:
      src/desk.css: ".desk { color: black; }\n"
      engagement/scope-sync.md: "# Scope sync\n\n## Criteria locked by\nthe director\n"
      engagement/screens/iter-1/light/desk.png:
        base64: iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==
      engagement/traces/iter-1/late-return.json: |
        {
          "flow": "late-return",
          "iteration": 1,
          "captured_at": "2999-01-01T00:00:00Z",
          "steps": [
            { "action": "click", "selector": "#return", "expected": "5.00 is shown", "observed": { "fine": "5.00" }, "verdict": "PASS" }
          ]
        }

  accepted:
    from: medium
    write:
      engagement/validation-outputs/peer-opus-iter-1-20260301T150000Z.json: '{"verdict": "satisfied", "findings": []}'
      engagement/consilium-summary.md: "# Consilium synthesis — iter 1\n\nNothing was found.\n"
      engagement/human-directive.md: "## Human directive — iter 1 — 2026-03-01 15:30\nDecision: PROCEED_TO_VERDICT\n"
      engagement/acceptance-log.md: |
        ## Iteration 1 — 2026-03-01 16:00
        Evidence: `src/fine.js`

        ### Verdict: ACCEPT

  # One signal of each kind, all answered.
  contested:
    from: accepted
    replace:
      engagement/criteria.md: { "size: M": "size: L" }
      engagement/acceptance-log.md:
        "Evidence:": |-
          - finding-1: OVERRULED — the cap is in the brief
          - codex-blind: SIDED WITH peer-opus
          - finding-2: FALSE_POSITIVE — the desk screen prints it
          - sonnet-scoped: ACKNOWLEDGED

          Evidence:
    write:
      engagement/validation-outputs/peer-opus-iter-1-20260301T150000Z.json: |
        {"verdict": "satisfied", "findings": [{"severity": "major", "issue": "The cap is hard-coded in the function", "evidence_path": "src/fine.js:1"}]}
      engagement/validation-outputs/codex-blind-iter-1-20260301T150000Z.json: |
        {"verdict": "rework_required", "findings": [{"severity": "major", "issue": "The cap is hard coded in this function", "evidence_path": "src/fine.js"}]}
      engagement/validation-outputs/codex-informed-iter-1-20260301T150000Z.json: '{"verdict": "satisfied", "findings": []}'
      engagement/validation-outputs/sonnet-scoped-iter-1-20260301T150000Z.json: '{"verdict": "suspicious_too_clean", "findings": []}'
      engagement/validation-outputs/haiku-scoped-iter-1-20260301T150000Z.json: |
        {"verdict": "satisfied", "findings": [{"severity": "minor", "issue": "No currency sign is shown"}]}

cases:
  a clean S engagement: { from: small }
  a clean M engagement: { from: medium }
  a clean L engagement: { from: large }
  an accepted M engagement: { from: accepted }
  a reworked M engagement: { from: reworked, warns: [iteration-budget/at-limit] }
  work in progress owes no handoff:
    { from: medium, mode: progress, remove: [engagement/handoff.md, engagement/validation-log.md], skips: [handoff-sections, validator-matrix] }
  the rejected handoff is not judged again during rework:
    from: reworked
    mode: progress
    replace: { engagement/handoff.md: { iteration 2: iteration 1, "src/fine.js:1": src/gone.js } }
    skips: [handoff-paths]
