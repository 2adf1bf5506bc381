# yaml-language-server: $schema=../../../schemas/pack.json
# What `agency hook` objects to before a tool call. `afterwards` gives a fact as it would be after the write.
checkAtStop:
  - $handoff.exists
  - $due
  - $iteration not in $verdicts.iteration
  - $options.input.agent not matches $judgingAgents and $options.input.agent not in $knownValidators and $options.input.agent not in $reviewerRows.key

tables:
  # Types of subagent that only read or judge, besides the validators and reviewers.
  judgingAgents: '^(explorer?|plan|statusline-setup|claude-code-guide)$|(^|[-_: ])(review(er)?|validator|auditor|checker|detector|skeptic|critique|director|qa)$'
  # The project's own rules, by path from its root.
  ruleFiles: '^rulepacks(/|$)|^policies(/.*\.ya?ml)?$|^agency\.(config|baseline)\.ya?ml$|^\.claude/settings(\.local)?\.json$'
  # The other files through which hosts run the hook, and the skills.
  hostFiles: '^\.(codex|cursor)/hooks\.json$|^\.codex/config\.toml$|^\.gemini/settings\.json$|^\.github/hooks/agency\.json$|^\.(claude|agents)/skills/agency-'
  # Frontmatter keys that decide what is checked.
  gateSettings: [domain, base, protocol_version, triggers]
  # The hook asks before a write to these files if it cannot tell the new content.
  watchedFiles: [criteria.md, scope-sync.md]

  # Commands that record the user's decisions, in the format of `dangers`.
  userCommands:
    agency:
      kind: authorisation
      severity: high
      msg: This records a decision that only the user can make, or changes the project's rules.
      commands:
        - { program: agency, args: [danger-ok, scope, directive, validators skip, pack new, team resume, hook install, baseline, abort] }
        - { program: agency, args: [archive], matching: '--force|--reason aborted' }
        - { program: agency, args: [setup], unless: [--check, --dry-run, --help] }
        - { program: agency, matching: '^(?!.*--auto-approved)(\w+ )?approve\b|\breject\b.* --outright|^\w+ start\b.* --(auto|full-auto)' }
        - { program: node, matching: '(agency|dist/cli\.js) (danger-ok|scope|directive|validators skip|pack new|abort|archive\b.* --(force|reason aborted)|(\w+ )?approve(?!.*--auto-approved))\b' }

facts:
  write: $options.write
  writtenEntry: { match: $write.path, pattern: '^(?!\.$)[^/]+' }
  writtenRule: { lookup: $whitelist, key: $writtenEntry }
  writtenJudge: { match: $write.path, pattern: '([^/]+?)-(?:preliminary-)?iter-?\d[^/]*$' }
  isCriteriaEdit: { test: $write.path == 'criteria.md' and $write.exists and $write.known }

  scopeWording:
    - { sections: $criteriaFile, named: '^scope$', pick: $item.text }
    - { from: [$doneWhen, deliverables, $deliverables, out of scope, $outOfScope], pick: "{{item}}" }
    - from: [$gateSettings, $settingKeys.tools, $settingKeys.proofs]
      as: key
      pick: { from: $frontmatter.entries, having: { key: $key }, pick: "{{key}}: {{item.value}}" }
  scopeAfterwards: { afterwards: $scopeWording }
  verdictAfterwards: { afterwards: $lastVerdict.kind }
  tierAfterwards: { afterwards: $tier }
  uxAfterwards: { afterwards: $declaredUx }
  strayWrite: { from: { afterwards: $strays }, having: { name: $writtenEntry } }

  # What only the user can grant.
  grantFiles: [$watchedFiles, validation-log.md]
  grants:
    - { from: $dangerOks, pick: "{{item.id}}: {{item.snippet}} (backup: {{item.backup}})" }
    - { from: $authorisedIterations, pick: "iteration {{item}}" }
    - $scopeDeferrals
    - { from: $scopeStatements, where: $item mentions $knownValidators }
    - $skips.title
    - { from: $editEntries.text, where: $item mentions $rememberedItems.text }
    - $preflightOverride.text

guards:
  outside-whitelist:
    on: write
    decision: deny
    each: { if: $writtenEntry and (not $writtenRule or $revokedNames) and $write.how != 'delete', then: $strayWrite }
    require: not $item.forbiddenHome and $item.name in $namedDeliverables
    message: "{{item.name}} is not allowed in an engagement"
    fix: Its content belongs in {{item.home}}.

  append-only:
    on: write
    decision: deny
    when: $writtenRule.appendOnly and $write.exists and $write.how != 'edit'
    require: $write.keepsText
    message: "{{write.path}} is append-only, and this would change what it already says"
    fix: Add to its end, and leave the earlier text as it is.

  output-edited:
    on: write
    decision: deny
    when: $writtenEntry == $placeNames.outputs and $write.exists and $write.how != 'create' and $witnessFolder not leadsTo $write.path
    forbid: $write.changes and $write.movedTo not matches '^validation-outputs/\.quarantine(/|$)'
    message: "{{write.path}} is a validator's own output, and is never edited by hand"
    fix: If it is broken, quarantine it with `agency validators retry`, and run the validator again.

  size-demoted:
    on: write
    decision: deny
    when: $isCriteriaEdit and not $frontmatter.error
    forbid: $tierAfterwards.position < $tier.position
    message: this would lower the size from {{tier.key}} to {{tierAfterwards.key}}
    fix: The size can only be raised.

  ux-demoted:
    on: write
    decision: deny
    when: $isCriteriaEdit
    forbid: $uxAfterwards.position < $declaredUx.position
    message: this would lower ux_heavy from {{declaredUx.key}} to {{uxAfterwards.key}}
    fix: It can only be raised.

  scope-changed:
    on: write
    decision: ask
    when: $isCriteriaEdit
    require: $scopeAfterwards == $scopeWording
    message: this changes the scope of the criteria, or what is checked
    fix: Only the user adds, removes or changes a criterion; rewording for clarity is fine.

  grant-recorded:
    on: write
    decision: ask
    each: { if: $write.known and $write.path in $grantFiles, then: { afterwards: $grants } }
    require: $item in $grants
    message: "this records an OK or a waiver: {{item}}"
    fix: Allow it only if you gave it.

  directive-recorded:
    on: write
    decision: ask
    when: $writtenRule.by == 'user'
    forbid: $write.changes
    message: this records a human directive
    fix: Allow it only if it is your own decision.

  review-written:
    on: write
    decision: ask
    when: $writtenRule.by == 'reviewers' or ($writtenEntry == $placeNames.outputs and $writtenJudge in $reviewerRows.key)
    forbid: $write.changes
    message: this writes a review by hand, in {{write.path}}
    fix: Reviews come from `agency adversary`. Allow it only if a reviewer really said this.

  accepted-by-hand:
    on: write
    decision: ask
    when: $write.inProject == $acceptanceLog.file and $declaredProofs and $lastVerdict.kind != 'ACCEPT'
    forbid: $verdictAfterwards == 'ACCEPT'
    message: this writes an ACCEPT by hand, so the proofs are not run for it
    fix: Give it with `agency verdict accept`.

  unseen-change:
    on: write
    decision: ask
    when: $write.path in $watchedFiles or ($writtenRule.appendOnly and $write.how == 'edit')
    require: $write.known
    message: what this would write to {{write.path}} cannot be determined in advance
    fix: Allow it only if it changes no scope, rewrites no log, and records no OK that you did not give.

  engagement-deleted:
    on: write
    decision: ask
    when: $write.path == '.'
    forbid: $write.how == 'delete' and $write.movedInProject not matches '^engagement-archived/'
    message: this removes the whole engagement, with its logs
    fix: Archive it instead.

  rules-changed:
    on: write
    decision: ask
    forbid: $write.isPolicy or $write.inProject matches $ruleFiles or $write.inProject matches $hostFiles or ($write.how == 'delete' and $write.inProject matches '^\.(claude|codex|gemini|cursor|github/hooks)$')
    message: this changes the project's own rules, in {{write.inProject}}
    fix: Allow it only if you want the rules changed.

  dangerous-command:
    on: command
    decision: ask
    each:
      from: $dangerFindings
      where: not $item.harmless
      with:
        stake: { if: $item.loss, then: "It {{item.loss}}.", else: $item.msg }
        way: { if: $item.safer, then: "Safer: {{item.safer}}" }
    require: $item.approved
    message: "{{item.id}} ({{item.severity}}) has no recorded OK, or lacks its backup: {{item.snippet}}"
    fix: "{{item.stake}} {{item.way}}"
    allow: The user can also allow it with `agency danger-ok ID --command COMMAND --once`.

  speaks-for-user:
    on: command
    decision: ask
    each: { dangersInCommand: $options.command, dangers: $userCommands, reading: $dangerReading }
    forbid: $item
    message: the agent is about to run {{item.snippet}}
    fix: "{{item.msg}} Allow it only if you want that."
    allow: Agency's MCP tools can also ask the user for an OK, a waiver or the directive.
