# yaml-language-server: $schema=../../../schemas/pack.json
# What the director and the user have agreed in scope-sync.md, and what the handoff may defer because of it.
tables:
  # Blocks of scope-sync.md that record one decision and are not a scope sync.
  scopeRecords:
    promotion: 'promot\w*\b.*\b[SM]\s*(?:→|-+>|=>|to)\s*([ML])\b'
    uxPromotion: '^\W*ux_heavy raised\b'
    waiver: '^\W*waiver [—–-] \d'
    budget: '^\W*iteration budget user ok'
    loop: '^\W*loop[- ]to[- ]intake\W+iter(?:ation)?[\s-]*(\d+)'
    danger: '^\W*dangerous[- ]op(?:eration)?s? user ok'

  deferralWords: '\b(defer|waive|postpon|descop|out[- ]of[- ]scope|dropped|later (release|engagement)|follow-up)|отлож|перенес|перенос'
  refusalWords: |
    (?x)
    (\b(not|never|cannot|no)|n't)( be| to be)? (defer|waive|postpon|skip)  # not to be deferred
    |\b(must|has to)( still)?( be)? (run|met)\b  # must still run
    |\b(refused|denied|declined|a?waiting|was rejected|is (mandatory|required)|(stays|remains) in scope)\b  # refused, or still in scope
    |нельзя  # in Russian
    |отказ
  consentWords: '^(yes|ok|okay|agreed|approved|fine|да)(?= |$)'
  questionWords:
    question: '^(Q|В|Question|Вопрос):|\?\W*$'
    pair: |
      (?x)
      (?<question>(?:^|\n)(?:Q|В|Question|Вопрос):.*(?:\n(?!(?:[QAВО]|Question|Answer|Вопрос|Ответ):).*){0,8})\n(?:A
      |О|Answer
      |Ответ):(?<reply>.*(?:\n(?!\S{1,12}:)[a-zа-яё].*){0,8})
    opening: '^\s*(?:(?:A|О|Answer|Ответ):)?\s*(?:yes|no|да|нет)\s*[,.—–]'
    skipping: '\bskip|пропуст'
  # A comma after a waiver, where the sentence turns to another criterion.
  nextSubject: '(?<=waived|deferred|postponed|отложен|перенес[её]н),(?= *(?:and |but |while |а |но )?crit)'
  nothingWords: '^\W*(none|nothing|no (concerns?|deferrals?|issues?)|n/?a|нет|tbd|todo|pending|unresolved|open|\{.*\})?\W*$'
  # The fraction of words that two texts must share to count as the same subject.
  sameSubject: 0.6
  # A lower threshold, used when the lead also cites one text as backing for the other.
  relatedSubject: 0.3

facts:
  scopeSync: { markdown: scope-sync.md }
  scopeBlocks: { sections: $scopeSync }
  scopeRecordBlocks:
    from: $scopeBlocks
    with: { patterns: { rowsOf: $scopeRecords, as: kind, pick: $kind.value } }
    where: $item.title matches $item.patterns
  scopeAgreements:
    entries: $scopeSync
    where: $item not within $scopeRecordBlocks

  scopeParts:
    split: $scopeSync
    at: '.+'
    where: $item not within $scopeRecordBlocks or $item.label matches $scopeRecords.waiver
    # A heading that names no criterion applies to the lines under it.
    with: { heading: { from: $item.label, as: title, where: $title not matches $criterionId } }

  # A passage has the `text` that names its subject, and the `answer` that it gives as a whole.
  scopeClauses:
    from: $scopeParts
    as: part
    pick:
      entries: $part
      unwrap: true
      as: entry
      with:
        said: { replace: $entry.text, pattern: $questionWords.opening }
        whole: { answer: [$part.heading, $entry.said], in: sentence, vocabulary: $waivers, doubts: $waiverDoubts, hedges: $waiverHedges }
      where: $entry.text not matches $questionWords.question
      pick:
        matches: { replace: $entry.said, pattern: $nextSubject, by: ";" }
        pattern: '[^;]+'
        with: { own: { answer: [$part.heading, $item.value], in: sentence, vocabulary: $waivers, doubts: $waiverDoubts, hedges: $waiverHedges } }
        pick: { record: { line: $entry.line, text: $item.value, answer: { if: $item.own.good, then: $entry.whole, else: $item.own } } }
  scopeHeadings:
    from: { from: $scopeParts, where: $item.label }
    with: { own: { answer: $item.label, in: sentence, vocabulary: $waivers, doubts: $waiverDoubts, hedges: $waiverHedges } }
    where: not $item.own.silent
    pick: { record: { line: $item.line, text: $item.label, answer: { answer: $item.text, in: sentence, vocabulary: $waivers, doubts: $waiverDoubts, hedges: $waiverHedges } } }
  scopeAnswers:
    from: $scopeParts
    as: part
    pick:
      matches: $part.text
      pattern: $questionWords.pair
      with:
        asks: { test: $item.question matches $deferralWords or $item.question matches $questionWords.skipping }
        consent: { answer: $item.reply, vocabulary: $consentVocabulary, doubts: $waiverDoubts }
        said: { if: $item.asks, then: $item.reply, else: { replace: $item.reply, pattern: $questionWords.opening } }
        waiver: { answer: $item.said, in: sentence, vocabulary: $waivers, doubts: $waiverDoubts }
      # A reply that names a criterion is a clause of its own.
      where: ($item.asks and $item.consent.good) or $item.reply not matches $criterionId
      pick:
        record:
          line: $part.line
          text: { replace: "{{item.question}} A:{{item.reply}}", pattern: '\s+', by: " " }
          answer: { if: $item.asks and not $item.waiver.good, then: $item.consent, else: $item.waiver }
  scopePassages:
    from: [$scopeClauses, $scopeHeadings, $scopeAnswers]
    with:
      grants: { test: $item.answer.good and $item.text not matches $refusalWords }
      criteria: { matches: $item.text, pattern: $criterionId, as: id, pick: $id.value }
      validators: { from: $validatorNames, as: name, where: $item.text mentions $name.spellings, pick: $name.value }
      subjects: [$item.criteria, $item.validators]
  scopeRefusals:
    from: $scopePassages
    where: $item.subjects and not $item.grants and (not $item.answer.silent or $item.text matches $refusalWords)
  # What scope-sync.md grants, and has not withdrawn since.
  scopeStatements:
    from: { from: $scopePassages, where: $item.grants }
    as: grant
    with:
      withdrawal:
        from: $scopeRefusals
        where: $item.line > $grant.line and $item.subjects overlaps $grant.subjects
        take: first
    where: not $grant.withdrawal
    pick: $grant.text
  scopeDeferrals: $scopeStatements
  unclearWaivers:
    from: { from: $scopePassages, where: $item.subjects and not $item.grants }
    with: { hint: 'scope-sync.md:{{item.line}} says "{{item.text}}", which is not understood as a waiver. Write "NAME is waived", as `agency scope waive` does.' }

  deferralGrounds:
    from: [$agreedOutOfScope.text, $scopeDeferrals]
    with:
      subject: { replace: $item.value, pattern: '(\s[—–-]\s|[:(;])[^]*' }
      criteria: { matches: $item.value, pattern: $criterionId, as: id, pick: $id.value }

  # The entries of §11, each with the criteria that it is about.
  deferralEntries:
    entries: $everySection.deferrals
    unwrap: true
    as: deferral
    with:
      subject: { replace: $deferral.text, pattern: ['\W*\b((justified|waived|backed|approved) by|per|see)\b[^]*', '"[^"]*"', $criterionId] }
      ids: { matches: $deferral, pattern: $criterionId, pick: $item.value }
      criteria:
        from: $criteria
        with: { share: { wordShare: $item.text, in: $deferral.text } }
        where: $item.position in $deferral.ids or (not $deferral.ids and $item.share >= $sameSubject)
  # Each with what backs it.
  deferrals:
    from: $deferralEntries
    as: deferral
    with:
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
              - { if: $ground.overlap >= $relatedSubject, then: $ground.cited }
        where:
          any:
            - $ground.criteria overlaps $deferral.criteria.position
            - not $ground.criteria and $ground.share >= $sameSubject
        pick: $ground.value
  backedDeferrals: { from: $deferrals, where: $item.grounds }
  waivedCriteria:
    matches: { from: $scopeBlocks, where: $item.title matches $scopeRecords.waiver }
    pattern: '^crit-(\d+) is waived'
    unique: $item.value
    pick: $item.value
  deliveredItems:
    from: { if: $deliverables, then: { from: $criteria, where: $item.position > $doneWhen.count }, else: $criteria }
    where: $item.position not in $backedDeferrals.criteria.position
