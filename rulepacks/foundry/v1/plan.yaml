# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  planHeadings: [Technical Approach, Reference Code, Components / Modules, Data Flow, Error Handling Strategy, Test Strategy, Dependency Graph, Open Questions]
  # More headings, with the domains that need them.
  domainHeadings:
    API Contracts: [backend, ui, security]
    Data Model: [db]
  toBeCreated: 'to[ -]be[ -]created'

  gapAnalysis:
    files: "**/*.{js,jsx,mjs,cjs,ts,tsx,mts,py,rb,go,java,kt,scala,rs,cs,php,ex,exs,swift,vue,svelte,sql,prisma}"
    except: ["**/{.dynos,dist,build,.next,vendor}/**"]
    endpointColumn: '^(endpoint|path|url|route)s?$'
    tableColumn: '^(table|model|collection|entity|schema)s?( name)?$'
    noClaim: '^\W*(n/?a|none)?\W*$'
    routes:
      - '(?:\.|@\w*?|\b)(?:get|post|put|patch|delete|all|route|handle|handlefunc|path|mapping|map\w+)\s*[( ]\s*(?:(?:path|value)\s*=\s*)?["''`](?:[A-Z]+ )?(/[^"''`\s]*)["''`]'
      - '["''`](/api/[^"''`\s]*)["''`]'
    # Frameworks whose files are the routes.
    routeFile: '(^|/)app/.*route\.[jt]s$|(^|/)pages/api/'
    routeFileStart: '^(.*?/)?(app|pages)(?=/)'
    routeFileEnd: '/\([^/]*\)|(/route|/index)?\.\w+$'
    models:
      - '\b(?:create|alter)\s+table\s+(?:if\s+(?:not\s+)?exists\s+)?(?:only\s+)?(?:[`"\[]?\w+[`"\]]?\.)?[`"\[]?(\w+)'
      - '\b(?:create_?table(?:IfNotExists)?|(?:pg|mysql|sqlite)Table|Table|Entity|model|define|schema|Schema::create)\s*[( ]\s*(?:name\s*=\s*)?[:"''`](\w+)'
      - '\b(?:__tablename__|db_table|table_?name|collection)\s*[=:]\s*["''](\w+)'
      - '^model\s+(\w+)\s*\{'
      - '@@map\("(\w+)'
      - '\bclass\s+(\w+)\s*(?:\([^)]*(?:Model|Base|Document)\b|<\s*(?:ApplicationRecord|ActiveRecord)|extends\s+\w*(?:Model|Entity))'
      - '@Entity\b[^{;]{0,200}?\bclass\s+(\w+)'
      - '\btype\s+(\w+)\s+struct\b'

facts:
  plan: { markdown: plan.md }
  planSections: { sections: $plan, having: { level: 2 }, with: { spelled: { replace: $item.name, pattern: '\s*/\s*', by: " / " } } }
  neededPlanHeadings: [$planHeadings, { rowsOf: $domainHeadings, where: { fact: item.value, operator: overlaps, value: $domains }, pick: $item.key }]
  missingPlanHeadings: { from: $neededPlanHeadings, where: { fact: planSections.spelled, operator: doesNotContain, value: $item } }
  newFileSections: { sections: $plan, named: $toBeCreated }

  references:
    matches: { from: $planSections, having: { name: Reference Code } }
    raw: true
    pattern: '`([^`\s]*/[^`\s]*?\.[a-z]{1,5})(?:[:#][^`\s]*)?`'
    with: { target: { projectFile: $item.value } }
    where:
      not:
        any:
          - { fact: item.value, operator: matches, value: ['://', '[*{<]'] }
          - { fact: item.text, operator: matches, value: $toBeCreated }
          - { fact: item, operator: within, value: $newFileSections }
          - { fact: newFileSections.text, operator: mentions, value: $item.value }

  claims:
    from:
      - { tableRows: { from: $planSections, having: { name: API Contracts } }, with: { kind: endpoint, column: $gapAnalysis.endpointColumn } }
      - { tableRows: { from: $planSections, having: { name: Data Model } }, with: { kind: table, column: $gapAnalysis.tableColumn } }
    as: row
    with:
      at: { numbered: $row.header, where: { fact: item.value, operator: matches, value: $row.column }, take: first }
      cell: { numbered: $row.cells, having: { position: $row.at.position }, pick: $item.value, take: first }
      name: { first: [{ if: { fact: row.kind, operator: equal, value: endpoint }, then: { match: $row.cell, pattern: '(?:https?://[^/\s]+)?(/[^\s,]*)' }, else: { match: $row.cell, pattern: '^\W*(?:\w+\.)?(\w+)' } }, $row.cell] }
    where:
      - $row.cell
      - not: { any: [{ fact: row.cell, operator: matches, value: $gapAnalysis.noClaim }, { fact: row.text, operator: matches, value: $toBeCreated }] }
  sourceFiles: { files: $gapAnalysis.files, in: project, except: $gapAnalysis.except }
  declaredRoutes:
    - { scan: $sourceFiles, pattern: $gapAnalysis.routes, unique: $item.value, pick: $item.value }
    - { from: $sourceFiles, where: { fact: item.file, operator: matches, value: $gapAnalysis.routeFile }, pick: { replace: { replace: $item.file, pattern: $gapAnalysis.routeFileStart }, pattern: $gapAnalysis.routeFileEnd } }
  declaredModels: { scan: $sourceFiles, pattern: $gapAnalysis.models, unique: $item.value, pick: $item.value }

gates:
  plan-due:
    when: { any: [$plan.exists, { fact: reached, operator: contains, value: PLAN_REVIEW }] }
    otherwise: not due until there is a plan.md
  plan-written:
    when: $plan.exists
    otherwise: there is no plan.md
    fix: Stamp the role with `agency foundry role planning`, and have the planner write it.
    at: $plan
  on-fast-track:
    when: $fastTrack
    otherwise: the task is not on the fast track

checks:
  plan:
    about: The plan has the headings that its domains need.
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
    about: The code that the plan refers to exists.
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
    about: The endpoints and tables that the plan builds on are in the code.
    group: plan
    needs: [plan-due, plan-written]
    pass: "{{claims.count|claim}}, each found"
    rules:
      no-endpoint:
        each: { from: $claims, having: { kind: endpoint } }
        require: { fact: item.name, operator: likeRoute, value: $declaredRoutes }
        message: no route in the code is {{item.name}}
        fix: Correct the row, or mark it `to-be-created`.
      no-table:
        each: { from: $claims, having: { kind: table } }
        require: { fact: item.name, operator: in, value: $declaredModels }
        message: no model, schema or migration in the code has {{item.name}}
        fix: Correct the row, or mark it `to-be-created`.

  fast-track-plan:
    about: On the fast track the plan and the graph come with the spec.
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
