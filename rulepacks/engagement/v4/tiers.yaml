# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  # From the smallest to the largest.
  #   concerns: how many §7b needs.  anchors: at least one concern must have one of these tags.
  #   delta: §7 says what is new, from iteration 2.
  tiers:
    S: { iterations: 1, concerns: 1, anchors: [crit-N, scope-creep], delta: false, acknowledgement: recommended, tasks: optional, scopeSync: false }
    M: { iterations: 2, concerns: 2, anchors: [crit-N], delta: false, acknowledgement: required, tasks: recommended, scopeSync: false }
    L: { iterations: 3, concerns: 2, anchors: [crit-N], delta: true, acknowledgement: required, tasks: required, scopeSync: true }

  demands: [optional, recommended, required]

  # The limits of each tier. A tier that a row leaves out has no limit.
  sizing:
    files: { upTo: { S: 2, M: 10 } }
    lines: { upTo: { S: 50, M: 500 } }
    specialists: { upTo: { S: 1, M: 3 } }
    tasks: { upTo: { S: 0, M: 8 } }
    ui_surfaces: { upTo: { S: 1, M: 4 } }
    ux_heavy: { allows: { S: ["false", minor], M: ["false", minor, "true"] } }
    deploy: { allows: { S: [none], M: [none, staging] } }
    secondary_domain: { allows: { S: [none], M: [none] } }

  tasksRecommendedFrom: { specialists: 2 }

references:
  tiers.*.tasks: demands
  tiers.*.acknowledgement: demands
  sizing.*.upTo: tiers
  sizing.*.allows: tiers

facts:
  tierRows: { rowsOf: $tiers }
  tier:
    first:
      - { from: $tierRows, having: { key: $settingValues.size }, take: first }
      - { from: $tierRows, having: { key: $usualSize }, take: first }

  taskFiles: { files: "tasks/**/*.md", except: [tasks/INDEX.md, tasks/README.md] }
  taskIndex: { markdown: tasks/INDEX.md }
  taskIndexEntries: [{ entries: $taskIndex }, { sections: $taskIndex, where: $item.level > 1 }]

  measurements:
    record:
      files: $authoredFiles.count
      lines: { sum: $authoredFiles.added }
      specialists: $reports.count
      tasks: $taskFiles.count
      ui_surfaces: $uiSurfaces
      ux_heavy: $ux.key
      deploy: $deploy
      secondary_domain: { first: [$secondaryDomain, none] }

  sizeMeasures:
    rowsOf: $sizing
    as: measure
    with:
      value: { lookup: $measurements, key: $measure.key }
      needs:
        from: $tierRows
        with:
          most: { lookup: $measure.upTo, key: $item.key }
          allowed: { lookup: $measure.allows, key: $item.key }
        where:
          any:
            - $item.most == null and not $item.allowed
            - $measure.value <= $item.most
            - $measure.value in $item.allowed
        take: first

  observedTier: { from: $sizeMeasures.needs, sort: $item.position, take: last }
  outgrownTier: { from: $observedTier, where: $tier.position and $item.position > $tier.position }

gates:
  scope-sync-needed:
    when: $tier.scopeSync and $ux.scopeSync
    otherwise: optional at size {{tier.key}} with ux_heavy {{ux.key}}
  tasks-expected:
    when: $tier.tasks != 'optional'
    otherwise: size {{tier.key}} needs no tasks

checks:
  scope-sync:
    about: The director must agree the scope of large, UX-heavy work.
    why: Taste is hard to put in criteria, and a misunderstanding in large UX work costs a whole iteration.
    group: plan
    needs: [scope-sync-needed, due]
    at: $scopeSync
    pass: scope-sync.md is there
    rules:
      absent:
        require: $scopeAgreements
        message: size {{tier.key}} with ux_heavy {{ux.key}} needs a scope sync, and there is none
        fix: Have the director settle the open questions and freeze the criteria with `agency scope sync`.

  size-drift:
    about: The work must fit its declared size.
    why: Work that has outgrown its size would get the lighter review of a smaller one.
    group: plan
    at: { first: [{ from: $frontmatter.entries, having: { key: $settingKeys.size } }, $frontmatter] }
    pass: "{{measurements.files|file}} and {{measurements.lines|added line}} fit size {{tier.key}}"
    note: "{{changeNote}}"
    rules:
      outgrown:
        each: $sizeMeasures
        as: measure
        require: $measure.needs.position <= $tier.position
        message: "{{measure.key}} is {{measure.value}}, which needs size {{measure.needs.key}}, but criteria.md declares {{tier.key}}"
        fix: Promote the engagement to {{observedTier.key}} with `agency size --auto-promote`. {{mergedTrunkHint}} {{productionHint}}
        remedy: [size, --auto-promote]
      unclear-deploy:
        each: $unclearTargets
        forbid: $item
        warnWhen: $tier.key == $tierRows.last.key
        message: 'the target of a deploy is not understood: "{{item.text}}"'
        fix: "Name it in deploy-log.md, as in \"Deployed to staging\". Accepted wordings are {{mentionedTargets.first.answer.understood}}."

  tasks-decomposition:
    about: Larger work must be split into tasks that can be redone one by one.
    why: Without tasks, one rejected criterion sends all of the work back.
    group: plan
    needs: [tasks-expected, due]
    at: $taskIndex
    pass: "{{taskFiles.count|task}}"
    rules:
      no-tasks:
        when: $tier.tasks == 'required' or $reports.count >= $tasksRecommendedFrom.specialists
        require: $taskFiles
        warnWhen: $tier.tasks == 'recommended'
        message: size {{tier.key}} with {{reports.count|specialist}} has no task files
        fix: Write one file in tasks/ for each piece of work, with its owner and crit_refs.
      no-index:
        when: $tier.tasks == 'required'
        require: $taskIndexEntries
        message: tasks/INDEX.md is absent or lists nothing
        fix: List the tasks in tasks/INDEX.md, wave by wave.
