# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  slotLanguage:
    files: [handoff.md, plan.md, validation-log.md, acceptance-log.md, scope-sync.md]
    phrases:
      - |
        (?x)
        \bslots? #?\d+ ?(?:/|of) ?\d+|\b(?:iteration|rework|round) slots?\b|\b(?:last|final) slot\b(?! (?:of|in|on)\b)
        |\b(?:one|no|\d) slots? (?:used|left|remaining)\b
      - |
        (?x)
        (?<!(?:after|since|of) (?:the|its|their) )\b(?:last|final) (?:attempt|chance)\b(?! (?:time|date|field|column|fail))
        |\bfinal round\b
        |\b(?:our|this is the|one) (?:last|final) (?:round|try|iteration)\b
      - 'последн[а-яё]+ (?:попытк|раунд|шанс|слот)[а-яё]*|финальн[а-яё]+ (?:раунд|попытк|круг)[а-яё]*|слот[а-яё]* \d+ ?(?:/|из) ?\d+'
    quotingTheBan: "\\b(banned|bans|forbid(s|den)?|prohibited|slot[- ]language)\\b|\\b(not|never|avoid|n't) (us(e|ing)|say(ing)?|writ(e|ing)):? (the )?([\"']|phrase|word|language|term|slot|last|final)|\\b(avoid|no) [\"']|запрещ|не (использ|пиш|пис)"

facts:
  slotPhrases:
    matches: { from: $slotLanguage.files, pick: { markdown: $item } }
    unwrap: true
    pattern: $slotLanguage.phrases

checks:
  slot-language:
    about: Iterations must not be described as a quota, as in "last attempt".
    why: Talk of a last attempt pushes the director to accept, and the team to cut corners.
    group: iterations
    pass: none in the lead's or the director's files
    rules:
      used:
        each: $slotPhrases
        require: $item.text matches $slotLanguage.quotingTheBan
        warnWhen: $item within $earlierLogParts
        message: '"{{item.value}}" is banned wording: it treats iterations as a quota, which pressures people to accept weak work'
        fix: Say what still blocks the work, and leave the count of rounds out of it.
