# yaml-language-server: $schema=../../../schemas/pack.json
# The accepted words for statuses, verdicts and approvals. Only a good answer passes; an unlisted wording fails.
tables:
  # A good answer does not count if the remark after it starts with one of these.
  doubtWords:
    [ "?", if, unless, once, until, provided, providing, assuming, as long as, subject to, on condition, conditional, conditionally, pending, awaiting,
      but, except, however, although, though, apart from, only if, only when, only on, only in, only for, only locally, locally only, for now, so far,
      maybe, perhaps, probably, possibly, likely, hopefully, presumably, supposedly, allegedly, assumed, i think, i guess, i believe, in theory, almost, nearly,
      not confirmed, unconfirmed, not final, не подтверждено, tentative, tentatively, provisional, provisionally, will, should be, should work, should pass, to be, still needs, needs, '^[1-9]\d* (?:\w+ ){0,2}(?:fail\w*|red|broken)',
      если, при условии, пока, когда будет, но, кроме, однако, хотя, только если, только на, только локально, возможно, наверное, вероятно, вроде, кажется,
      почти, условно, предварительно, будет, должно работать, ожидается ]

  # Anywhere in that remark, these say that the work is limited, postponed or unchecked.
  hedgeWords:
    [ yet, except, partly, partially, mostly, half, to follow, todo, tbd, later, waiting for, awaiting, pending review, mock, mocked, stub, stubbed, placeholder, hardcoded, on paper, untested, unverified,
      "couldn't", "haven't", "hasn't", "wasn't", "weren't", could not, have not, has not, not been, not tested, not run, not checked, not verified, not wired, not actually, never ran, never run, never tested,
      did not run, "didn't run", "didn't test", "didn't check", did not test, did not check, without tests, no tests, still fails, still failing, ran out of time,
      '^.* only$', '^(?:only )?(\d+)(?: of | out of |/)(?!\1\b)\d+',
      осталось, пока, еще не, частично, позже, заглушка, заглушки, без тестов, не успел, не успели, не проверял, не проверяли, не проверено, не запускался, не запускалось, не запускал ]
  # The user's consent must be unconditional, and must come from the user.
  limitWords:
    [ not, never, "don't", only, after, before, first, until, once, if, unless, when, dry run, to confirm, draft, assumed, default, behalf, unavailable, unreachable, away, by me, by lead, by the lead,
      by the director, by director, myself, не, только, после, сначала, если, когда, сам, сами ]
  backupHedges: [not, never, failed, fails, corrupt, corrupted, broken, empty, stale, outdated, scheduled, planned, tonight, tomorrow, no data, where, не, старый, устарел, битый, завтра]
  agreementHedges: [differ, differs, different, mismatch, mismatches, has to, have to, must, needs, should, разные, отличаются, отличается, нужно]
  waiverHedges:
    [ i, need, needs, disagrees, disagreed, objects, not asked, "user hasn't", user has not, user did not, "user didn't", "lead's decision", против, ждем, не ответил, не спрашивали ]

  criterionStatuses:
    good:
      met:
        [ ✅, ✔, ✓, 🟢, 👍, "[x]", ":white_check_mark:", ":heavy_check_mark:", met, done, pass, passed, passes, passing, ok, yes, complete, completed, satisfied,
          fulfilled, covered, resolved, implemented, delivered, verified, confirmed, achieved, fixed, works, working, green, success,
          выполнено, выполнен, выполнена, выполнены, готово, готов, сделано, реализовано, реализован, проверено, пройдено, пройден, исправлено, работает, соблюдено, подтверждено, подтвержден, закрыт, закрыто, выполняется, да, ок ]
      partly: [⚠, 🟡, ":warning:", partial, partly, partially, in part, mostly, with caveats, частично]
    bad:
      unmet:
        [ ❌, ✗, ✘, ✖, ❎, 🔴, 🚫, ⛔, 🛑, 👎, "[ ]", ":x:", unmet, not met, fail, fails, failed, failing, broken, no, not, missing, incomplete, regressed, reverted,
          not done, not implemented, unimplemented, not working, does not work, doesn't work, not passing, does not pass, did not pass, not satisfied, not complete, not completed,
          not delivered, not fixed, not really, not quite, still fails, still failing, still broken, tests fail, test fails, is red, are red, i could not, "i couldn't", "didn't get to", did not get to, only half, не успел,
          не выполнено, не выполнен, не выполнена, не выполнены, не готово, не готов, не сделано, не реализовано, не реализован, не работает, не пройдено, не пройден,
          не исправлено, провал, провалено, падает, сломано, нет, не ]
      open:
        [ ⏳, ⌛, 🚧, ⏸, ⏭, ❓, ⬜, todo, to do, tbd, wip, pending, open, in progress, not yet, not started, planned, blocked, on hold, unknown,
          untested, not tested, unverified, not verified, not checked, not run, not run yet, not tested yet, not verified yet, cannot verify, could not verify, stub, stubbed,
          в работе, в процессе, не проверено, не проверялось, не начато, еще нет, заблокировано, ожидает ]
      deferred: [deferred, postponed, skipped, waived, dropped, descoped, out of scope, n/a, not applicable, won't do, won't fix, отложено, перенесено, пропущено, вне скоупа]
    graded: true
    explained: [partly]
    fillers:
      [ status, result, is, now, all, fully, completely, already, manually, locally, and, tested, тестами, тестом,
        was ❌, previously ❌, was failing, was unmet, статус, полностью, все, уже, и, было ❌, был ❌ ]
    tails: [via, see, per, '^(?:in|by|with|on) (?:the |an? )?(?:tests?|unit|ci|browser|staging|evidence|commit|iter\w*|\w*\d\S*)', '^(\d+)/\1', см]
    negators: [not, no, never, "doesn't", "don't", "didn't", "won't", cannot, should, would, must, to, не]

  agreementVerdicts:
    good:
      MATCH: [✅, ✔, ✓, matches, matched, match, agree, agreed, aligned, consistent, same, ok, pass, yes, совпадает, совпадают, совпадение, согласовано, соответствует, да]
    bad:
      DIVERGE:
        [ ❌, ✗, 🔴, no match, mismatch, diverges, diverge, diverged, divergent, divergence, does not match, do not match, conflict, differ, differs, disagree,
          inconsistent, fail, no, partial, partially, partly, ⚠, tbd, todo, unresolved, unverified, not checked, not verified,
          расхождение, расходится, расходятся, не совпадает, не совпадают, не соответствует, конфликт, частично, нет ]
    fillers: [exact, exactly, full, fully, both, now, was ❌, was diverge, полностью]
    tails: ['^after (?:the )?(?:fix|rework|re dispatch)', 'on']

  preCheckResults:
    good:
      pass: [✅, ✔, passed, green, clean, ok, pass, passes, warn, '^(?:0|no) (?:fail\w*|errors)', '^exit(?: code)? 0', пройдено, пройдена, чисто, без ошибок, ошибок нет]
      left out: [n/a, omitted, not applicable]
    bad:
      fail: [❌, ✖, failed, red, error, fail, fails, failing, not run, todo, tbd, pending, skipped, '^[1-9]\d* (?:checks? )?fail\w*', '^exit(?: code)? [1-9]', не пройдено, не пройдена, провал, не запускалась]
    graded: true
    fillers: ['^all \d+', all, checks, check, status, result, is, agency, pre check, precheck, ran, все, проверки, статус]

  deployTargets:
    good:
      staging:
        [ stage, preview, dev, test, staging, development, testing, qa, uat, sandbox, demo, local, localhost, locally, preprod, pre prod, pre production, non prod, review app,
          стейджинг, стейджинге, стейдж, стейдже, превью, тест, тестовый, тестовом, тестовую, стенд, стенде, песочницу, препрод ]
      production: [prod, live, production, прод, проде, продакшн, продакшен, продакшене, продуктив, боевой, бой]
    graded: true

  # The user's yes or no. `consentWords` and `dangerOkWords.backupDone` add to the yes.
  consents:
    yes:
      [ yes, ok, approved, allowed, agreed, okay, oks, "ok'd", oked, okayed, approve, approves, allow, allows, agree, agrees, authorised, authorized, confirmed, confirms, granted,
        accepted, fine, sure, lgtm, go ahead, go on, go for it, do it, proceed, continue, keep going, no objection, no objections, one more round, one more iteration, another round, ✅, 👍, "[x]",
        да, ок, окей, хорошо, согласен, согласна, согласовано, разрешаю, разрешено, разрешил, разрешила, одобрено, одобряю, одобрил, подтверждаю, подтверждено, подтвердил,
        можно, продолжай, продолжайте, продолжаем, без возражений ]
    no:
      [ no, pending, declined, denied, refused, rejected, withdrawn, revoked, retracted, cancelled, canceled, expired, requested, asked, awaiting, awaited, waiting, needed, required,
        missing, assumed, implied, todo, tbd, later, stop, wait, on hold, not yet, not ok, not approved, not allowed, not given, not received, not confirmed, not asked, do not,
        said no, no answer, no reply, no response, has not, did not, ❌, 🚫, ⏳, "[ ]",
        нет, нельзя, отказ, отказано, отказал, отклонено, отозвано, ожидается, ожидаем, ждем, запрошено, не разрешено, не получено, не получен, еще нет, нет ответа ]
    fillers:
      [ user, the user, by the user, by user, from the user, a, q, said, says, gave, has, is, was, given, received, recorded, explicit, explicitly, please, this, it, the drop, the deletion, the operation, удаление, операцию, status, answer, decision, '^in$',
        пользователь, пользователя, пользователем, получено, получен, статус, ответ ]
    tails:
      [ via, by, for, '^(?:(?:on|at|as of) )?\d\S*', '^on (?:mon|tue|wed|thu|fri|sat|sun|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w*', '^(?:in|over|on) (?:the )?(?:chat|slack|call|thread|message|e ?mail)',
        через, в чате, '^(?:в|от) \d\S*' ]
  backups:
    yes: [yes, done, verified, taken, ✅, "[x]", да, сделан, проверен, есть]
    no: [no, none, n/a, not needed, not verified, not taken, not yet, no backup, unverified, skipped, planned, pending, later, tomorrow, todo, tbd, ❌, "[ ]", нет, позже, не проверен, не сделан]

  # A sentence of scope-sync.md that waives a criterion or a validator.
  waivers:
    good:
      waived:
        [ waived, deferred, out of scope, may be skipped, agreed to skip, waives, waive, defers, defer, postponed, postpones, descoped, dropped, can be skipped, is skipped, are skipped,
          can be deferred, may be deferred, can be waived, may be waived, agreed to defer, agreed to waive, agreed to postpone, agreed to drop, decided to skip, decided to defer, decided to waive,
          ok to skip, ok to defer, not required, not needed, need not run, later release, later engagement, moved to the next, согласился отложить, согласилась отложить, решил отложить, решили отложить, waiver granted, waiver approved, deferral approved,
          '^(?:we )?(?:skip|postpone)', '^(?:known |approved |agreed )?(?:waivers?|deferrals?)(?=$| for | of )',
          отложен, отложена, отложено, отложены, откладываем, перенесен, перенесена, перенесено, перенесены, переносим, вне скоупа, пропускаем, можно пропустить, не требуется, не нужен ]
    bad:
      refused:
        [ refused, pending, requested, proposed, no, denied, declined, rejected, withdrawn, revoked, cancelled, canceled, awaiting, waiting, unanswered, undecided, tbd, todo, proposal, request, requests,
          suggestion, suggested, draft, open question, open questions, must run, must be met, must still, back in scope, in scope again, said no, no answer, no reply, not yet approved, not yet agreed,
          not yet confirmed, not approved, not agreed, not granted, not confirmed, not agree, not approve, after all, stays, to be confirmed, to be decided, ❌, "[ ]",
          нет, нельзя, отказ, отказано, отклонено, отозвано, запрошено, ожидает, ожидается, предложение, не согласовано ]
    negators:
      [ not, no, never, nothing, neither, cannot, "can't", "won't", "don't", "isn't", "wasn't", "shouldn't", "mustn't", should, could, would, might, to, ask, asks, asked, want, wants, proposes, suggests,
        recommends, hope, hopes, thinks, assumes, whether, не, ни, просит, предлагает, хочет ]
    fillers: ["at the user's request", "on the user's request"]
    tails: [for, of]
  # A shorter list of doubts, since a waiver may have an end date or an exception.
  waiverDoubts: ["?", if, unless, provided, assuming, as long as, subject to, once, maybe, perhaps, probably, possibly, tentatively, provisionally, without, если, при условии, возможно, наверное]

  overrides:
    good: { override: [overridden, overrides, override] }
    bad: { refused: [refused, denied, declined, rejected, requested, pending, withdrawn, needed, "no", "false", none] }
    negators: [no, not, without, needs, need]

  # More words for the keys of `verdictKinds`.
  verdictSynonyms:
    ACCEPT: [принято, принят, принята, принять, принимаю]
    REJECT: [отклонено, отклонен, отклонена, отклонить, не принято, на доработку]
    ABORTED: [прервано, отменено]

  # What validation-log.md may say for a validator's verdict, besides `verdictClasses`.
  loggedVerdicts:
    counted: ['^(?:\d+|no|zero) (?:\w+ )?(?:findings?|issues?)']
    clear: [ok, approve, lgtm, clear, green, passes, completed, ✅, чисто, пройдено, одобрено, без замечаний, замечаний нет]
    findings: [approved with comments, approved with nits, pass with warnings, passed with warnings, warnings, warn, ⚠, с замечаниями, есть замечания]
    blocking: [rejected, reject, blocks, blocking, failing, fails, changes requested, not approved, not clean, not run, did not run, needs work, ❌, отклонено, заблокировано, не пройдено]
  # A `status` beside a verdict may say only that the validator has finished.
  runStates: [ok, success, succeeded, done, completed, finished, final]

facts:
  consentHedges: [$hedgeWords, $limitWords]
  allBackupHedges: [$hedgeWords, $backupHedges]
  allAgreementHedges: [$hedgeWords, $agreementHedges]
  consentVocabulary:
    record: { good: { record: { "yes": [$consents.yes, $consentWords] } }, bad: { record: { "no": $consents.no } }, fillers: $consents.fillers, tails: $consents.tails }
  backupVocabulary:
    record: { good: { record: { "yes": [$backups.yes, $dangerOkWords.backupDone] } }, bad: { record: { "no": $backups.no } }, tails: [$consents.tails, in] }
