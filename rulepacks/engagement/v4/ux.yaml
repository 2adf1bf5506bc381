# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  # The evidence that each level of ux_heavy needs, from the lowest level to the highest.
  uxLevels:
    "false": { screens: false, bothThemes: false, traces: false, scopeSync: false }
    minor: { screens: true, bothThemes: false, traces: false, scopeSync: false }
    "true": { screens: true, bothThemes: true, traces: true, scopeSync: true }

  themes: [light, dark]
  darkTheme:
    files: "**/{*.css,*.scss,*.sass,*.less,*.html,*.vue,*.svelte,*.tsx,*.jsx,tailwind.config.*}"
    signs: |
      (?x)
      prefers-color-scheme\s*:\s*dark|data-(bs-)?(theme|mode)\W{1,3}dark
      |(^|[\s,&]|html|body|:root)\.(theme-dark|dark(-mode|-theme)?)\s*[{,.\s]|\bdarkMode\s*:\s*["'\[]
      |["'\s]dark:[a-z]+-|color-scheme\s*:\s*light dark

  uxWords:
    promotion: 'auto[- ]?promot\w*\W+(?:ux[_ -]heavy\W*)?(?:(?:false|minor)\W*(?=→|-+>|=>|to\b))?(?:→|-+>|=>|to\b)?\s*(minor|true)\b'
    staysFalse: 'ux[_ -]heavy\W+(stays|remains|is still|is kept|is|kept)\W+(as )?false'
    denial: '^\W*(todo|tbd)\b|\bno ui files?\b|\b(not|n''t) touch\w* (any )?ui files?'
    # Endings of a screen's name that show the same surface in another state.
    states: |
      (?x)
      ([-_.@](light|dark|mobile|tablet|desktop|hover|focus|active|open|closed|empty|error|loading|before|after|full
      |\d{3,4}(px)?|\dx))+$
    iteration: '^\w+/(?:iter(?:ation)?[-_ ]?)?(\d+)/'

  traceSchema:
    fields:
      flow: { type: text }
      iteration: { type: integer }
      captured_at: { type: time }
      steps:
        atLeast: 1
        listOf:
          fields:
            action: { type: text, about: What the user did. }
            selector: { type: text, about: On which element. }
            expected: { type: text, about: "What should happen, in words that can be proved wrong." }
            observed: { type: object, about: The values that were seen. }
            verdict: { oneOf: [PASS, FAIL] }

facts:
  uxRows: { rowsOf: $uxLevels }
  declaredUx: { first: [{ from: $uxRows, having: { key: $settingValues.ux }, take: first }, $uxRows.first] }
  uxNote: { from: $handoffHeadings, where: "$item.number == '7c' or $item.name matches '^ux[_ -]heavy'", take: first }
  promotedUx:
    from: $uxRows
    having: { key: { match: [$everySection.rehearsal.text, $uxNote.text], pattern: $uxWords.promotion } }
  ux: { from: [$declaredUx, $promotedUx], sort: $item.position, take: last }

  uiFiles:
    from: $productFiles
    where: $item.status != 'deleted' and $item.file matches $fileKinds.ui
  reasonToStayFalse:
    from:
      - $uxNote.text
      - { lines: $section.rehearsal, where: $item.text matches $uxWords.staysFalse, pick: $item.text }
    with: { reason: { words: { replace: $item.value, pattern: [$uxWords.staysFalse, '\bn/a\b|[—–-]'] } } }
    where: $item.reason.count >= 3 and $item.value not matches $uxWords.denial

  evidenceFiles:
    files: ["screens/**", "traces/**"]
    with:
      kind: { lowerCase: { match: $item.path, pattern: '^\w+' } }
      iteration: { match: $item.path, pattern: $uxWords.iteration }
    where: $item.name not matchesGlob $litter
  currentEvidence: { from: $evidenceFiles, having: { iteration: $iteration } }
  screenFiles:
    from: $currentEvidence
    having: { kind: screens }
    with:
      image: { imageType: $item }
      theme: { lowerCase: { match: $item.path, pattern: '[/_.-](light|dark)[/_.-]' } }
      surface: { match: { replace: $item.stem, pattern: '^(\d+|light|dark)[-_]' }, pattern: '^[^-_.@ ]*' }
  screens: { from: $screenFiles, where: $item.image }
  traces: { from: $currentEvidence, having: { kind: traces }, where: $item.name matches '\.json$' }

  shownSurfaces: { from: $screens, unique: { replace: $item.stem, pattern: $uxWords.states } }
  changedPages: { from: $uiFiles, where: $item.file matches $fileKinds.pages }
  uiSurfaces: { max: [$shownSurfaces.count, $changedPages.count] }

  missingThemes:
    from: { from: $screens, unique: $item.surface }
    as: screen
    with:
      captured: { from: $screens, having: { surface: $screen.surface }, pick: $item.theme }
      lacking: { from: $themes, where: $item not in $screen.captured }
    where: $screen.lacking
  darkStyles:
    search:
      files: $darkTheme.files
      in: project
      except: $notTheChange
      where: $item.file not matches $fileKinds.generated
    pattern: $darkTheme.signs

  exercised:
    first: [[{ items: $everySection.exercised }, { tableRows: $everySection.exercised }], $everySection.exercised]
    as: step
    with:
      cited: { from: $handoffPaths, where: $item within $step and $item.resolved matches '(screens|traces)/.' }
      evidence: { from: $currentEvidence, where: $step.cited.resolved leadsTo $item.file }
  evidenceKindsNeeded: [{ if: $ux.screens, then: screens }, { if: $ux.traces, then: traces }]

  failedWords: '^\s*(fail|abort)'
  traceData:
    from: $traces
    as: trace
    with:
      json: { json: $trace }
      line: $trace.json.line
      captured: { time: $trace.json.data.captured_at }
  failedSteps:
    from: $traceData
    as: trace
    with: { hasFailed: { test: $trace.json.data.verdict matches $failedWords or $trace.json.data.status matches $failedWords } }
    pick:
      elements: $trace.json
      key: steps
      with: { names: [$trace.stem, $trace.json.data.flow] }
      where:
        any:
          - $item.data.verdict matches $failedWords or $item.data.status matches $failedWords
          # If the whole flow failed, its last step counts as failed.
          - $trace.hasFailed and $item.position == $trace.json.data.steps.count
  lastUiChange: { if: $measuredByGit, then: { lastChanged: $uiFiles.file, after: { min: $traceData.captured } } }

gates:
  traces-captured:
    when: $traces
    otherwise: iteration {{iteration}} has no traces

checks:
  ux-evidence:
    about: UI changes must be viewed and tried out.
    why: Code that passes its tests can still show a broken screen.
    group: ux
    needs: [due, frontmatter-read]
    at: { first: [$section.exercised, $handoff] }
    pass: "ux_heavy {{ux.key}}: {{screens.count|screen}}, {{traces.count|trace}}"
    note: "{{changeNote}}"
    rules:
      undeclared-ui:
        when: not $ux.screens and $uiFiles
        require: $reasonToStayFalse
        at: { first: [$uxNote, $section.rehearsal, $handoff] }
        message: "{{uiFiles.first.file}} changed while ux_heavy is false, and §7c does not say why it stays false"
        fix: "In §7c write `AUTO-PROMOTE: ux_heavy → true` and capture the evidence, or say why nothing visible changes."
      undeclared-template:
        each: { from: $productFiles, where: $item.status != 'deleted' and $item.file matches $templateFiles, take: first }
        when: not $ux.screens and not $uiFiles
        require: $reasonToStayFalse
        severity: warn
        message: "{{item.file}} changed while ux_heavy is false, and §7c does not say why it stays false"
        fix: "In §7c write `AUTO-PROMOTE: ux_heavy → true` and capture the evidence, or say why nothing visible changes."
      no-screens:
        when: $ux.screens
        require: $screens
        message: ux_heavy {{ux.key}} needs screens, and screens/iter-{{iteration}}/ has none
        fix: Capture each touched surface as screens/iter-{{iteration}}/{theme}/{surface}.png.
      not-an-image:
        each: $screenFiles
        require: $item.image
        warnWhen: $item.name matches '\.(md|txt|json|html|webm|mp4)$'
        message: "{{item.path}} is not an image"
        fix: Replace it with a real capture, or move it out of screens/.
      one-theme:
        each: { if: $ux.bothThemes, then: $missingThemes }
        forbid: $darkStyles
        message: "{{item.surface}} has no {{item.lacking}} screenshot, but {{darkStyles.file}}:{{darkStyles.line}} defines a dark theme"
        fix: Capture it under both screens/iter-{{iteration}}/light/ and dark/.
      no-traces:
        when: $ux.traces
        require: $traces
        message: ux_heavy {{ux.key}} needs traces, and traces/iter-{{iteration}}/ has none
        fix: Record each exercised flow as traces/iter-{{iteration}}/{flow}.json.
      unproven-step:
        each: { if: $ux.screens, then: $exercised }
        require: $item.evidence
        message: "§6 cites no screen or trace of iteration {{iteration}} for: {{item.text}}"
        fix: End each line of §6 with the path of its evidence.
      uncited-evidence:
        each: $evidenceKindsNeeded
        when: $currentEvidence.kind contains $item
        require: $exercised.evidence.kind contains $item
        message: §6 cites none of the {{item}} of iteration {{iteration}}
        fix: Say in §6 what you did and saw, with the paths that show it.

  trace-schema:
    about: Each trace must compare what was expected with what was seen.
    why: A trace that does not compare expected and observed results cannot show a failure.
    group: ux
    needs: [due, traces-captured]
    pass: "{{traces.count|trace}}, well formed"
    rules:
      unparseable:
        each: $traceData
        forbid: $item.json.error
        message: "{{item.name}} is not valid JSON: {{item.json.error}}"
        fix: Capture the flow again as a structured trace.
      malformed:
        each: { from: $traceData, as: trace, where: not $trace.json.error, pick: { violations: $trace.json, schema: $traceSchema } }
        forbid: $item
        message: "{{item.text}}"
        fix: A trace has flow, iteration, captured_at and steps, each with action, selector, expected, observed and verdict.
      failed-step:
        each: $failedSteps
        require: $backedDeferrals.text mentions $item.names
        message: "step {{item.position}} failed and is not deferred; expected: {{item.data.expected}}"
        fix: Fix the behaviour and capture it again, or defer {{item.names.first}} in §11, backed by the out-of-scope list or scope-sync.md.
      other-iteration:
        each: $traceData
        when: $item.json.data.iteration
        require: $item.json.data.iteration == $iteration
        severity: warn
        message: "{{item.name}} says that it is from iteration {{item.json.data.iteration}}"
        fix: Capture it again, unless what it shows is unchanged.
      stale:
        each: $traceData
        forbid: $item.captured < $lastUiChange
        severity: warn
        message: "{{item.name}} is older than the last change to the UI"
        fix: Capture it again.
