# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  build: { command: [npm, run, build], seconds: 900 }
  # A new task gets the first status.
  taskStatuses: [pending, in_progress, implemented, needs_changes, approved]

  code:
    frontend: "{app,src,components,hooks,lib}/**/*.{js,jsx,ts,tsx}"
    notFrontend: ["**/route.*", "**/pages/api/**", "**/*.{test,spec,d}.*", "**/__tests__/**"]
    # These accept every HTTP method.
    legacyRoutes: "{,src/}pages/api/**/*.{js,ts}"
    exported:
      - '\bexport\s+(?:async\s+)?(?:function\s+|const\s+|let\s+)(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)\b'
      - '(?<=\bexport\s+(?:const\s+)?\{[^}]{0,300})\b(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)\b(?=\s*[,}])'
    sharedImport: '\b(?:from|import)\s*\(?\s*["''][^"'']*\btypes/api(?:\.[jt]s)?["'']'
    declaredType: '\b(?:interface|type)\s+([\w$]+)\s*(?:<[^>]*>\s*)?(?:[={]|extends\b)'
    # A call whose address begins with /api or a key of API_PATHS. `rest` is all that follows in its brackets.
    call: |
      (?x)
      \b(?<callee>fetch|useSWR|api\w*|(?:axios|ky|api\w*|http|client)(?:\.(?:get|post|put|patch|delete))?)  # the function
      \s*(?:<[^()]*>)?\(\s*                              # its type arguments, and the opening bracket
      (?:[\w$.]+\s*\+\s*)?                               # perhaps a host that is added in front
      (?:["'`](?:\$\{[^}]*\}|https?://localhost[:\d]*)?  # a quote, and perhaps a host
      (?<start>/api)(?=[/?"'`])                          # then /api
      |(?:`(?:\$\{[\w$.]+\})?\$\{)?API_PATHS\.(?<key>[\w$]+))  # or a key of the contract
      (?=(?<rest>(?::\)|[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)){0,2000}))  # the arguments, up to three brackets deep
    unfilledLink: '(?:\bhref\s*=\s*\{?|\b(?:push|redirect)\()\s*["''`](/(?:[^"''`\s?]*/)?:[A-Za-z_]\w*[^"''`\s]*)["''`](?!\s*\.)'
    plainQuotes: '\(\s*(?<![`])["''](/api/[^"''`\s]*\$\{[^"''`\s]*)["'']'
    pathKey: '\bAPI_PATHS\.([\w$]+)'

  # How the `rest` of a call is read.
  callSyntax:
    # The brace that closes ${API_PATHS.KEY}, or a method call or cast on the key.
    afterKey: ['^\}', '^\s*(?:[.!]|as\b)[^]*']
    insertedValue: '\$\{[^}]*\}|\+\s*[\w$][\w$.]*(?:\([^()]*\))?'
    # A query or further arguments; quotes and plus signs; a value that does not open a segment.
    notPath: ['[,?#][^]*', '["''`+\s]', '(?<![/])\{\}.*']
    # Options that may set a method.
    options: ',\s*[^\s{]|\bmethod\b|\{\s*\.\.\.'
    # The arguments of a call inside the address, whose commas open no options.
    innerCall: '\((?:[^()]|\([^()]*\))*\)'
    methodInName: '\.(\w+)$'
    methodInOptions: '\bmethod["'']?\s*:\s*["''`](\w+)["''`]\s*[,}]'
    parameter: '/(?<opening>[:{[])(?<name>[A-Za-z_]\w*)'
    # A replacement that may fill any parameter: by a pattern, or by a computed name.
    fillsAny: '^\W*\.(?:replace(?:All)?\(\s*(?:[/\w]|`[^`]*\$)|split\()'
    # The functions that send an address just as they are given it.
    plainCallee: '^(?:fetch|useSWR|axios|ky)\b'
    getByDefault: [fetch, useSWR, axios, ky]

facts:
  knownStatuses: [$taskStatuses, completed]
  # The tasks, each with the paths that it lists besides an entity's usual one.
  taskPaths:
    from: $tasks
    with:
      paths: { from: [$item.read.data.file_paths], as: path, where: $path not in $entities.usualPath }
      id: { first: [$item.entity, $item.id] }
  implementation:
    from: [$entities, $taskPaths]
    as: owner
    pick:
      from: $owner.paths
      pick: { projectFile: $item, as: place, with: { owner: $owner.id } }
  taskFiles: { from: $implementation, unique: $item.file }
  # Each file with the `forms` that a receipt may hold of it, one for each kind of line ending.
  currentDigests:
    from: $taskFiles
    where: $item.isFile
    with: { forms: { digests: $item, as: digest, pick: { record: { file: $item.file, sha256: $digest } } } }
  implementationDigests: { from: $currentDigests, pick: $item.forms.first }
  changedSinceBuild: { from: $currentDigests, where: not ($item.forms overlaps $buildReceipt.data.artifacts) }
  taskDigests:
    from: $tasks
    as: task
    with:
      own: { from: $implementation, where: $item.owner == $task.entity or $item.owner == $task.id, pick: $item.file }
      current: { from: $currentDigests, where: $item.file in $task.own }
      digests: { from: $task.current, pick: $item.forms.first }
      unseen: { from: $task.current, where: not ($item.forms overlaps $task.read.data.reviewed), pick: $item.file }

  # The build is a proof, beside those of the config.
  buildLine:
    join: { from: $build.command, pick: { if: "$item matches '^[\\w@%+=:,./-]+$'", then: $item, else: { join: ["'", { replace: $item, pattern: "'", by: "'\\''" }, "'"], by: "" } } }
    by: " "
  proofSources:
    - record: { file: null, line: null, value: { record: { build: { record: { run: $buildLine, timeout: $build.seconds } } } } }
    - $projectProofs
  notTheChange: [".workflow/**", $places.manifest]
  otherProofs: { from: $proofResults, where: $item.owner != 'proof' }
  built:
    from: $entities
    with:
      files: { from: $item.paths, as: path, pick: { projectFile: $path } }
      present: { from: $item.files, as: place, where: $place.isFile }
      isThere: { test: $item.present.count == $item.files.count }
      taskStatus: { from: $tasks, as: task, having: { entity: $item.id }, pick: $task.status, take: first }
      written: { scan: $item.present, pattern: '\S', take: first }
  # The designed fields that a model's block in a Prisma schema lacks. `created_at` and `createdAt` are one name.
  missingFields:
    from: $built
    having: { kind: model }
    as: model
    with:
      schemas: { from: $model.present, where: $item.file matches '\.prisma$' }
      wanted: { replace: $model.stem, pattern: '[_-]' }
      block:
        from: $model.schemas
        pick: { match: { replace: { textFile: $item, as: read, pick: $read.text }, pattern: '_|//.*|"\{[^"]*"' }, pattern: "\\bmodel\\s+{{model.wanted}}\\s*(\\{[^}]*)" }
      words: { matches: $model.block, pattern: '\w+', pick: $item.value }
    where: $model.block
    pick:
      from: [$model.data.fields]
      with: { plain: { replace: $item.name, pattern: _ } }
      where: $item.name and $item.plain not in $model.words
      pick: { record: { model: $model.id, title: $model.title, name: $item.name, file: $model.schemas.first.file } }
  buildReceipt: { json: receipts/build.json }
  buildOutcome: { first: [$buildReceipt.data.trouble, "exit {{buildReceipt.data.exit_code}}"] }
  buildErrors: { from: [$buildReceipt.data.output], where: $item matches 'error|fail' }
  buildComplaint: { join: { first: [$buildErrors, $buildReceipt.data.output] }, by: " / " }

  appRoutes: { from: $appFiles, having: { kind: endpoint }, with: { files: [$item] } }
  # Endpoints whose `files` the design gives.
  relocatedRoutes: { from: $built, having: { kind: endpoint }, where: $item.present and $item.data.files, with: { files: $item.present } }
  pagesRoutes:
    files: $code.legacyRoutes
    in: project
    with:
      route: { replace: $item.file, pattern: '^(src/)?pages|(/index)?\.\w+$' }
      files: []
  served:
    from: [$appRoutes, $relocatedRoutes, $pagesRoutes]
    with: { methods: { scan: $item.files, pattern: $code.exported, matchCase: true, as: found, pick: $found.value } }
    pick: { record: { route: $item.route, methods: $item.methods, takesAny: { test: not $item.methods } } }
  frontendFiles:
    from:
      - { files: $code.frontend, in: project, except: $code.notFrontend }
      - { from: $built, having: { agent: frontend }, pick: $item.present }
    unique: $item.file
  # A call is read in three steps: where it goes, with which method, and what answers it.
  addressedCalls:
    scan: $frontendFiles
    pattern: $code.call
    matchCase: true
    as: call
    with:
      named: { from: [$contract.data.endpoints], having: { constant: $call.key }, take: first }
      # The rest of the first argument, with {} for each value that is put in.
      tail:
        chain:
          - { replace: $call.rest, pattern: $callSyntax.afterKey }
          - { replace: $previous, pattern: $callSyntax.insertedValue, by: "{}" }
          - pick: { replace: $item, pattern: $callSyntax.notPath }
      address: { if: $call.start or $call.named, then: "{{call.start}}{{call.named.path}}{{call.tail}}" }
    where: $call.address
  callsWithMethod:
    from: $addressedCalls
    as: call
    with:
      outer: { replace: $call.rest, pattern: $callSyntax.innerCall }
      hasOptions: { test: $call.outer matches $callSyntax.options }
      method:
        first:
          - { match: $call.callee, pattern: $callSyntax.methodInName }
          - { match: $call.rest, pattern: $callSyntax.methodInOptions }
          - { if: not $call.hasOptions and $call.callee in $callSyntax.getByDefault, then: GET }
  calls:
    from: $callsWithMethod
    as: call
    with:
      routes: { from: $served, where: $call.address servedBy $item.route }
      answers:
        if: $call.named and not $call.tail
        then: [$call.named.method]
        else: { from: $call.routes.methods, unique: $item }
      endpoint: { from: [$contract.data.endpoints], having: { method: $call.method }, where: $call.address servedBy $item.path, take: first }
  unfilledCalls:
    from: $calls
    as: call
    where: $call.rest not matches $callSyntax.fillsAny
    with:
      unfilled:
        matches: $call.address
        pattern: $callSyntax.parameter
        with:
          replaced: "\\.replace(?:All)?\\(\\s*[\"'`]/?[{{item.opening}}]{{item.name}}\\b"
          passed: ",[^]*\\b{{item.name}}\\b"
        where: $call.rest not matches $item.replaced and ($call.callee matches $callSyntax.plainCallee or $call.rest not matches $item.passed)
        pick: $item.name
  sharedNames: { scan: $sharedTypes, pattern: $code.declaredType, matchCase: true, pick: $item.value }

gates:
  proofs-declared:
    when: $projectProofs.value and $reached contains 'REVIEWING' and $isOpen
    otherwise: the config declares no proof, or none is due
  past-implementing:
    when: $reached contains 'REVIEWING'
    otherwise: not due until REVIEWING

checks:
  task-files:
    about: Every task's files must exist.
    why: An agent can report a task as done without having written its code.
    group: implementation
    needs: [past-implementing]
    pass: "{{taskFiles.count|file}}"
    rules:
      missing:
        each: $taskFiles
        require: $item.isFile
        message: "{{item.file}}, of {{item.owner}}, does not exist"
        fix: Implement it. If it belongs elsewhere, give the entity `files` in the design.
      empty:
        each: $built
        when: $item.isThere and $item.present
        require: $item.written
        at: $item.present
        message: "{{item.paths}}, of {{item.id}}, contains no code"
        fix: Implement it.
      no-field:
        each: { if: $isOpen, then: $missingFields }
        forbid: $item
        message: the model {{item.title}} of the schema has no field {{item.name}}
        fix: Add it, or remove it from the design.
      no-model:
        each:
          from: $built
          having: { kind: model }
          with:
            schemas: { from: $item.present, as: place, where: $place.file matches '\.prisma$' }
            declared: { scan: $item.schemas, pattern: '^\s*model\s+(\w+)', as: found, pick: { replace: $found.value, pattern: _ } }
            wanted: { replace: $item.stem, pattern: '[_-]' }
        when: $item.schemas
        require: $item.wanted in $item.declared
        at: $item.schemas
        message: the schema has no model {{item.title}}
        fix: Add it.

  build:
    about: The project must build. `advance` runs the build, and `check` only reads its receipt.
    why: Code that does not compile can still look right in review, and then fails at deployment.
    group: implementation
    needs: [past-implementing]
    at: $buildReceipt
    pass: "`{{buildReceipt.data.command}}` exited with 0"
    rules:
      not-run:
        require: $buildReceipt.data
        message: no build is recorded
        fix: "`agency guardrail advance` runs it."
      failed:
        when: $buildReceipt.data
        require: $buildReceipt.data.exit_code == 0
        message: "`{{buildReceipt.data.command}}` failed ({{buildOutcome}}): {{buildComplaint}}"
        fix: Run it yourself, and fix what it reports.
      outdated:
        when: $buildReceipt.data and $isOpen
        forbid: $changedSinceBuild
        severity: warn
        message: the tasks' files have changed since the last build
        fix: The next `advance` or `approve` builds again.

  # The build proof is reported by the check `build`, so it is left out here.
  proofs:
    group: implementation
    rules:
      failed: { each: $otherProofs, forbid: $item.receipt and $item.receipt.status != 'pass' and ($hasJustProven or $item.state == 'failed') }
      not-run: { each: $otherProofs }
      # A build may write files of the project.
      stale: { each: $otherProofs, warnWhen: $item }

  routes:
    about: Each endpoint's route must export its method.
    why: A route file that lacks the method still builds, and then rejects every such request.
    group: implementation
    needs: [past-implementing]
    pass: every endpoint is served
    rules:
      no-method:
        each:
          from: $built
          having: { kind: endpoint }
          with: { methods: { scan: $item.present, pattern: $code.exported, matchCase: true, as: found, pick: $found.value } }
        require: $item.data.method in $item.methods
        at: $item.files
        message: "{{item.paths}} does not export {{item.data.method}}, for {{item.id}}"
        fix: Write the route, and export a function of that name.

  contract:
    about: The front end must use the shared types, and call only endpoints that exist.
    why: The front end and the back end are written separately. A wrong address, method or type otherwise shows only at run time.
    group: implementation
    needs: [past-implementing]
    pass: "{{calls.count|call}}, each to an endpoint"
    rules:
      no-import:
        each:
          from: $built
          having: { agent: frontend }
          with:
            own: { from: $calls, as: call, where: $call.file in $item.present.file }
            imports: { scan: $item.present, pattern: $code.sharedImport }
        when: $item.present and ($item.own or $item.uses.kind contains 'endpoint')
        require: $item.imports
        at: $item.present
        message: "{{item.id}} uses the API, and does not import the shared types"
        fix: Import them from {{places.types}}.
      own-type:
        each: { scan: { from: $taskFiles, where: $item.file matches '\.tsx?$' }, pattern: $code.declaredType, matchCase: true }
        forbid: $item.value in $sharedNames and $item.file != $sharedTypes.file
        message: "{{item.value}} is declared again here"
        fix: Import it from {{places.types}}.
      unknown-key:
        each: { scan: $frontendFiles, pattern: $code.pathKey, matchCase: true }
        require: $item.value in $contract.data.endpoints.constant
        message: API_PATHS has no {{item.value}}
        fix: Use a key of the contract, or add the endpoint to the design.
      no-endpoint:
        each: $calls
        require: $item.routes
        message: no endpoint serves {{item.address}}
        fix: Call one of API_PATHS, or add the endpoint to the design.
      unfilled:
        each: $unfilledCalls
        forbid: $item.unfilled
        message: "{{item.address}} is called literally, and its {{item.unfilled}} is never filled in"
        fix: "Substitute the value, as in `API_PATHS.KEY.replace(':id', id)`."
      unfilled-link:
        each: { scan: $frontendFiles, pattern: $code.unfilledLink, matchCase: true }
        forbid: $item
        message: "the link {{item.value}} has a parameter that is never filled in"
        fix: Substitute the value.
      plain-quotes:
        each: { scan: $frontendFiles, pattern: $code.plainQuotes, matchCase: true }
        forbid: $item
        message: "{{item.value}} is in plain quotes, so its value is never filled in"
        fix: Put the address in backticks.
      other-method:
        each: $calls
        when: $item.routes and $item.method and $item.routes.takesAny not contains true
        require: $item.method in $item.answers
        message: "{{item.address}} is called with {{item.method}}, but accepts {{item.answers}}"
        fix: Use the method of the contract.
      no-body:
        each: $calls
        when: $item.endpoint.request_type and $item.callee == 'fetch'
        require: $item.rest matches '\bbody\b|\.\.\.'
        message: "{{item.endpoint.id}} expects a body, and this call sends none"
        fix: Send a {{item.endpoint.request_type}}.

  review:
    about: No change request may be open, and in manual mode each task must have a verdict.
    why: A request for changes is lost if the version can move on while it is open.
    group: implementation
    needs: [past-implementing]
    pass: no task needs changes
    rules:
      needs-changes:
        each: $tasks
        forbid: $item.status == 'needs_changes'
        message: "{{item.id}} needs changes: {{item.read.data.note}}"
        fix: Make them, and record that with `agency guardrail task {{item.id}} implemented`.
      no-verdict:
        each: { if: $phase == 'REVIEWING' and not $isAutomatic, then: $tasks }
        forbid: $item.status in ['pending', 'in_progress', 'implemented', 'completed']
        warnWhen: $options.mode != 'ready'
        message: "{{item.id}} has no verdict"
        fix: Have it reviewed, and record `approved` or `needs_changes` with `agency guardrail task {{item.id}} STATUS`.
      lapsed:
        each: { if: "$phase in ['REVIEWING', 'SECURITY_REVIEW', 'AWAITING_IMPL_APPROVAL'] and not $isAutomatic", then: $taskDigests }
        forbid: $item.status == 'approved' and $item.read.data.reviewed != null and $item.unseen
        # A security finding is fixed after the review, and the user's approval covers that.
        warnWhen: $options.mode != 'ready' or $phase != 'REVIEWING'
        message: "{{item.unseen}} has changed since {{item.id}} was approved"
        fix: Have it reviewed again, and record the verdict with `agency guardrail task {{item.id}} STATUS`.
      unknown-status:
        each: $tasks
        require: $item.status in $knownStatuses
        message: 'the status of {{item.id}} is not understood: "{{item.read.data.status}}"'
        fix: "Record one with `agency guardrail task {{item.id}} STATUS`: {{taskStatuses}}."
