# yaml-language-server: $schema=../../../schemas/pack.json
# The user's decision between the review and the verdict, in human-directive.md.
tables:
  decisions:
    PROCEED_TO_VERDICT: '^(proceed( to( the)? verdict)?|продолжить|продолжаем|к вердикту|передать директору)'
    REJECT_NOW: '^(reject( now)?|отклонить|вернуть( на доработку)?|на доработку)'
    DIRECTED_VERDICT: '^(directed( verdict)?|по указанию)'

  # Words that make a decision to proceed unclear if its remark has one.
  directiveHedges: [only, after, before, first, until, once, if, unless, draft, assumed, default, behalf, unavailable, unreachable, not answered, только, после, сначала, если]
  # Words next to a decision that order a REJECT, whatever the decision is.
  refusalInDirective: |
    (?x)
    \b(do not|don't) accept\b(?! (finding|the finding))|\bsend (it|this) back\b
    |(?<!not |n't )\breject (this|it)\W*$|не принима(ть|йте)

  # The markers that uphold a finding.
  upholdingMarkers: [SUSTAINED, REAL]

facts:
  directiveFile: { markdown: human-directive.md }
  decisionRows: { rowsOf: $decisions }
  decisionVocabulary:
    record:
      good: { keyed: { from: $decisionRows, where: $item.key != 'REJECT_NOW' }, field: value }
      bad: { keyed: { from: $decisionRows, having: { key: REJECT_NOW } }, field: value }
      explained: [DIRECTED_VERDICT]
  # A verdict written on the same line as a DIRECTED decision.
  orderInDecision: '(?<=^\W*directed\w*(?: verdict)?)[\s:,(—–→-]+(accept|reject)(?:ed)?\b(?![_ -]now)'
  # Each block of the file, with its decisions as they are written.
  directiveBlocks:
    split: $directiveFile
    at: $iterationHeading
    as: block
    with:
      iteration: { first: [$block.label, { labelled: $block, label: 'iter(?:ation)?', pick: { match: $item.value, pattern: '\d+' }, take: first }, 1] }
      labels: { labelled: $block, label: ['decision', 'решение'], unwrap: true }
      stated: { first: [$block.labels.last, { if: $block.text matches '^.*(directive|директива)', then: { if: $block.label, then: { record: { file: $block.file, line: $block.line, value: "" } } } }] }
      known:
        from: $block.labels
        pick: { answer: { replace: $item.value, pattern: $orderInDecision }, vocabulary: $decisionVocabulary, doubts: $doubtWords, hedges: $directiveHedges }
  # What each block decides and orders.
  directives:
    from: $directiveBlocks
    as: block
    with:
      rivals: { from: $block.known, where: $item.meaning and $item.meaning != $block.known.last.meaning }
      order: { labelled: $block, label: ['(?:directed )?verdict', 'вердикт'], take: last, pick: { answer: $item.value, vocabulary: $kindVocabulary, doubts: $doubtWords } }
      decision: { if: not ($block.rivals or $block.order.unclear), then: $block.known.last.meaning }
      said: { join: [$block.labels.value, { if: $block.order.unclear, then: "Verdict: {{block.order.text}}" }], by: "; " }
      refusals: { lines: $block, where: $item.line >= $block.stated.line and $item.text matches $refusalInDirective }
      ordered: { first: [{ if: $block.refusals, then: REJECT }, $block.order.meaning, { match: $block.stated.value, pattern: $orderInDecision }] }
      seen: { words: { labelled: $block, label: reviews seen, pick: $item.value } }
      addressed: { labelled: $block, label: '(?:must |to )?address(?:ed)?', pick: [$item.value, $item.text] }
      overridden: { labelled: $block, label: 'overrid(?:es?|den)', pick: [$item.value, $item.text] }
    where: $block.stated

  # Findings on which the user has ruled: `stands` is what the verdict must say of each.
  directedFindings:
    from: $reviewedVerdicts
    as: verdict
    where: $verdict.directive.decision == 'DIRECTED_VERDICT'
    pick:
      from:
        - { matches: $verdict.directive.addressed, pattern: $findingId, with: { stands: true } }
        - matches: { matches: $verdict.directive.overridden, pattern: '[^;\n]+', pick: $item.value }
          pattern: $findingId
          with: { stands: { test: $item.text mentions $upholdingMarkers } }
      as: ruling
      with:
        name: finding-{{ruling.value}}
        superseded: $verdict.superseded
        accepted: { test: $verdict.kind == 'ACCEPT' }
        answer:
          from: $markerClauses
          having: { iteration: $verdict.iteration }
          where: $item.names contains $ruling.name
          take: last
        upheld: { test: $ruling.answer.markers overlaps $upholdingMarkers }

checks:
  human-directive:
    about: A person must see the review, and the verdict must follow their directive.
    why: Without it, agents alone would decide what to do about the reviewers' objections.
    group: acceptance
    needs: [judged, reviewed]
    at: $directiveFile
    pass: each verdict follows its directive
    rules:
      absent:
        each: $reviewedVerdicts
        require: $item.directive
        warnWhen: $item.superseded
        at: $directiveFile
        message: the verdict of iteration {{item.iteration}} follows a review, but the user's directive on that review is not recorded
        fix: Show the user the summary, and record their answer with `agency directive`.
      outdated:
        each: { from: $reviewedVerdicts, with: { unseen: { from: [$item.round.reviews], as: review, where: $review.stem not in $item.directive.seen } } }
        when: $item.directive.seen
        forbid: $item.unseen
        warnWhen: $item.superseded
        at: $item.directive
        message: the directive was given before the review by {{item.unseen.validator}}
        fix: Show the user the new summary, and record their answer with `agency directive`.
      unknown-decision:
        each: $reviewedVerdicts
        when: $item.directive
        require: $item.directive.decision
        warnWhen: $item.superseded
        at: $item.directive.stated
        message: '"{{item.directive.said}}" is not a decision'
        fix: Append a block whose `Decision:` is one of PROCEED_TO_VERDICT, REJECT_NOW or DIRECTED_VERDICT.
      contradicted:
        each: $reviewedVerdicts
        forbid:
          any:
            - $item.directive.decision == 'REJECT_NOW' and $item.kind != 'REJECT'
            - $item.directive.ordered and $item.kind != $item.directive.ordered
        warnWhen: $item.superseded
        at: $item.stated
        message: the verdict of iteration {{item.iteration}} is {{item.said}}, against the user's {{item.directive.decision}} {{item.directive.refusals.first.text}}
        fix: Give the verdict that the user directed.
      ruling-ignored:
        each: $directedFindings
        when: $item.answer
        require: $item.upheld == $item.stands
        warnWhen: $item.superseded
        at: $item.answer
        message: the verdict marks {{item.name}} {{item.answer.markers}}, against the user's directive
        fix: Mark the finding as the user directed.
      ruling-unanswered:
        each: $directedFindings
        when: $item.stands and $item.accepted
        require: $item.answer
        message: the user upheld {{item.name}}, but the ACCEPT does not answer it
        fix: Reject the work, or answer it with `--signal '{{item.name}}=SUSTAINED:` and what was done.
