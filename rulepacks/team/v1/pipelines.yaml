# yaml-language-server: $schema=../../../schemas/pack.json
agentRoles: roles

tables:
  # `access` is read, write (files) or execute (commands too). The config can give any role another program.
  roles:
    analyst: { program: claude, access: write, duty: "You find out what the problem is, who has it, and what the code base already offers." }
    writer: { program: claude, access: write, duty: You write the documents of the spec. }
    planner:
      program: claude
      access: write
      duty: "You explore the code, and split the work into tasks that can each be verified. Write plan.json, and a file for each task in tasks/."
    executor: { program: claude, access: execute, duty: "You implement the plan, in the project's own conventions." }
    tester: { program: claude, access: execute, duty: "You run and add tests, mend what fails, and write qa/TASK.md. End it with a line `Result:` and PASS or FAIL. The project's tests are then run again for the record." }
    reviewer:
      program: claude
      access: write
      duty: "You judge the others' work and write a report. Change nothing that you review. Write a review of code to qa/TASK.md, and end it with a line `Verdict:` and APPROVE, CONDITIONAL or BLOCK."
    architect: { program: claude, access: write, duty: You assess the architecture when asked. }
    fe-developer: { program: claude, access: execute, duty: "You implement the front end, accessibly and in the project's own conventions." }
    fe-qa:
      program: claude
      access: execute
      duty: >-
        You audit the front end for code quality, accessibility, design, UX and readiness, and write qa/audit-fe-TASK-rROUND.json with
        task_id, round, overall_score (0 to 10), critical_issues and verdict. The verdict is PASS at 8 or more with no critical issue;
        from round 2 it is otherwise PASS_WITH_WARNINGS at 6 or more and FAIL below; else NEEDS_FIX. Give it in your reply too, as a line `Verdict: X`.
    critic: { program: claude, seconds: 300 }
    analysis-gemini: { program: gemini, seconds: 600 }
    analysis-codex: { program: codex, seconds: 600 }
    analysis-claude: { program: claude, seconds: 600 }

  # By the prefix of a task's id. With no folder, the work is in the project.
  kinds:
    RESEARCH: { owner: analyst, phase: spec, folder: spec, seconds: &spec 900 }
    DRAFT: { owner: writer, phase: spec, folder: spec, seconds: *spec }
    QUALITY: { owner: reviewer, phase: spec, folder: spec, seconds: *spec }
    PLAN: { owner: planner, phase: plan, folder: plan, seconds: &impl 1800 }
    IMPL: { owner: executor, phase: impl, seconds: *impl }
    TEST: { owner: tester, phase: test, folder: qa, seconds: *impl }
    REVIEW: { owner: reviewer, phase: review, folder: qa, seconds: *impl }
    ARCH: { owner: architect, phase: plan, folder: architecture, seconds: *impl }
    DEV-FE: { owner: fe-developer, phase: impl, seconds: *impl }
    QA-FE: { owner: fe-qa, phase: qa, folder: qa, seconds: *impl }

  # A task with no `after` opens its pipeline.
  pipelines:
    spec:
      RESEARCH-001: { does: Analyse the seed and gather its context., discuss: DISCUSS-001 }
      DRAFT-001: { does: Write the product brief., after: [RESEARCH-001], discuss: DISCUSS-002 }
      DRAFT-002: { does: Write the requirements., after: [DRAFT-001], discuss: DISCUSS-003 }
      DRAFT-003: { does: Write the architecture., after: [DRAFT-002], discuss: DISCUSS-004 }
      DRAFT-004: { does: Write the epics and their stories., after: [DRAFT-003], discuss: DISCUSS-005 }
      QUALITY-001: { does: Judge the whole spec and sign it off., after: [DRAFT-004], discuss: DISCUSS-006 }
    impl:
      PLAN-001: { does: Explore the code and plan the work. }
      IMPL-001: { does: Implement the plan., after: [PLAN-001] }
      TEST-001: { does: Test the change and mend what fails., after: [IMPL-001] }
      REVIEW-001: { does: "Review the change for correctness, security, design and the requirements.", after: [IMPL-001] }
    plan:
      PLAN-001: { does: Make a light plan of the implementation from the spec. Change no code. }
    frontend:
      PLAN-001: { does: Plan the front-end work. }
      DEV-FE-001: { does: Implement the front end., after: [PLAN-001] }
      QA-FE-001: { does: Audit the front end., after: [DEV-FE-001] }
    fullstack:
      PLAN-001: { does: Plan the back end and the front end. }
      IMPL-001: { does: Implement the back end., after: [PLAN-001] }
      DEV-FE-001: { does: Implement the front end., after: [PLAN-001] }
      TEST-001: { does: Test the back end and mend what fails., after: [IMPL-001] }
      QA-FE-001: { does: Audit the front end., after: [DEV-FE-001] }
      REVIEW-001: { does: Review the whole change., after: [TEST-001, QA-FE-001] }

  # Between two pipelines the session pauses for the user. `withFrontend` and `withBoth` are what a mode becomes.
  modes:
    spec-only: { pipelines: [spec], extendsAs: impl-only }
    lite-plan: { pipelines: [plan], needsSpec: true, extendsAs: impl-only }
    impl-only: { pipelines: [impl], needsSpec: true, withFrontend: fe-only, withBoth: fullstack }
    fe-only: { pipelines: [frontend] }
    fullstack: { pipelines: [fullstack] }
    full-lifecycle: { pipelines: [spec, impl], withFrontend: full-lifecycle-fe, withBoth: full-lifecycle-fe, extendsAs: impl-only }
    full-lifecycle-fe: { pipelines: [spec, fullstack], extendsAs: fullstack }

  limits: { retries: 3, revisions: 1, fixRounds: 2, convergenceSeconds: 120, orphanSeconds: 300 }
  # The round whose HIGH block always goes to the user.
  signOff: DISCUSS-006
  fixLoop: { qa: QA-FE, fixer: DEV-FE, verdict: NEEDS_FIX }
  # What `revise` adds after a task that objects to the work: the tasks that fix it, and then those that check it again.
  mending:
    QUALITY: [DRAFT, QUALITY]
    TEST: [IMPL, TEST]
    REVIEW: [IMPL, TEST, REVIEW]
    QA-FE: [DEV-FE, QA-FE]

  # Whole words, also in the plural. One in `exactly` is case-sensitive.
  keywords:
    frontend:
      [ component, page, UI, front-?end, CSS, HTML, React, Vue, Tailwind, Svelte, Next\.js, Nuxt, shadcn, design system, responsive,
        layout, form, dialog, modal, sidebar, navbar, theme, dark mode, animation ]
    backend: [API, database, server, endpoint, back-?end, middleware, migration, schema, GraphQL, authentication, authorization, queue, worker, cron]
    exactly: '\bREST(ful)?\b'
  frontendProject:
    packages: [react, vue, svelte, next]
    files: "**/*.{tsx,jsx,vue,svelte}"

references:
  kinds.*.owner: roles
  modes.*.pipelines: pipelines
  modes.*.withFrontend: modes
  modes.*.withBoth: modes
  modes.*.extendsAs: modes
  mending.*: kinds

facts:
  coordination: { record: { kinds: $kinds, pipelines: $pipelines, modes: $modes, limits: $limits, signOff: $signOff, fixLoop: $fixLoop, mending: $mending } }

  frontendWords: { from: $keywords.frontend, pick: { match: $options.input.scope, pattern: "(?<![a-z\\d])({{item}}s?)(?![a-z\\d])" } }
  backendWords:
    - { from: $keywords.backend, pick: { match: $options.input.scope, pattern: "(?<![a-z\\d])({{item}}s?)(?![a-z\\d])" } }
    - { matches: $options.input.scope, pattern: $keywords.exactly, matchCase: true, pick: $item.text }
  packageFile: { json: { projectFile: package.json } }
  # The project's own signs count unless the scope mentions only the back end.
  frontendSignals:
    - { from: $frontendWords, pick: 'the word "{{item}}"' }
    - { if: $frontendWords or not $backendWords, then: $projectSignals }
  projectSignals:
    - { from: $frontendProject.packages, where: $packageNames contains $item, pick: "{{item}} in package.json" }
    - { files: $frontendProject.files, in: project, pick: "the file {{item.file}}", take: first }
  packageNames: { from: [$packageFile.data.dependencies, $packageFile.data.devdependencies], pick: { rowsOf: $item, as: entry, pick: $entry.key } }
  askedMode: { lookup: $modes, key: $options.input.mode }
  upgradedMode: { if: $frontendSignals, then: { if: $backendWords, then: $askedMode.withBoth, else: $askedMode.withFrontend } }
  extensionMode: { first: [{ lookup: $modes, key: $session.mode, pick: $item.extendsAs }, $session.mode] }
  latestSpec:
    files: [".workflow/.team/*/spec/product-brief.md", ".workflow/.spec/*/product-brief.md"]
    in: project
    sort: { modified: $item }
    pick: { replace: $item.file, pattern: '/[^/]+$' }
    take: last
  # The gate of the spec that a new session is given, if that gate has failed.
  failedSpecGate:
    if: $options.input.spec
    then:
      labelled: { markdown: { projectFile: "{{options.input.spec}}/readiness-report.md" } }
      label: $verdictLabels.gate
      with: { answer: { answer: $item.value, vocabulary: $gateResults } }
      where: $item.answer.bad
      pick: $item.value
      take: first
