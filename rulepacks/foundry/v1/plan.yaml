# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  planHeadings: [Technical Approach, Reference Code, Components / Modules, Data Flow, Error Handling Strategy, Test Strategy, Dependency Graph, Open Questions]
  # More headings, with the domains that need them.
  domainHeadings:
    API Contracts: [backend, ui, security]
    Data Model: [db]
  toBeCreated: 'to[ -]be[ -]created'
  # A URL, a glob or a placeholder, an absolute path or a package, and a media type.
  notProjectPaths: ['://', '[*{<]', '^[/@]', '^(application|text|image)/']

  gapAnalysis:
    files: "**/*.{js,jsx,mjs,cjs,ts,tsx,mts,py,rb,go,java,kt,scala,rs,cs,php,ex,exs,swift,vue,svelte,sql,prisma}"
    except: ["**/{.dynos,dist,build,.next,vendor}/**"]
    endpointColumn: '\b(endpoint|path|url|route)s?\b'
    tableColumn: '\b(table|model|collection|entit(y|ie))s?\b|^schemas?$'
    # In a table of columns, "Schema" is not a table name.
    columnTable: '^(column|field)s?\b'
    noClaim: '^\W*(n/?a|none|no\s.*)?\W*$'
    routes:
      - |
        (?x)
        (?:\.|@\w*?|\b)                       # a method, a decorator or a function
        (?:get|post|put|patch|delete|all|route|handle|handlefunc|path|mapping|map\w+)  # that declares a route
        \s*[( ]\s*(?:(?:path|value)\s*=\s*)?  # its first argument, perhaps named
        ["'`](?:[A-Z]+ )?(/[^"'`\s]*)["'`]    # the path, perhaps after a method as in "GET /loans"
      - '["''`](/api/[^"''`\s]*)["''`]'
      - |
        (?x)
        (?:\b(?:re_)?path\(\s*r?               # Django
        |^\s*(?:get|post|put|patch|delete)\s+  # Rails
        |@(?:Get|Post|Put|Patch|Delete)\(\s*)  # NestJS
        ["']\^?(\w[^"'\s$]*|[:<{][^"'\s]*)     # a path with no leading slash
      - '^\s*resources?\s+:(\w+)'
    # Where routers are mounted. Any route may be mounted under any of these.
    mounts:
      - '\b(?:use|Group|Route|mount|route|Controller|RequestMapping|scope)\s*[( ]\s*["''`](/?\w[^"''`\s]*)'
      - '\b(?:url_)?prefix\s*[=:]\s*["''](/[^"''\s]*)'
      - '(?:^\s*(?:namespace|resources)\s+:|\bpath\(\s*["''](?=[^"'']+["'']\s*,\s*include))([\w/-]+)'
    # Frameworks whose files are the routes.
    routeFile: '(^|/)app/.*route\.[jt]s$|(^|/)pages/api/'
    routeFileStart: '^(.*?/)?(app|pages)(?=/)'
    routeFileEnd: '/\([^/]*\)|(/route|/index)?\.\w+$'
    parameter: '(?<=/)(:\w+|\$?\{[^}]*\}|\[[^\]]*\]+|<[^>]*>)'
    models:
      - |
        (?x)
        \b(?:create|alter)\s+table\s+               # SQL
        (?:if\s+(?:not\s+)?exists\s+)?(?:only\s+)?
        (?:[`"\[]?\w+[`"\]]?\.)?                    # a schema
        [`"\[]?(\w+)                                # the table
      - |
        (?x)
        \b(?:create_?table(?:IfNotExists)?                 # a migration
        |(?:pg|mysql|sqlite)Table                          # Drizzle
        |Table|Entity|model|define|schema|Schema::create)  # other ORMs
        \s*[( ]\s*(?:name\s*=\s*)?                         # its first argument, perhaps named
        [:"'`](\w+)                                        # the name, as a string or a symbol
      - '\b(?:__tablename__|db_table|table_?name|collection)\s*[=:]\s*["''](\w+)'
      - '^model\s+(\w+)\s*\{'
      - '@@map\("(\w+)'
      - |
        (?x)
        \bclass\s+(\w+)\s*                                                 # the class
        (?:\([^)]*(?:Model|Base|Document|AbstractUser|AbstractBaseUser)\b  # with a Python base
        |<\s*(?:ApplicationRecord|ActiveRecord)                            # or a Rails one
        |extends\s+\w*(?:Model|Entity))                                    # or one that it extends
      - '@Entity\b[^{;]{0,200}?\bclass\s+(\w+)'
      - '\btype\s+(\w+)\s+struct\b'

facts:
  plan: { markdown: plan.md }
  planHeadingPatterns:
    from: [$planHeadings, { rowsOf: $domainHeadings, pick: $item.key }]
    pick: { replace: '^\W*{{item}}\W*$', pattern: ' / ', by: ' ?/ ?' }
  planSections:
    sections: $plan
    until: $planHeadingPatterns
    where: $item.level <= 3
    with: { spelled: { replace: $item.name, pattern: '\s*/\s*', by: " / " } }
  neededPlanHeadings: [$planHeadings, { rowsOf: $domainHeadings, where: $item.value overlaps $domains, pick: $item.key }]
  missingPlanHeadings: { from: $neededPlanHeadings, where: $planSections.spelled not contains $item }
  newFileSections: { sections: $plan, named: $toBeCreated }

  references:
    matches: { from: $planSections, having: { name: Reference Code } }
    raw: true
    pattern: '`([^`\s]*/[^`\s]*?\.[a-z]{1,5})(?:[:#][^`\s]*)?`'
    with: { target: { projectFile: $item.value } }
    where:
      - $item.value not matches $notProjectPaths
      - $item.text not matches $toBeCreated
      - $item not within $newFileSections
      - not ($newFileSections.text mentions $item.value)

  contractRows:
    tableRows: { from: $planSections, having: { name: API Contracts } }
    with: { kind: endpoint, column: $gapAnalysis.endpointColumn }
  dataModelRows:
    tableRows: { from: $planSections, having: { name: Data Model } }
    with: { kind: table, column: $gapAnalysis.tableColumn }
  # The rows that say that something exists already, each with the `cell` that names it.
  claims:
    from: [$contractRows, $dataModelRows]
    as: row
    with:
      at: { numbered: $row.header, where: $item.value matches $row.column, take: first }
      cell: { numbered: $row.cells, having: { position: $row.at.position }, pick: $item.value, take: first }
    where:
      - $row.cell
      - $row not within $newFileSections
      - not ($row.at.value matches '^schema' and $row.header matches $gapAnalysis.columnTable)
      - not ($row.cell matches $gapAnalysis.noClaim or $row.text matches $toBeCreated)
  sourceFiles: { files: $gapAnalysis.files, in: project, except: $gapAnalysis.except }
  claimedEndpoints:
    from: $claims
    having: { kind: endpoint }
    as: claim
    pick:
      matches: $claim.cell
      pattern: '(?:^|[\s,])(?:https?://[^/\s]+)?(/[^\s,?]*)'
      with:
        masked: { replace: $item.value, pattern: $gapAnalysis.parameter, by: "{}" }
        shape: { replace: $item.masked, pattern: '/$' }
      pick: { record: { file: $claim.file, line: $claim.line, name: $item.value, shape: $item.shape } }
  # `loans.due_at` and `public.loans` are each found by one of their parts.
  claimedTables:
    from: $claims
    having: { kind: table }
    as: claim
    pick:
      matches: { replace: $claim.cell, pattern: '\(.*?\)' }
      pattern: '(?:^|,)\W*([\w.]+)'
      with: { spaced: { replace: $item.value, pattern: '\.', by: " " } }
      pick: { record: { file: $claim.file, line: $claim.line, name: $item.value, parts: { words: $item.spaced } } }
  ownRoutes: { scan: $sourceFiles, pattern: $gapAnalysis.routes, unique: $item.value, pick: { replace: $item.value, pattern: '^/|/$' } }
  mounts: { scan: $sourceFiles, pattern: $gapAnalysis.mounts, unique: $item.value, pick: { replace: $item.value, pattern: '^/|/$' } }
  # Only a mount that a claim names can matter.
  usedMounts: { from: $mounts, where: $item leadsTo $claimedEndpoints.name }
  routeParts: [$ownRoutes, $usedMounts]
  # A route that is only a parameter would serve any path.
  rootRoutes: { from: $routeParts, where: "$item not matches '^[:{<[*]'", pick: "/{{item}}" }
  mountedRoutes:
    from: $usedMounts
    as: mount
    pick: { from: $routeParts, pick: { replace: "/{{mount}}/{{item}}", pattern: '/$' } }
  fileRoutes:
    chain:
      - $sourceFiles
      - where: $item.file matches $gapAnalysis.routeFile
      - pick: { replace: $item.file, pattern: $gapAnalysis.routeFileStart }
      - pick: { replace: $item, pattern: $gapAnalysis.routeFileEnd }
  declaredRoutes: [$rootRoutes, $mountedRoutes, $fileRoutes]
  routeShapes: { from: $declaredRoutes, pick: { replace: $item, pattern: $gapAnalysis.parameter, by: "{}" } }
  # A framework names a model's table in the plural.
  declaredModels:
    scan: $sourceFiles
    pattern: $gapAnalysis.models
    unique: $item.value
    pick: [$item.value, "{{item.value}}s", "{{item.value}}es", { replace: $item.value, pattern: y$, by: ies }]

gates:
  plan-due:
    when: $plan.exists or $reached contains 'PLAN_REVIEW'
    otherwise: not due until there is a plan.md
  plan-written:
    when: $plan.exists
    otherwise: there is no plan.md
    fix: Set the role with `agency foundry role planning`, and have the planner write it.
    at: $plan
  on-fast-track:
    when: $fastTrack
    otherwise: the task is not on the fast track

checks:
  plan:
    about: The plan must have the headings that its domains need.
    why: What the plan leaves out, such as error handling or an API contract, each executor has to guess.
    group: plan
    needs: [plan-due, plan-written]
    at: $plan
    pass: all {{neededPlanHeadings.count}} headings are there
    rules:
      heading-absent:
        each: $missingPlanHeadings
        forbid: $item
        message: plan.md has no `## {{item}}`
        fix: Add it as a heading of level 2.

  reference-code:
    about: The code that the plan refers to must exist.
    why: A planner can cite a file that it never opened, and the executor then has nothing to follow.
    group: plan
    needs: [plan-due, plan-written]
    pass: "{{references.count|path}} cited, none missing"
    rules:
      missing:
        each: $references
        require: $item.target.exists
        message: "{{item.value}} does not exist"
        fix: Correct the path, or mark the line `to-be-created`.

  gap-analysis:
    about: The endpoints and tables that the plan builds on must exist in the code.
    why: A plan that assumes a missing endpoint or table has no step that creates it, so the work stalls midway.
    group: plan
    needs: [plan-due, plan-written]
    pass: "{{claims.count|claim}}, each found"
    rules:
      no-endpoint:
        each: $claimedEndpoints
        require: $item.name likeRoute $declaredRoutes
        message: no route in the code matches {{item.name}}
        fix: Correct the row, or mark it `to-be-created`.
      only-a-parameter:
        each: $claimedEndpoints
        when: $item.name likeRoute $declaredRoutes
        require: $item.shape in $routeShapes
        severity: warn
        message: "{{item.name}} matches a route in the code only through a path parameter"
        fix: If it is new, mark the row `to-be-created`.
      no-table:
        each: $claimedTables
        require: $item.parts overlaps $declaredModels
        message: no model, schema or migration in the code has {{item.name}}
        fix: Correct the row, or mark it `to-be-created`.

  fast-track-plan:
    about: On the fast track, the plan and the graph must be written with the spec.
    why: The fast track has no separate planning step, so nothing later would write a missing plan or graph.
    group: plan
    needs: [past-spec, on-fast-track]
    at: $plan
    pass: both are there
    rules:
      absent:
        each: [$plan, $graphFile]
        require: $item.exists
        message: "{{item.file}} is absent, and the user reviews it with the spec"
        fix: Have the planner write spec and plan in one go, and store the graph with `agency foundry graph --from FILE`.
