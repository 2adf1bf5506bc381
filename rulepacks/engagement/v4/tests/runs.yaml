# yaml-language-server: $schema=../../../../schemas/cases.json
from: small
checks: [validator-outputs]
cases:
  no file: { remove: [engagement/validation-outputs/code-reviewer-iter-1-20260301-100000.json], fails: [no-file], says: "validation-log.md:5" }
  no file for an earlier iteration: { from: reworked, remove: [engagement/validation-outputs/code-reviewer-iter-1-20260301-100000.json], warns: [no-file] }
  the file of another validator:
    { replace: { engagement/validation-log.md: { outputs/code-reviewer: outputs/anti-pattern-detector } }, fails: [borrowed-file] }
  a cut-off file has its line: { write: { engagement/validation-outputs/code-reviewer-iter-1-20260301-100000.json: "{\n\"verdict\": \"appr" }, fails: [unparseable], says: ".json:2" }
  an unknown verdict: { write: { engagement/validation-outputs/code-reviewer-iter-1-20260301-100000.json: '{"verdict": "splendid"}' }, fails: [no-verdict] }
  the canonical verdict wins: { write: { engagement/validation-outputs/code-reviewer-iter-1-20260301-100000.json: '{"canonical": {"verdict": "Changes Required"}, "verdict": "approved"}' }, fails: [disagrees] }
  another word for clear: { write: { engagement/validation-outputs/code-reviewer-iter-1-20260301-100000.json: '{"Status": "PASSED"}' } }
  caveats are not clear: { write: { engagement/validation-outputs/code-reviewer-iter-1-20260301-100000.json: '{"verdict": "approved_with_caveats"}' }, fails: [disagrees] }
  a count agrees with a verdict that is not clear:
    { write: { engagement/validation-outputs/code-reviewer-iter-1-20260301-100000.json: '{"verdict": "warning"}' }, replace: { engagement/validation-log.md: { approved: 3 findings } } }
  a count agrees with that many findings:
    { write: { engagement/validation-outputs/code-reviewer-iter-1-20260301-100000.json: '{"verdict": "approved", "findings": [1, 2]}' }, replace: { engagement/validation-log.md: { approved: 2 findings } } }
  a count against a clear file: { replace: { engagement/validation-log.md: { approved: 2 findings } }, fails: [disagrees] }
  no verdict in the log, and a clear file: { replace: { engagement/validation-log.md: { "- Verdict: approved\n": "" } }, warns: [disagrees] }
  no methodology:
    { write: { engagement/validation-outputs/anti-pattern-detector-iter-1-20260301-100000.json: '{"verdict": "clean"}' }, warns: [no-methodology] }
  headings that are no runs: { append: { engagement/validation-log.md: "\n### Rework brief\n- x\n\n### content-review\n- read\n\n## Heartbeat — Phase plan\n" } }
  a preliminary file: { write: { engagement/validation-outputs/peer-opus-iter-1-preliminary-1.json: "{" } }
  a broken file that is not logged: { write: { engagement/validation-outputs/skeptic-iter-1-1.json: "{" }, warns: [stray-broken] }
  a quarantined run with no later one:
    remove: [engagement/validation-outputs/code-reviewer-iter-1-20260301-100000.json]
    write: { engagement/validation-outputs/.quarantine/code-reviewer-iter-1-20260301-100000.broken-1.json: "{" }
    fails: [no-file]
  a quarantined run with a later one:
    remove: [engagement/validation-outputs/code-reviewer-iter-1-20260301-100000.json]
    write:
      engagement/validation-outputs/.quarantine/code-reviewer-iter-1-20260301-100000.broken-1.json: "{"
      engagement/validation-outputs/code-reviewer-iter-1-20260301-110000.json: '{"verdict": "approved"}'
    append: { engagement/validation-log.md: "\n### code-reviewer\n- Verdict: approved\n" }

  fresh outputs: { from: reworked, checks: [validator-output-freshness] }
  a review is no validator output:
    from: reworked
    checks: [validator-output-freshness]
    remove: [engagement/validation-outputs/code-reviewer-iter-2-20260302-100000.json]
    write: { engagement/validation-outputs/peer-opus-iter-2-1.json: '{"verdict": "satisfied"}' }
    fails: [stale]
  a log that rejects against a clear file: { replace: { engagement/validation-log.md: { approved: rejected } }, fails: [disagrees] }
