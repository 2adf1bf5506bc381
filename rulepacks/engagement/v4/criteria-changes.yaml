# yaml-language-server: $schema=../../../schemas/pack.json
# Compares the current criteria with those that were agreed.
tables:
  # Formatting that is ignored when two items are compared.
  formatting: ['^\W*\[[ x]\]|^\W*crit-\d+\W', '[\s*_`"''“”‘’«»✅☐☑]|[.,;:!](?!\d)|[—–-](?!\d)']
  # The words of an entry in scope-sync.md that records an edit, besides those of a waiver.
  editWords:
    [ removed, removes, deleted, reworded, rephrased, sharpened, clarified, split, merged, replaced, changed, edited, added, moved, auto edit, auto edits, criteria edit, is now, now reads, becomes,
      '^(?:we )?(?:drop|remove|reword|rephrase|add)', '^(?:was|now|before|after|old|new)$', удален, удалён, убран, убрали, убираем, переформулирован, уточнен, уточнён, изменен, изменён, заменен, заменён, добавлен ]
  # The fraction of an item's words that an entry must repeat.
  sameItem: 0.8

facts:
  criteriaMemory: { json: "{{witnessFolder}}/criteria.json" }
  isRemembered: $criteriaMemory.exists
  currentItems:
    from:
      - { from: $criteria, with: { kind: { if: $item.position <= $doneWhen.count, then: criterion, else: deliverable }, id: "crit-{{item.position}}" } }
      - { from: $outOfScope, with: { kind: out-of-scope item, id: null } }
      - { from: $declaredProofs, with: { kind: proof, id: null, text: "{{item.name}}: {{item.command}} {{item.report}}" } }
      - { from: $frontmatter.entries, having: { key: domain }, with: { kind: setting, id: null, text: "domain: {{domain}}" } }
    pick:
      record: { kind: $item.kind, id: $item.id, text: { replace: $item.text, pattern: '\s+', by: " " }, file: $item.file, line: $item.line }
  givenItems: { from: $currentItems, where: $item.kind != 'setting' }
  comparedItems:
    from: $currentItems
    with: { plain: { replace: $item.text, pattern: $formatting }, key: "{{item.kind}} {{item.plain}}" }
  rememberedItems:
    from: [$criteriaMemory.data.items]
    with: { plain: { replace: $item.text, pattern: $formatting }, key: "{{item.kind}} {{item.plain}}" }
  currentLevels: { record: { size: $tier.key, ux: $declaredUx.key } }
  rememberedLevels: $criteriaMemory.data.levels
  loweredLevels:
    from:
      - { from: $tierRows, having: { key: $rememberedLevels.size }, with: { name: $settingKeys.size, now: $tier } }
      - { from: $uxRows, having: { key: $rememberedLevels.ux }, with: { name: $settingKeys.ux, now: $declaredUx } }
    where: $item.now.position > 0 and $item.now.position < $item.position

  addedItems: { from: $comparedItems, where: $item.key not in $rememberedItems.key }
  lostItems:
    from: { from: $rememberedItems, where: $item.key not in $comparedItems.key }
    as: lost
    with:
      successor:
        from: $addedItems
        having: { kind: $lost.kind }
        with: { share: { wordShare: $lost.text, in: $item.text } }
        where: $item.share >= $relatedSubject or ($lost.id and $item.id == $lost.id) or $lost.kind == 'setting'
        sort: $item.share
        take: last
      outcome: { if: $lost.successor, then: 'is now "{{lost.successor.text}}"', else: is gone }

  editVocabulary: { record: { good: { record: { edited: [$editWords, $waivers.good.waived] } }, bad: $waivers.bad, negators: $waivers.negators, tails: $waivers.tails } }
  # What scope-sync.md has said since the criteria were saved. A question counts with its answer.
  editEntries:
    - from: $scopeParts
      as: part
      pick:
        entries: $part
        unwrap: true
        with:
          ownWords: { replace: $item.text, pattern: '["“«][^"”»]*["”»]' }
          answer: { answer: [$part.heading, $item.ownWords], in: sentence, vocabulary: $editVocabulary, doubts: $waiverDoubts, about: $rememberedItems.text }
        where: $item.answer.good and $item.ownWords not matches $questionWords.question and $item.ownWords not matches $refusalWords
        pick: { record: { text: $item.text, line: $item.line } }
    - { from: $scopeAnswers, where: $item.answer.good, pick: { record: { text: $item.text, line: $item.line } } }
    - $agreedEdits
    - $fencedEdits
  # A diff under a heading that calls it an edit.
  fencedEdits:
    from: { from: $scopeParts, where: $item.raw matches '```|~~~' and $item.label not matches $scopeRecords.waiver }
    with: { answer: { answer: [$item.label, $item.text], in: sentence, vocabulary: $editVocabulary, doubts: $waiverDoubts } }
    where: $item.answer.good
    pick: { matches: $item, raw: true, pattern: '^[-+] ?(.+)', as: changed, pick: { record: { text: $changed.value, line: $changed.line } } }
  agreedEdits:
    from: $scopeParts
    as: part
    pick:
      matches: $part.text
      pattern: $questionWords.pair
      with: { consent: { answer: $item.reply, vocabulary: $consentVocabulary, doubts: $waiverDoubts } }
      where: $item.consent.good and $item.question matches '\b(drop|remov|reword|rephras|replac|chang|add)|убр|удал|замен|добав'
      pick: { record: { text: $item.question, line: $part.line } }
  laterEdits:
    from: $editEntries
    where: not ($item.line <= $criteriaMemory.data.after_line)
    with: { ids: { matches: $item.text, pattern: $criterionId, as: id, pick: "crit-{{id.value}}" } }

  unrecordedLosses:
    from: $lostItems
    as: lost
    with: { entry: { from: $laterEdits, with: { share: { wordShare: $lost.text, in: $item.text } }, where: $item.share >= $sameItem or $item.ids contains $lost.id } }
    where: not $lost.entry
  # Until the work has begun, the criteria are still being written.
  unrecordedAdditions:
    from: { if: $criteriaMemory.data.settled, then: $addedItems, else: [] }
    as: added
    with: { entry: { from: $laterEdits, with: { share: { wordShare: $added.text, in: $item.text } }, where: $item.share >= $sameItem or $item.ids contains $added.id } }
    where: not $added.entry and $added.key not in $lostItems.successor.key
  # An out-of-scope item that the lead adds later, unrecorded, excuses nothing.
  agreedOutOfScope: { if: $isRemembered, then: { from: $outOfScope, where: $item not within $unrecordedAdditions }, else: $outOfScope }

gates:
  criteria-remembered:
    when: $isRemembered
    otherwise: no copy of the criteria is saved

checks:
  criteria-changes:
    about: The criteria must stay as agreed, unless scope-sync.md records the edit.
    why: Work that cannot meet a criterion passes once the criterion is gone.
    excusedBy: nothing
    group: witness
    needs: [criteria-remembered, frontmatter-read]
    at: $criteriaFile
    pass: "{{rememberedItems.count|item}} saved, none changed without a recorded edit"
    rules:
      unreadable:
        when: $isRemembered
        require: $criteriaMemory.data.items != null
        at: $criteriaMemory
        message: the saved copy of the criteria cannot be read
        fix: Restore the file from git. Or have the user confirm the current criteria with `agency scope edit --reason TEXT`.
      changed:
        each: $unrecordedLosses
        forbid: $item.text
        at: $item.successor
        message: 'the {{item.kind}} "{{item.text}}" {{item.outcome}}'
        fix: Restore it. If the user agrees, or the edit only clarifies it, record that with `agency scope edit --reason TEXT`.
      added:
        each: $unrecordedAdditions
        forbid: $item.text
        severity: warn
        message: 'the {{item.kind}} "{{item.text}}" was added after the work began'
        fix: If the user agrees, record that with `agency scope edit --reason TEXT`.
      lowered:
        each: $loweredLevels
        forbid: $item.key
        at: $frontmatter
        message: "{{item.name}} was lowered from {{item.key}} to {{item.now.key}} after the work began"
        fix: Restore it. It can only be raised.
