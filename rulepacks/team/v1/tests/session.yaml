# yaml-language-server: $schema=../../../../schemas/cases.json
from: session
fixtures:
  reviewed:
    from: session
    replace: { .workflow/.team/TLS-x/team-session.json: { '"QA-FE-001", "owner": "fe-qa", "status": "pending"': '"REVIEW-001", "owner": "reviewer", "status": "completed", "artifact_path": "qa/review.md"' } }
    write: { .workflow/.team/TLS-x/qa/review.md: "# Review\n\n## Verdict\nAPPROVE\n" }
  tested: { from: reviewed, replace: { .workflow/.team/TLS-x/team-session.json: { REVIEW-001: TEST-001 } } }
cases:
  a review that approves: { from: reviewed }
  a report that blocks: { from: reviewed, replace: { .workflow/.team/TLS-x/qa/review.md: { APPROVE: BLOCK } }, fails: [review-against] }
  a reply that is not understood: { from: reviewed, write: { .workflow/.team/TLS-x/replies/REVIEW-001.md: "Verdict: hard to say" }, fails: [review-unclear] }
  a review with no verdict: { from: reviewed, write: { .workflow/.team/TLS-x/qa/review.md: "Read it all.\n" }, warns: [review-open] }
  a state that is cut off: { write: { .workflow/.team/TLS-x/team-session.json: "{" }, mode: progress, fails: [session/unreadable] }
  an early session with no pipeline: { write: { .workflow/.team/TLS-x/team-session.json: '{"status": "completed"}' }, mode: progress, skips: [outcomes] }
  one id twice: { replace: { .workflow/.team/TLS-x/team-session.json: { '"id": "QA-FE-001"': '"id": "PLAN-001"' } }, fails: [session/duplicate] }
  a wait for nothing: { replace: { .workflow/.team/TLS-x/team-session.json: { '["PLAN-001"]': '["PLAN-002"]' } }, fails: [dangling] }
  a cycle: { replace: { .workflow/.team/TLS-x/team-session.json: { '["PLAN-001"]': '["QA-FE-001"]' } }, fails: [cycle], says: DEV-FE-001 → QA-FE-001 → DEV-FE-001 }
  an unknown role: { replace: { .workflow/.team/TLS-x/team-session.json: { planner: dreamer } }, fails: [unknown-owner] }
  completed with work left: { replace: { .workflow/.team/TLS-x/team-session.json: { active: completed } }, fails: [completed-early] }
  a failed task: { replace: { .workflow/.team/TLS-x/team-session.json: { pending: failed } }, fails: [failed] }
  a partial task: { replace: { .workflow/.team/TLS-x/team-session.json: { pending: partial } }, warns: [partial] }
  an audit that is still against it: { replace: { .workflow/.team/TLS-x/team-session.json: { '"pending"': '"completed", "qa_verdict": "NEEDS_FIX"' } }, fails: [qa-against] }
  an artifact that is gone: { remove: [.workflow/.team/TLS-x/plan], fails: [missing, no-plan] }
  a finished draft with no document: { replace: { .workflow/.team/TLS-x/team-session.json: { '"planner",': '"planner", "inline_discuss": "DISCUSS-002",' } }, fails: [spec-files/absent, too-few] }
  an unknown status: { replace: { .workflow/.team/TLS-x/team-session.json: { pending: done } }, fails: [unknown-status] }
  a block that stands: { replace: { .workflow/.team/TLS-x/team-session.json: { '"planner",': '"planner", "discuss_severity": "HIGH",' } }, warns: [blocked] }
  an empty sign-off: { replace: { .workflow/.team/TLS-x/team-session.json: { '"planner",': '"planner", "inline_discuss": "DISCUSS-006",' } }, write: { .workflow/.team/TLS-x/spec/readiness-report.md: "" }, fails: [not-signed-off] }
  a tester who reports a failure:
    { from: reviewed, replace: { .workflow/.team/TLS-x/team-session.json: { REVIEW-001: TEST-001 } }, write: { .workflow/.team/TLS-x/qa/review.md: "Result: FAIL\n" }, fails: [tests-against], warns: [unproven] }
  a review that left nothing: { from: reviewed, write: { .workflow/.team/TLS-x/qa/review.md: "" }, checks: [records], warns: [no-report] }
  a consensus with no record:
    remove: [.workflow/.team/TLS-x/discussions]
    replace: { .workflow/.team/TLS-x/team-session.json: { '"planner",': '"planner", "inline_discuss": "DISCUSS-001", "discuss_verdict": "consensus_reached",' } }
    checks: [records]
    warns: [no-discussion]
  a consensus that its record denies:
    append: { .workflow/.team/TLS-x/discussions/DISCUSS-001-discussion.md: "\n\nConsensus: blocked\n" }
    replace: { .workflow/.team/TLS-x/team-session.json: { '"planner",': '"planner", "inline_discuss": "DISCUSS-001", "discuss_verdict": "consensus_reached",' } }
    checks: [records]
    warns: [other-verdict]
  a round that never took place:
    { remove: [.workflow/.team/TLS-x/discussions], replace: { .workflow/.team/TLS-x/team-session.json: { '"planner",': '"planner", "inline_discuss": "DISCUSS-001",' } }, checks: [records], warns: [undiscussed] }
  a test command that nobody has run:
    from: reviewed
    replace: { .workflow/.team/TLS-x/team-session.json: { REVIEW-001: TEST-001 } }
    write: { package.json: '{"scripts": {"test": "node --test"}}' }
    warns: [proofs/not-run]
  a count of failures:
    { from: tested, write: { .workflow/.team/TLS-x/qa/review.md: "Result: 3 failed, 9 passed" }, checks: [outcomes], fails: [tests-against] }
  a share that passed:
    { from: tested, write: { .workflow/.team/TLS-x/qa/review.md: "Result: 9/12 passed" }, checks: [outcomes], fails: [tests-against] }
  all that passed:
    { from: tested, write: { .workflow/.team/TLS-x/qa/review.md: "Result: 12/12 passed, 0 failed" }, checks: [outcomes] }
  tests that did not run:
    { from: tested, write: { .workflow/.team/TLS-x/qa/review.md: "Test result: NOT RUN" }, checks: [outcomes], fails: [tests-against] }
  a failure before a passing part:
    { from: tested, write: { .workflow/.team/TLS-x/qa/review.md: "Result: FAIL\n\n## Lint\n\nResult: PASS" }, checks: [outcomes], fails: [tests-against] }
  a failure that was mended:
    { from: tested, write: { .workflow/.team/TLS-x/qa/review.md: "Result: FAIL\n\nFinal result: PASS" }, checks: [outcomes] }
  advice after a pass:
    { from: tested, write: { .workflow/.team/TLS-x/qa/review.md: "Result: PASS\n\nRecommendation: Fail fast on bad config" }, checks: [outcomes] }
  an approval with nits: { from: reviewed, write: { .workflow/.team/TLS-x/qa/review.md: "Verdict: APPROVE - only minor nits" } }
  an approval of a fix that is made: { from: reviewed, write: { .workflow/.team/TLS-x/qa/review.md: "Verdict: APPROVE. All tests pass after the fix" } }
  an approval with nothing left: { from: reviewed, write: { .workflow/.team/TLS-x/qa/review.md: "Verdict: APPROVE (no blocking issues remain)" } }
  an approval of a part: { from: reviewed, write: { .workflow/.team/TLS-x/qa/review.md: "Verdict: APPROVE - only the tests" }, fails: [review-unclear] }
  a plan that is cut off: { write: { .workflow/.team/TLS-x/plan/plan.json: '{"tasks": [' }, fails: [broken-plan] }
  a block that is reported as milder:
    write: { .workflow/.team/TLS-x/discussions/DISCUSS-001-discussion.md: "Verdict: consensus_blocked\n\nSeverity: HIGH\n" }
    replace: { .workflow/.team/TLS-x/team-session.json: { '"planner",': '"planner", "inline_discuss": "DISCUSS-001", "discuss_verdict": "consensus_blocked", "discuss_severity": "LOW",' } }
    checks: [records]
    warns: [other-severity]
