# yaml-language-server: $schema=../../../schemas/pack.json
protocol: guardrail
version: 1
about: A feature from its design document to tasks, an API contract and gated code.

folder:
  at: [.workflow/versions/v*]
  markers: [session.yml]
  finished: { file: session.yml, matches: '^phase:\s*["'']?(COMPLETED|ABANDONED)\b' }
  start: agency guardrail start "FEATURE"
sample: built
include: [proofs]

groups:
  version: Version
  design: Design
  implementation: Implementation
  security: Security
  approvals: Approvals

headline: "{{folder.name}}: {{state.data.feature}}, at {{phase}}"
report:
  phase: $phase

published:
  phase: The phase that session.yml names.
  reached: The names of the phases reached so far, or of all phases in ready mode.
  entities: The design's models, endpoints, components and pages, each with its `id`, `kind`, `paths` and `data`.
  tasks: The version's tasks, each with its `id`, `entity` and `status`.
  taskFiles: The project files that the design and the tasks name, each with its `owner` and `isFile`.
  calls: The front end's API calls, each with its `address`, `method` and matching `endpoint` of the contract.
  scannedFiles: The source files that the security scan reads.
  securityFindings: The risks found in those files, accepted ones included, each with its `id` and `severity`.

tables:
  placeNames: { tasks: tasks, retiredTasks: tasks/retired, contexts: contexts }
  # Keeps the shared types as they were when the version began.
  typesBefore: receipts/types-before.json
  manifestStatuses: { pending: PENDING, abandoned: ABANDONED }
  layout: [design, requirements, contexts, tasks]
  # The automatic modes, each with the requirements file that it needs.
  automaticModes: { auto: requirements/summary.yml, full-auto: requirements/final.yml }

facts:
  # Next.js ignores src/app once there is an app.
  appFolder: { first: [$existingAppFolders.first, app] }
  existingAppFolders:
    from: [app, src/app]
    with: { place: { projectFile: $item.value } }
    where: $item.place.exists
    pick: $item.value
  # The first three are relative to the project root, and the others to the version's folder.
  places:
    record:
      manifest: project_manifest.json
      index: .workflow/index.yml
      types: "{{appFolder}}/types/api.ts"
      design: design/design_document.yml
      graph: dependency_graph.yml
      contract: contracts/api_contract.yml
  state: { dataFile: session.yml }
  phase: $state.data.phase
  phasePosition: { from: $pack.stages, having: { name: $phase }, pick: $item.position, take: first }
  isOpen: { test: "$phase not in ['COMPLETED', 'ABANDONED']" }
  # In ready mode everything is due, and so every phase counts as reached.
  reached:
    from: $pack.stages
    where: $options.mode == 'ready' or ($phase != 'ABANDONED' and $item.position <= $phasePosition)
    pick: $item.name
  versionSummary:
    record:
      version: $folder.name
      feature: "{{state.data.feature}}"
      mode: "{{state.data.mode}}"
      phase: "{{phase}}"
      created_at: $state.data.created_at
      completed_at: $state.data.completed_at
  manifest: { json: { projectFile: $places.manifest } }
  index: { dataFile: { projectFile: $places.index } }
  requirementsPlace: { lookup: $automaticModes, key: $state.data.mode }
  isAutomatic: { test: $requirementsPlace }
  requirements: { dataFile: $requirementsPlace }
  faults:
    record:
      manifest: { first: [$manifest.error, it is absent] }
      design: { first: [$design.error, it is absent] }
      requirements: { first: [$requirements.error, it is absent] }
  acceptanceCriteria: [$requirements.data.acceptance_criteria, $requirements.data.requirements.acceptance_criteria, $design.data.acceptance_criteria]

gates:
  automatic:
    when: $isAutomatic
    otherwise: in manual mode the user gives the requirements

checks:
  version:
    about: The project must have a manifest, and its files must agree on the version.
    why: When the files name different versions, tasks and approvals can be recorded against the wrong feature.
    group: version
    at: $state
    pass: "{{folder.name}}, at {{phase}}"
    rules:
      no-manifest:
        require: $manifest.exists and not $manifest.error
        at: $manifest
        message: "{{places.manifest}} cannot be read: {{faults.manifest}}"
        fix: Correct or restore it. If there is none, make one with `agency guardrail init`.
      unknown-phase:
        require: $phasePosition
        message: 'session.yml names no phase of this protocol: "{{phase}}" {{state.error}}'
        fix: Restore it from git. Only `agency guardrail` writes it.
      mismatch:
        each:
          - { record: { file: $state.file, line: 1, says: $state.data.version, what: session.yml } }
          - { if: $design.data, then: { record: { file: $design.file, line: 1, says: $design.data.workflow_version, what: the design } } }
          - { if: $isOpen, then: { record: { file: $index.file, line: $index.line, says: $index.data.latest_version, what: the index } } }
        require: $item.says == $folder.name
        message: 'version mismatch: {{item.what}} says "{{item.says}}", and this is {{folder.name}}'
        fix: Make it name this version. `agency guardrail history` lists them.

  requirements:
    about: In an automatic mode, the requirements must be written down.
    why: An automatic mode does not stop to ask the user, so without written criteria nothing says what the feature must do.
    group: version
    needs: [automatic, design-due]
    at: $requirements
    pass: "{{acceptanceCriteria.count|acceptance criterion|acceptance criteria}}"
    rules:
      absent:
        require: $requirements.data
        message: "{{requirementsPlace}} cannot be read: {{faults.requirements}}"
        fix: Gather the requirements with the user, and write them there.
      no-criteria:
        when: $requirements.data
        require: $requirements.data.acceptance_criteria or $requirements.data.requirements.acceptance_criteria
        message: "{{requirementsPlace}} has no acceptance_criteria"
        fix: Ask the user how they will know that it is done.
