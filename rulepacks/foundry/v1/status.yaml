# yaml-language-server: $schema=../../../schemas/pack.json
status:
  fields:
    Task: "{{folder.name}}"
    Risk: "{{riskShown}}"
    Planning: "{{planningMode}}"
    Role: "{{role}}"
    Tokens: "{{tokens}}"
  data:
    task_id: $folder.name
    fast_track: $fastTrack
    tdd_required: $tddRequired
    planning_mode: $planningMode
    search_recommended: $externalSolution.search_recommended
    tokens_used: $tokens
  lists:
    The user's last request for changes: { matches: { markdown: execution-log.md }, pattern: '\[CHANGES\] (.*)', pick: $item.value, take: last }
  phases:
    unclassified:
      when: $stage == 'FOUNDRY_INITIALIZED' and not $classification
      turn: orchestrator
      next: Set the role with `agency foundry role planning`. Have the planner write discovery-notes.md and design-decisions.md, and store its classification.
      command: agency foundry classify --from FILE

facts:
  riskShown: { first: [$risk, unclassified] }
  ledger: { json: token-usage.json }
  tokens: { first: [$ledger.data.total, 0] }

checklist:
  views:
    graph:
      title: Graph
      each: { from: $segments, sort: $item.layer, with: { heading: { if: $item.layer, then: "Layer {{item.layer}}", else: In a cycle or blocked by one } } }
      under: "{{item.heading}}"
      columns: { Segment: "{{item.id}}", Executor: "{{item.data.executor}}", Needs: "{{item.needs}}" }
      status: { if: $item.duplicate or $item.dangling or not $item.layer, then: fail }
      detail: [$item.data.description, "Files: {{item.paths}}", "Criteria: {{item.criteria}}", "Tool budget: {{item.budget}}"]
      empty: There is no execution graph yet.
    criteria:
      title: Criteria
      each: { from: $criteria, with: { covering: { from: $segments, as: segment, where: $segment.criteria contains $item.position, pick: $segment.id } } }
      columns: { Id: "AC-{{item.position}}", Segments: "{{item.covering}}", Criterion: "{{item.text}}" }
      status: { if: $segments, then: { if: $item.covering, then: pass, else: fail } }
      empty: There is no spec yet.
