# yaml-language-server: $schema=../../../schemas/pack.json
# The user's word between the review and the verdict, in human-directive.md.
tables:
  decisions:
    PROCEED_TO_VERDICT: '^\W*proceed([ _-]to[ _-]verdict)?\b(?!\s*[|/])'
    REJECT_NOW: '^\W*reject([ _-]now)?\b(?!\s*[|/])'
    DIRECTED_VERDICT: '^\W*directed([ _-]verdict)?\b(?!\s*[|/])'

  # The markers that let a finding stand.
  upholdingMarkers: [SUSTAINED, REAL]

facts:
  directiveFile: { markdown: human-directive.md }
  directives:
    split: $directiveFile
    at: $iterationHeading
    as: block
    with:
      iteration: { first: [$block.label, { labelled: $block, label: 'iter(?:ation)?', pick: { match: $item.value, pattern: '\d+' }, take: first }, 1] }
      stated: { labelled: $block, label: ['decision', 'решение'], take: last }
      decision: { rowsOf: $decisions, where: { fact: block.stated.value, operator: matches, value: $item.value }, pick: $item.key, take: first }
      ordered:
        first:
          - { labelled: $block, label: '(?:directed )?verdict', pick: { match: $item.value, pattern: '^\W*(accept|reject)' }, take: last }
          - { match: $block.stated.value, pattern: '^\W*directed\w*\W+(accept|reject)' }
      seen: { words: { labelled: $block, label: reviews seen, pick: $item.value } }
      addressed: { labelled: $block, label: '(?:must |to )?address(?:ed)?', pick: [$item.value, $item.text] }
      overridden: { labelled: $block, label: 'overrid(?:es?|den)', pick: [$item.value, $item.text] }
    where: $block.stated

  # Findings on which the user has ruled: `stands` is what the verdict must say of each.
  directedFindings:
    from: $reviewedVerdicts
    as: verdict
    where: { fact: verdict.directive.decision, operator: equal, value: DIRECTED_VERDICT }
    pick:
      from:
        - { matches: $verdict.directive.addressed, pattern: $findingId, with: { stands: true } }
        - matches: { matches: $verdict.directive.overridden, pattern: '[^;\n]+', pick: $item.value }
          pattern: $findingId
          with: { stands: { test: { fact: item.text, operator: mentions, value: $upholdingMarkers } } }
      as: ruling
      with:
        name: finding-{{ruling.value}}
        superseded: $verdict.superseded
        accepted: { test: { fact: verdict.kind, operator: equal, value: ACCEPT } }
        answer:
          from: $markerClauses
          having: { iteration: $verdict.iteration }
          where: { fact: item.names, operator: contains, value: $ruling.name }
          take: last
        upheld: { test: { fact: ruling.answer.markers, operator: overlaps, value: $upholdingMarkers } }

checks:
  human-directive:
    about: A person saw the review, and the verdict follows their directive.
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
        message: the verdict of iteration {{item.iteration}} follows a review, and there is no directive for it
        fix: Show the user the summary, and record their answer with `agency directive`.
      outdated:
        each: { from: $reviewedVerdicts, with: { unseen: { from: [$item.round.reviews], as: review, where: { fact: review.stem, operator: notIn, value: $item.directive.seen } } } }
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
        message: '"{{item.directive.stated.value}}" is not a decision'
        fix: Append a block with PROCEED_TO_VERDICT, REJECT_NOW or DIRECTED_VERDICT.
      contradicted:
        each: $reviewedVerdicts
        forbid:
          any:
            - [{ fact: item.directive.decision, operator: equal, value: REJECT_NOW }, { fact: item.kind, operator: notEqual, value: REJECT }]
            - [$item.directive.ordered, { fact: item.kind, operator: notEqual, value: $item.directive.ordered }]
        warnWhen: $item.superseded
        at: $item.stated
        message: the verdict of iteration {{item.iteration}} is {{item.said}}, against the user's {{item.directive.decision}}
        fix: Give the verdict that the user directed.
      ruling-ignored:
        each: $directedFindings
        when: $item.answer
        require: { fact: item.upheld, operator: equal, value: $item.stands }
        warnWhen: $item.superseded
        at: $item.answer
        message: the verdict marks {{item.name}} {{item.answer.markers}}, against the user's directive
        fix: Mark the finding as the user directed.
      ruling-unanswered:
        each: $directedFindings
        when: [$item.stands, $item.accepted]
        require: $item.answer
        message: the user has let {{item.name}} stand, and the ACCEPT says nothing of it
        fix: Reject the work, or answer it with `--signal '{{item.name}}=SUSTAINED:` and what was done.
