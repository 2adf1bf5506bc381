# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  # When each tier needs a section: always, never, or on a condition of `sectionConditions`.
  handoffSections:
    diff: { number: 1, title: Diff summary, named: '^(diff|changes?\b)', S: always, M: always, L: always }
    deliverables: { number: 2, title: Deliverable manifest, named: '^deliverable', S: always, M: always, L: always }
    trace: { number: 3, title: Criteria trace, named: '^criteria trac', S: never, M: always, L: always }
    reports: { number: 4, title: Executor reports, named: '^(executor|specialist) report', S: never, M: always, L: always }
    validation: { number: 5, title: Validation log, named: '^validat(ion|ors)', S: always, M: always, L: always }
    exercised: { number: 6, title: Exercised, named: '^exercised', S: ux, M: ux, L: ux }
    rehearsal: { number: 7, title: Self-acceptance rehearsal, named: '^self[- ]?acceptance', S: always, M: always, L: always }
    deploy: { number: 8, title: Deploy log, named: '^deploy', S: never, M: deployed, L: always }
    docs: { number: 9, title: Docs diff, named: '^(docs|documentation)', S: never, M: source, L: source }
    counter: { number: 10, title: Iteration counter, named: '^iteration counter', S: never, M: never, L: never }
    deferrals: { number: 11, title: Known deferrals, named: '^(known )?deferrals', S: never, M: always, L: always }

  # The placeholder that a draft leaves for the lead to fill in.
  gapMark: TODO(agency)

references:
  handoffSections.*: { under: $tier.key, oneOf: [never, $sectionConditions] }

covers:
  handoffSections.*: tiers

facts:
  handoff: { markdown: handoff.md }
  # A numbered section ends at the next, even if that one is nested a level too deep.
  numberedTitles: { join: { from: $sectionRows, with: { name: { replace: $item.named, pattern: '^\^' } }, pick: '{{item.number}}\W+(?:{{item.name}})' }, by: "|" }
  handoffHeadings: { sections: $handoff, until: '^\W*(?:section )?(?:{{numberedTitles}})' }
  handoffTitle:
    from: $handoffHeadings
    where: $item.level == 1 or $item.title matches '^\W*handoff'
    take: first
  handoffIteration: { match: $handoffTitle.title, pattern: $iterationNumber }

  due:
    test:
      any:
        - $options.mode == 'ready'
        - $lastVerdict.kind == 'ACCEPT'
        - $handoff.exists and (not $handoffIteration or $handoffIteration == $iteration)

  sectionRows: { rowsOf: $handoffSections }
  # A number inside another numbered section, or before the title of another section, is ignored.
  mainHeadings:
    from: $handoffHeadings
    where: $item.under not matches '^(§|section\s)?\s*\d'
  foundSections:
    from: $sectionRows
    as: wanted
    with:
      titled: { from: $handoffHeadings, where: $item.name matches $wanted.named }
      exact: { from: $wanted.titled, having: { number: $wanted.number } }
      byNumber:
        from: $mainHeadings
        having: { number: $wanted.number }
        where: $item.name not matches $sectionRows.named
      byTitle: { first: [{ from: $wanted.titled, where: $item.line in $mainHeadings.line }, { if: not $wanted.exact and not $wanted.byNumber, then: { from: $wanted.titled, having: { name: $wanted.title } } }] }
      found: { first: [$wanted.exact.first, $wanted.byNumber.first, $wanted.byTitle.first] }
  section: { keyed: $foundSections, field: found }
  # Each section with its repeats.
  everySection:
    keyed:
      from: $foundSections
      as: wanted
      with: { all: { from: [$wanted.found, $wanted.exact, $wanted.byNumber, $wanted.byTitle], sort: $item.line, unique: $item.line } }
    field: all

  sectionConditions:
    record:
      always: size {{tier.key}}
      ux: { if: $ux.screens, then: "ux_heavy {{ux.key}}" }
      deployed: { if: $deploy != 'none', then: a deploy }
      source: { if: $change.file matches $fileKinds.source, then: a change under src/ }
  neededSections:
    from: $foundSections
    with: { because: { lookup: $sectionConditions, key: { lookup: $item, key: $tier.key } } }
    where: $item.because

  draftedSections:
    from: $foundSections
    where: $item.key in $neededSections.key or ($item.key == 'deferrals' and $waivedCriteria)

  citationBases: [., $folder.path, "{{folder.path}}/{{placeNames.reports}}"]
  archiveGlobs: ["engagement-archived", "engagement-archived/**"]
  handoffPaths: { citedPaths: $handoff, bases: $citationBases, except: $archiveGlobs }
  pathsInFile: { citedPaths: { markdown: $options.file }, bases: $citationBases, except: $archiveGlobs }
  # Lines that would cause a false failure. A draft does not copy them from the criteria.
  mistakableLines:
    - { from: $handoffPaths, where: not $item.exists, pick: $item.line }
    - { from: $slotPhrases, having: { file: $handoff.file }, pick: $item.line }
    - lines: $handoff
      where: $item.text mentions $gapMark or $item.text matches $traceWords.unmet
      pick: $item.line
  # Concerns and deferrals may mention things that do not exist.
  lenientSections: [$everySection.rehearsal, $everySection.deferrals]

gates:
  due:
    when: $due
    otherwise: not due until there is a handoff for iteration {{iteration}}
  handoff-written:
    when: $handoff.exists
    otherwise: there is no handoff.md
    fix: Draft the handoff for iteration {{iteration}} with `agency handoff`.
    remedy: [handoff]
    at: $handoff

checks:
  handoff-sections:
    about: The handoff must have every section that its tier needs.
    why: The director judges from the handoff, and cannot assess what it leaves out.
    group: handoff
    needs: [due, handoff-written]
    at: $handoff
    pass: all {{neededSections.count}} sections are there
    rules:
      other-iteration:
        when: $handoffIteration
        require: $handoffIteration == $iteration
        at: $handoffTitle
        message: the handoff is for iteration {{handoffIteration}}, and this is iteration {{iteration}}
        fix: Draft it again for iteration {{iteration}} with `agency handoff --force`.
        remedy: [handoff, --force]
      absent:
        each: $neededSections
        require: $item.found
        message: §{{item.number}} {{item.title}} is missing, but {{item.because}} requires it
        fix: Add `## {{item.number}}. {{item.title}}` and fill it in.
      empty:
        each: $neededSections
        forbid: $item.found.empty
        at: $item.found
        message: §{{item.number}} {{item.title}} is empty
        fix: Fill it in. If nothing applies, say so.
      gap:
        each: { lines: $handoff, where: $item.text matches 'todo' }
        forbid: $item.text mentions $gapMark
        message: "a placeholder from the draft is not filled in: {{item.text}}"
        fix: Replace the placeholder with your own words.

  handoff-paths:
    about: Every path that the handoff cites must exist.
    why: Agents cite files that they meant to write, and a file that does not exist proves nothing.
    group: handoff
    needs: [due, handoff-written]
    pass: "{{handoffPaths.count|path}} cited, none missing"
    rules:
      missing:
        each: { from: $handoffPaths, where: not $item.exists }
        require: $item.path leadsTo $removedPaths
        warnWhen: $item within $lenientSections
        message: "{{item.path}} does not exist"
        fix: Correct the path, create the file, or remove the claim.
