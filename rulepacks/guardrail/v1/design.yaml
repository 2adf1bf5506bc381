# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  # `level` is the layer that the kind is built in.
  kinds:
    model: { section: data_models, title: data models, level: 1, agent: backend, manifest: database_tables }
    endpoint: { section: api_endpoints, title: API endpoints, level: 2, agent: backend, manifest: api_endpoints }
    component: { section: components, title: components, level: 3, agent: frontend, manifest: components }
    page: { section: pages, title: pages, level: 3, agent: frontend, manifest: pages }
  # Where `agency guardrail design` may run, and what it needs to pass.
  designing:
    stages: [DESIGNING, AWAITING_DESIGN_APPROVAL, IMPLEMENTING, REVIEWING, SECURITY_REVIEW]
    checks: [version, requirements, design]

facts:
  design: { dataFile: $places.design }
  designDigests: { digests: $places.design }
  designHash: $designDigests.first
  kindRows: { rowsOf: $kinds }
  # A version builds on those that were completed before it.
  earlierDesigns:
    files: ".workflow/versions/*/session.yml"
    in: project
    with:
      version: { match: $item.file, pattern: 'v(\d+)/session' }
      said: { dataFile: $item }
    where: $item.said.data.phase == 'COMPLETED' and $item.version < $ownNumber
    pick: { dataFile: { projectFile: $places.design, beside: $item.file } }
  ownNumber: { match: $folder.name, pattern: '\d+' }
  designs: { from: [$earlierDesigns, $design], where: $item.data }
  earlierEntities:
    from: $kindRows
    as: kind
    pick:
      chain:
        - $earlierDesigns
        - pick: [{ lookup: $item.data, key: $kind.section }]
        - pick: { record: { id: $item.id, kind: $kind.key, name: $item.name } }

  # The existing routes and pages. Route groups and parameter names do not change an address.
  appFiles:
    files: "{{appFolder}}/**/{route,page}.{js,jsx,ts,tsx}"
    in: project
    with:
      kind: { if: $item.stem == 'route', then: endpoint, else: page }
      route: { replace: $item.file, pattern: ['^(src/)?app', '/\([^/]*\)|/(route|page)\.\w+$'] }
      shape: { replace: $item.route, pattern: '\[[^\]]*\]', by: "[]" }

  # An entity is read in three steps: what the design declares, what it uses, and where its files are.
  declaredEntities:
    from: $kindRows
    as: kind
    pick:
      elements: $design
      key: $kind.section
      with:
        kind: $kind.key
        level: $kind.level
        agent: $kind.agent
        manifest: $kind.manifest
        id: $item.data.id
        task: task_create_{{item.id}}
        title: { first: [$item.data.name, { join: [$item.data.method, $item.data.path], by: " " }] }
  linkedEntities:
    from: $declaredEntities
    with:
      uses:
        - { from: [$item.data.depends_on_models], as: id, pick: { record: { id: $id, kind: model } } }
        - { from: [$item.data.uses_apis, $item.data.data_needs.api_id], as: id, pick: { record: { id: $id, kind: endpoint } } }
        - { from: [$item.data.components, $item.data.uses_components], as: id, pick: { record: { id: $id, kind: component } } }
      needs: { from: $item.uses.id, as: id, unique: $id }
      # Models may refer to each other, so a relation sets no order.
      related: [$item.data.relations.target]
  locatedEntities:
    from: $linkedEntities
    with:
      # The path as Next.js spells it, with [id] for :id and {id}.
      route:
        chain:
          - { replace: $item.data.path, pattern: '/$' }
          - { replace: $previous, pattern: ':(\w+)', by: "[$1]" }
          - { replace: $previous, pattern: '\{(\w+)\}', by: "[$1]" }
      stem: { replace: $item.data.name, pattern: '[^\p{L}\p{N}_-]' }
      usual:
        record:
          model: prisma/schema.prisma
          endpoint: "{{appFolder}}{{item.route}}/route.ts"
          component: "{{appFolder}}/components/{{item.stem}}.tsx"
          page: "{{appFolder}}{{item.route}}/page.tsx"
      usualPath: { lookup: $item.usual, key: $item.kind }
      shape: { replace: $item.route, pattern: '\[[^\]]*\]', by: "[]" }
      existing:
        if: $item.data.path
        then: { from: $appFiles, as: found, having: { kind: $item.kind, shape: $item.shape }, pick: $found.file }
      paths: { first: [[$item.data.files], $item.existing, [$item.usualPath]] }
  entities: { graph: $locatedEntities }
  knownEntities: [{ from: $entities, pick: { record: { id: $item.id, kind: $item.kind, name: $item.data.name } } }, $earlierEntities]
  knownModels: { from: $knownEntities, having: { kind: model }, pick: [$item.id, $item.name] }
  references:
    from: $entities
    as: entity
    pick:
      from: $entity.uses
      with:
        file: $entity.file
        line: $entity.line
        by: $entity.id
        found: { from: $knownEntities, as: known, having: { id: $item.id, kind: $item.kind } }
  addresses:
    graph:
      from: $entities
      where: $item.data.path
      with: { owner: $item.id, needs: [], id: "{{item.data.method}} {{item.shape}}" }

  graphFile: { dataFile: $places.graph }
  contract: { dataFile: $places.contract }
  sharedTypes: { projectFile: $places.types }
  tasks:
    files: "{{placeNames.tasks}}/*.{yml,yaml}"
    with:
      read: { dataFile: $item }
      line: 1
      id: { first: [$item.read.data.id, $item.stem] }
      entity: $item.read.data.entity_id
      # "Needs changes." is needs_changes.
      status:
        chain:
          - { lowerCase: $item.read.data.status }
          - { replace: $previous, pattern: '\.$' }
          - { replace: $previous, pattern: '[ -]', by: _ }

gates:
  design-due:
    when: $design.exists or $reached contains 'AWAITING_DESIGN_APPROVAL'
    otherwise: not due until there is a design
  design-read:
    when: $design.data
    otherwise: "{{places.design}} cannot be read: {{faults.design}}"
    fix: Have the architect write it, as schemas/guardrail-design.json describes.
    at: $design
  past-design:
    when: $reached contains 'AWAITING_DESIGN_APPROVAL'
    otherwise: not due until the design is submitted for approval

checks:
  design:
    about: The design must be well formed and consistent.
    why: The tasks, the contract and the types are generated from the design, so a fault in it reaches all of them.
    group: design
    needs: [design-due, design-read]
    at: $design
    pass: "{{entities.count|entity|entities}}"
    rules:
      malformed:
        each: { violations: $design, schema: $designFormat }
        forbid: $item
        message: "{{item.text}}"
        fix: Correct it, as schemas/guardrail-design.json describes.
      empty:
        require: $entities
        message: the design has no model, endpoint, component or page, so it generates no task
        fix: Design the feature.
      duplicate:
        each: $entities
        forbid: $item.id and $item.duplicate
        message: two entities have the id {{item.id}}
        fix: Give each a unique id.
      same-address:
        each: $addresses
        forbid: $item.duplicate
        message: "{{item.owner}} has the same address as another entity: {{item.title}}"
        fix: Merge the two, or move one.
      same-field:
        each: { from: $entities, with: { distinct: { from: [$item.data.fields], as: field, unique: $field.name } } }
        when: $item.distinct
        require: $item.data.fields.count == $item.distinct.count
        message: "{{item.id}} has two fields with the same name"
        fix: Keep one.
      dangling:
        each: $references
        require: $item.found
        message: "{{item.by}} uses {{item.id}}, but neither this design nor a completed one has that {{item.kind}}"
        fix: Correct the id, or design it.
      unknown-relation:
        each: { from: $entities, with: { unknown: { from: $item.related, as: target, where: $target not in $knownModels } } }
        forbid: $item.unknown
        message: "{{item.id}} has a relation to {{item.unknown}}, which is not a model"
        fix: Correct the target, or design it.
      cycle:
        each: $entities
        forbid: $item.cycle
        message: "the entities form a cycle: {{item.cycle}}"
        fix: Remove one of these dependencies.
      outside:
        each: $entities
        forbid: $item.paths matches '^([/\\~]|[a-z]:)|(^|[/\\])\.\.([/\\]|$)'
        message: "{{item.id}} would have its file at {{item.paths}}, which is not a plain path inside the project"
        fix: Correct its path, or its `files`.

  generated:
    about: The graph, contract, types and tasks must be generated from the current design.
    why: Agents build from the generated files. If those are stale, they implement a design that no longer holds.
    group: design
    needs: [past-design, design-read]
    at: $design
    pass: "{{tasks.count|task}}"
    rules:
      absent:
        each: [$graphFile, $contract, $sharedTypes]
        require: $item.exists
        message: "{{item.file}} is absent"
        fix: &again Run `agency guardrail design`.
        remedy: &remedy [guardrail, design]
      outdated:
        each: [$graphFile, $contract]
        when: $item.exists
        require: $item.data.design_sha256 in $designDigests
        message: "{{item.file}} was made from an earlier design"
        fix: *again
        remedy: *remedy
      edited:
        each: { from: [$sharedTypes], where: $item.isFile, with: { digest: { sha256: $item, asText: true } } }
        when: $isOpen and $contract.data.types_sha256
        require: $item.digest == $contract.data.types_sha256
        message: "{{item.file}} has been changed by hand"
        fix: Restore it, or delete it and run `agency guardrail design`. Change the design instead.
      no-task:
        each: { from: $entities, with: { context: { textFile: "{{placeNames.contexts}}/{{item.id}}.yml" } } }
        require: $item.id in $tasks.entity and $item.context.exists
        message: "{{item.id}} has no task or no context"
        fix: *again
        remedy: *remedy
      broken-task:
        each: { from: $tasks, pick: { violations: $item.read, schema: $taskFormat } }
        forbid: $item
        message: "{{item.text}}"
        fix: Fix the task, or delete it and run `agency guardrail design`.
