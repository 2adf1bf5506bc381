# yaml-language-server: $schema=../../../schemas/pack.json
# Where the work has been deployed, by deploy-log.md.
tables:
  deployWords:
    none: '^\W*(n/?a|none|pending|no deploy\w*|not deployed|nothing (was )?deployed)\b|^\s*(деплоя не было|не выкатывал|без деплоя)'
    # One sentence may report a deploy, and the next postpone another.
    sentence: '(?:[^.;]|\.(?=\S))+'
    target:
      - |
        (?x)
        (?<!\b(?:not|never|nothing|will|be|to) (?:\w+ )?)\b(?:deployed|released|promoted|shipped|published
        |rolled(?: \w+)? out)\b[^,]{0,80}?\b(?:to|into|onto) (?<named>[^,]+)
      - '^\W*(?:target|environment|env|окружение)\s*[:=]\s*(?<named>\S.*)'
      - '(?<!не )(?:выка[тч]\S+|задеплоен\S*|разв[её]рнут\S*)[^,]{0,80}? (?:на|в) (?<named>[^,]+)'
    production: |
      (?x)
      \b(deploy|releas|promot|ship|push|roll|live|publish|sent)[^.;]{0,60}\b(to|on|in|into) prod(uction)?\b(?![- ](mode|like))  # deployed to production
      |\bprod(uction)? (deploy|release|rollout)  # a production release
      |\b(went|is|are|now) live\b(?! (on|in|at))  # went live
      |\b(environment|env|target)\b\W+prod  # environment: production
      |--prod\b  # a flag
      |\|\s*prod(uction)?\s*\|  # a cell of a table
      |^\W*prod(uction)?\W*:  # a label
      |(в|на) прод  # in Russian
    # What mentions production and is not the target.
    aside: '\b[A-Z]+_ENV=\w+|\((?:a |the )?(?:mirror|copy|clone|same|like)\b[^)]*\)|^\W*(?:target|env\w*) (?:commit|branch|version)\b.*'
    planned: |
      (?x)
      ^\W*(?:\[ ?\] )?(?:deploy|release|promote|ship|roll out) (?:it )?to prod
      |^\W*prod\w*\W+(?:after|once|when|tomorrow|next|tbd|todo)\b
    likeProduction: '\bprod\w*[ -](mode|like|build)'
    notYet: |
      (?x)
      \b(no|not|never|nothing)( \w+){0,2} (deploy|releas|promot|ship|push)\w*[^.;,]*\bprod  # not deployed to production
      |\b(no|without|before|until|pending|awaiting)( an?| the| any)? prod  # before production
      |\b(will|next step|ready (to|for))\b[^.;,]*\bprod  # ready for production
      |\bprod\w*( deploy\w*| release)?\W+(is |was |stays )?(not|untouched|unchanged|pending|planned|n/a|none|later|out of scope)\b  # production is untouched
      |(?:^|\s)(?:не|без|позже|будет)\s[^,]{0,40}прод  # in Russian
      |прод\S* (?:не |позже)  # in Russian, the other way round

facts:
  deployLog: { markdown: deploy-log.md }
  deployEntries: [{ entries: $deployLog }, { matches: $deployLog, raw: true, pattern: '^\s*[^#\s].*' }]
  deploySentences:
    matches: $deployLog
    raw: true
    unwrap: true
    pattern: $deployWords.sentence
    with: { text: { replace: $item.value, pattern: $deployWords.aside }, firstClause: { match: $item.text, pattern: '^[^,]*' } }
    where: $item.text not matches $deployWords.planned
  # A planned deploy does not count, but a completed one earlier in the same sentence does.
  reportedDeploys:
    from: $deploySentences
    with: { text: { if: $item.text matches $deployWords.notYet, then: $item.firstClause, else: $item.text } }
    where: $item.text not matches $deployWords.notYet
  namedTargets:
    matches: $reportedDeploys
    pattern: $deployWords.target
    with:
      words: { replace: { replace: $item.named, pattern: '\s(?:with|using|from|for|after|and(?! (?:then )?(?:to )?(?:the )?(?:prod|live)))\s.*' }, pattern: '[\s./:_=-]+', by: " " }
      answer: { answer: $item.words, in: sentence, vocabulary: $deployTargets }
  productionDeploys:
    - { from: $reportedDeploys, where: $item.text matches $deployWords.production }
    - { from: $namedTargets, where: $item.answer.meaning == 'production' and $item.words not matches $deployWords.likeProduction }
    # With no log, §8 of the handoff is all there is.
    - lines: { if: not $deployLog.exists, then: $everySection.deploy }
      where: $item.text matches $deployWords.production and $item.text not matches $deployWords.notYet and $item.text not matches $deployWords.none
    - sections: $deployLog
      named: '^(prod(uction)?|прод\S*)$'
      where: not $item.empty and $item.text not matches $deployWords.none
  productionHint: { from: $productionDeploys.first, pick: '{{item.file}}:{{item.line}} reads as a deploy to production; if there was none, reword it.' }
  deploy:
    first:
      - { if: $productionDeploys, then: production }
      - { if: $namedTargets or ($deployEntries and $deployEntries.first.text not matches $deployWords.none), then: staging }
      - none
  mentionedTargets:
    matches: [$deploySentences, { sections: $deployLog, pick: $item.title }]
    pattern: '[^,]+'
    with: { answer: { answer: { replace: $item.value, pattern: [$deployWords.likeProduction, '[\s./:_=`*-]+'], by: " " }, in: sentence, vocabulary: $deployTargets } }
  stagingMentions: { from: $mentionedTargets, where: $item.answer.meaning == 'staging' }
  # Only production needs the largest size, so a target that might be production must be identified.
  unclearTargets:
    if: $deploy == 'staging'
    then:
      first:
        - { from: $namedTargets, where: not $item.answer.good, with: { text: $item.named } }
        - { if: not $namedTargets and not $stagingMentions, then: [$deployEntries.first] }
