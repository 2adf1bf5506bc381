# yaml-language-server: $schema=../../../schemas/pack.json
# The accepted words for statuses and verdicts. Only a good answer passes; an unlisted wording is not understood.
tables:
  doubtWords:
    [ "?", if, unless, once, until, provided, assuming, as long as, subject to, pending, awaiting, but, except, however, although, apart from, only if, for now, so far,
      maybe, probably, likely, hopefully, almost, nearly, will, should be, needs, '^[1-9]\d* (?:\w+ ){0,2}(?:fail\w*|red|broken)',
      если, при условии, пока, но, кроме, однако, возможно, наверное, вроде, почти, будет ]

  # Anywhere in the remark after a good answer.
  hedgeWords: [after, first, only, yet, draft, not reviewed, not checked, remain, remains, todo, после, сначала, осталось, только]

  # Removed from a remark before it is read: they contain a hedge word, but do not weaken the answer.
  harmlessRemarks: '\bonly (?=minor\b|nits?\b|small\b|cosmetic\b)|\bno (?:blocking |critical |open |major )?(?:issues?|findings?|blockers?) remains?\b|(?<=\btests (?:now )?pass(?:ed)? )after (?=the (?:fix|change))'
  # A conditional approval with one of these still asks for a change.
  demandWords: '(?<!no |not )\bmust (?:be )?(?:fix|address|resolv|chang)|\b(?:fix|address|resolve)\b.*\bbefore (?:the )?(?:merg|releas|ship)'
  # A tester's result that reports tests that failed or did not run.
  failedTests:
    - '^\W*(?:(?:some |the )?tests? (?:are |were )?)?(?:fail(?:s|ed|ing)?|partial|incomplete|not (?:run|executed))\b'
    - '(?<![\w.])[1-9]\d* (?:tests? )?(?:fail(?:ed|ing|ures?|s)|errors?)\b(?!.*\b(?:fixed|mended)\b)'
    - '\bfail(?:ed|ures?)\s*[:=]\s*[1-9]'
    - '(?<![\d/])(\d+)\s*(?:/|of)\s*(?!\1\b)\d+ (?:tests? )?pass(?!.*\bskip)'

  gateResults:
    good:
      PASS: [pass, passed, ready, approved, ✅, passes, go, ok, signed off, ready for implementation, ready for execution, пройдено, пройден, готово, одобрено, 通过]
      REVIEW: [review, ⚠, needs review, pass with warnings, pass with caveats, conditional pass, на проверку, с замечаниями]
    bad:
      FAIL:
        [ fail, failed, not ready, no go, ❌, fails, not passed, did not pass, blocked, rejected, needs work, needs rework,
          не пройдено, не пройден, не готово, провал, отклонено, 不通过, 未通过 ]
    graded: true
    explained: [REVIEW]
    tails: ['^(?:(?:at|with) )?\d\S*']

  reviewAnswers:
    good:
      APPROVE: [approve, approved, pass, lgtm, ✅, passed, accept, accepted, ok, одобрено, одобряю, принято, пройдено, 通过]
      CONDITIONAL: [conditional, ⚠, approve with comments, approved with comments, approved with suggestions, approve with suggestions, approve with minor suggestions, approved with minor suggestions, pass with warnings, с замечаниями, условно]
    bad:
      BLOCK:
        [ block, reject, changes requested, needs fix, ❌, blocked, rejected, fail, failed, request changes, changes required, needs changes, needs work, not approved, do not merge,
          отклонено, заблокировано, не пройдено, на доработку, 不通过 ]
    graded: true
    explained: [CONDITIONAL]

  # The fields of an agent's reply. The coordinator depends on the keys under `good` and `bad`.
  replyWords:
    status:
      good: { success: [success, succeeded, successful, completed, done, ✅, успех, успешно, готово, выполнено] }
      bad: { failed: [failed, fail, failure, error, ❌, провал, ошибка, не выполнено], partial: [partial, partly, partial success, incomplete, ⚠, частично] }
    discussion:
      good: { reached: [consensus reached, reached, достигнут, консенсус достигнут], none: [not applicable, no discussion, нет] }
      bad: { blocked: [consensus blocked, blocked, not reached, consensus not reached, no consensus, не достигнут, заблокировано] }
    audit:
      good: { PASS: [pass, passed, ✅, пройдено], PASS_WITH_WARNINGS: [pass with warnings, passed with warnings, ⚠, пройдено с замечаниями] }
      bad: { NEEDS_FIX: [needs fix, needs fixes, нужны исправления], FAIL: [fail, failed, не пройдено, провал] }
      graded: true
      explained: [PASS_WITH_WARNINGS]
      fillers: [❌]

  verdictLabels:
    discussion: ['discuss[_ ]verdict', consensus, '(?:final |overall )?verdict']
    review: ['(?:final |overall |review )?verdict', вердикт]
    gate: ['(?:quality |readiness )?gate(?: result| status| decision)?', '(?:final |overall )?verdict', вердикт]
    finalResult: ['(?:final|overall) (?:test )?(?:verdict|results?|status)', итог]
    result: ['(?:tests? )?(?:verdict|results?)', вердикт, результат]
    severity: ['(?:discuss[_ ])?severity']
    # Where a report has none of the above.
    other: ['(?:final |overall )?(?:status|result|decision|recommendation)', статус, итог, результат, заключение]
