# yaml-language-server: $schema=../../../schemas/pack.json
# What the director and the user have agreed in scope-sync.md, and what the handoff may defer because of it.
tables:
  # Blocks of scope-sync.md that record one decision and are no scope sync.
  scopeRecords:
    promotion: 'promot\w*\b.*\b[SM]\s*(?:→|-+>|=>|to)\s*([ML])\b'
    uxPromotion: '^\W*ux_heavy raised\b'
    waiver: '^\W*waiver [—–-] \d'
    budget: '^\W*iteration budget user ok'
    loop: '^\W*loop[- ]to[- ]intake\W+iter(?:ation)?[\s-]*(\d+)'
    danger: '^\W*dangerous[- ]op(?:eration)?s? user ok'

  deferralWords: '\b(defer|waive|postpon|descop|out[- ]of[- ]scope|dropped|later (release|engagement)|follow-up)|отлож|перенес|перенос'
  refusalWords: '(\b(not|never|cannot|no)|n''t)( be| to be)? (defer|waive|postpon|skip)|\b(must|has to)( still)?( be)? (run|met)\b|\b(refused|denied|declined|a?waiting|was rejected|is (mandatory|required)|(stays|remains) in scope)\b|нельзя|отказ'
  consentWords: '^\W*(yes|ok|okay|agreed|approved|fine|да)\b|^\W*да|\b(defer|waive|postpon|skip|out[- ]of[- ]scope)|отлож'
  nothingWords: '^\W*(none|nothing|no (concerns?|deferrals?|issues?)|n/?a|нет|tbd|todo|pending|unresolved|open|\{.*\})?\W*$'
  # The share of one text's words that another needs, to be about the same thing.
  sameSubject: 0.6
  # The same, where the lead also cites the one text for the other.
  relatedSubject: 0.3

facts:
  scopeSync: { markdown: scope-sync.md }
  scopeBlocks: { sections: $scopeSync }
  scopeRecordBlocks:
    from: $scopeBlocks
    with: { patterns: { rowsOf: $scopeRecords, as: kind, pick: $kind.value } }
    where: { fact: item.title, operator: matches, value: $item.patterns }
  scopeAgreements:
    entries: $scopeSync
    where: { not: { fact: item, operator: within, value: $scopeRecordBlocks } }

  # What scope-sync.md grants, passage by passage: a clause, a question with its yes, or a line under its heading.
  scopeStatements:
    from:
      - matches: { from: $scopeAgreements.text, where: { not: { fact: item, operator: matches, value: '^Q:|\?\W*$' } } }
        pattern: '[^;]+'
        pick: $item.value
      - matches: $scopeSync.text
        pattern: '(Q:.*\nA:(?<answer>.*))'
        where: { fact: item.answer, operator: matches, value: $consentWords }
        pick: $item.value
      - from: $scopeBlocks
        as: block
        where: { fact: block.title, operator: matches, value: $deferralWords }
        pick: ["{{block.title}}", { entries: $block, pick: "{{block.title}} {{item.text}}" }]
    where: { not: { fact: item, operator: matches, value: $refusalWords } }
  scopeDeferrals: { from: $scopeStatements, where: { fact: item, operator: matches, value: $deferralWords } }

  deferralGrounds:
    from: [$outOfScope.text, $scopeDeferrals]
    with:
      subject: { replace: $item.value, pattern: '(\s[—–-]\s|[:(;])[^]*' }
      criteria: { matches: $item.value, pattern: $criterionId, as: id, pick: $id.value }

  # The entries of §11, each with the criteria that it is about and what backs it.
  deferrals:
    entries: $section.deferrals
    as: deferral
    with:
      subject: { replace: $deferral.text, pattern: ['\W*\b((justified|waived|backed|approved) by|per|see)\b[^]*', '"[^"]*"', $criterionId] }
      ids: { matches: $deferral, pattern: $criterionId, pick: $item.value }
      criteria:
        from: $criteria
        with: { share: { wordShare: $item.text, in: $deferral.text } }
        where:
          any:
            - { fact: item.position, operator: in, value: $deferral.ids }
            - [{ not: $deferral.ids }, { fact: item.share, operator: greaterThanInclusive, value: $sameSubject }]
      grounds:
        from: $deferralGrounds
        as: ground
        with:
          # A ground must be about the criterion. That the entry cites it is not enough.
          about: { first: [[$deferral.criteria.text], $deferral.text] }
          overlap: { wordShare: $ground.subject, in: [$ground.about, $deferral.subject] }
          cited: { wordShare: $ground.subject, in: $deferral.text }
          share:
            max:
              - $ground.overlap
              - { wordShare: [$deferral.subject, $deferral.criteria.text], in: $ground.value }
              - { if: { fact: ground.overlap, operator: greaterThanInclusive, value: $relatedSubject }, then: $ground.cited }
        where:
          any:
            - { fact: ground.criteria, operator: overlaps, value: $deferral.criteria.position }
            - [{ not: $ground.criteria }, { fact: ground.share, operator: greaterThanInclusive, value: $sameSubject }]
        pick: $ground.value
  backedDeferrals: { from: $deferrals, where: $item.grounds }
  waivedCriteria:
    matches: { from: $scopeBlocks, where: { fact: item.title, operator: matches, value: $scopeRecords.waiver } }
    pattern: '^crit-(\d+) is waived'
    unique: $item.value
    pick: $item.value
  deliveredItems:
    from: { if: $deliverables, then: { from: $criteria, where: { fact: item.position, operator: greaterThan, value: $doneWhen.count } }, else: $criteria }
    where: { fact: item.position, operator: notIn, value: $backedDeferrals.criteria.position }
