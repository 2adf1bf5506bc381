# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  classificationSchema:
    fields:
      classification:
        fields:
          type: { oneOf: [feature, bugfix, refactor, migration, ml, full-stack] }
          risk_level: { oneOf: [low, medium, high, critical] }
          domains: { atLeast: 1, listOf: { oneOf: [ui, backend, db, ml, security, testing, refactor, migration, docs, infra] } }
          tdd_required: { type: boolean, optional: true }
  highRisks: [high, critical]
  fastTrackLimits: { risk: low, domains: 1 }
  hierarchicalAbove: 10
  # A policy sets `disabled` to have a person at every gate.
  autoApproval: { disabled: false, barredDomains: [security] }

  # A term matches anywhere in the input, even inside a word.
  searchSigns:
    terms:
      [ sdk, oauth, sso, webhook, stripe, docker, terraform, github actions, gitlab ci, retry, queue, cache, pagination, rate limit,
        rate limiting, metrics, tracing, protocol, migration, migrate, setup, configure, integration, event bus, eventbus, cloud, aws,
        gcp, azure ]
    types: [migration, full-stack]
    domains: [migration, infra]
    # Recorded, but does not affect the decision.
    localBugTerms: [bug, fix, failing test, regression, traceback, exception, stack trace, "null", none]
    file: '\w\.(py|tsx?|jsx?|go|rb|java|rs|ya?ml|json|md|sql)\b'
    mostRecorded: 8
  searchSchema:
    fields:
      query: { type: text }
      findings_summary: { type: text }
      urls_consulted: { atLeast: 1, listOf: { pattern: '^https?://\S+$', about: an http or https URL } }

facts:
  classification: $manifest.data.classification
  risk: { lowerCase: { replace: $classification.risk_level, pattern: '\s' } }
  taskType: { lowerCase: { replace: $classification.type, pattern: '\s' } }
  domains: { words: $classification.domains, pick: { lowerCase: $item } }
  distinctDomains: { from: $domains, unique: $item }
  isHighRisk: { test: $risk in $highRisks }
  # These follow from the classification, whatever flags the manifest holds.
  fastTrack: { test: $risk == $fastTrackLimits.risk and $domains.count <= $fastTrackLimits.domains }
  tddRequired: { test: $isHighRisk or $classification.tdd_required == true }
  planningMode:
    first:
      - { if: $fastTrack, then: fast_track_combined }
      - { if: $isHighRisk or $criteria.count > $hierarchicalAbove, then: hierarchical }
      - standard
  autoBlockers:
    - { if: $isHighRisk, then: "risk_level {{risk}}" }
    - { from: $domains, where: $item in $autoApproval.barredDomains, pick: "domain {{item}}" }
    - { if: $autoApproval.disabled, then: policy }
  mayAutoApprove: { test: $manifest.data.auto_approve_gates == true and not $autoBlockers }
  autoApprovalDecision:
    record:
      decision: { if: $mayAutoApprove, then: auto, else: blocked }
      blocked_by: $autoBlockers
  storedClassification:
    record:
      type: $taskType
      risk_level: $risk
      domains: $domains
      tdd_required: $tddRequired
      auto_approval_policy: { if: $manifest.data.residual_id, then: $autoApprovalDecision }

  triggers: { from: $searchSigns.terms, where: $rawInput matches $item }
  localBugs: { from: $searchSigns.localBugTerms, where: $rawInput matches $item }
  searchCauses:
    - { if: $triggers, then: "it mentions {{triggers}}" }
    - { if: $taskType in $searchSigns.types, then: "its type is {{taskType}}" }
    - { from: $domains, where: $item in $searchSigns.domains, pick: "it touches {{item}}" }
  externalSolution:
    record:
      search_recommended: { test: $searchCauses }
      search_used: false
      query_reason: { if: $searchCauses, then: "Look for an existing solution, as {{searchCauses}}.", else: The repository's own evidence is enough. }
      candidates: []
      recommended_choice: null
      decision_basis:
        record:
          task_type: $taskType
          risk_level: $risk
          domains: $domains
          trigger_matches: { numbered: $triggers, where: $item.position <= $searchSigns.mostRecorded, pick: $item.value }
          local_bug_matches: { numbered: $localBugs, where: $item.position <= $searchSigns.mostRecorded, pick: $item.value }
          file_scoped: { test: $rawInput matches $searchSigns.file }
  searchReceipt: { json: receipts/search-conducted.json }

gates:
  search-recommended:
    when: $searchCauses
    otherwise: no search is recommended

checks:
  classification:
    about: The task must have a type, a risk level and domains.
    why: Risk and domains decide whether the task needs an audit and tests first. Without them, risky work can skip both.
    group: intake
    needs: [past-intake]
    at: $manifest
    pass: "{{taskType}}, {{risk}} risk, {{domains}}"
    rules:
      malformed:
        each: { violations: $manifest, schema: $classificationSchema }
        forbid: $item
        message: "{{item.text}}"
        fix: Have the planner classify the task, and store that with `agency foundry classify --from FILE`.
      repeated-domain:
        require: $domains.count == $distinctDomains.count
        message: "a domain is listed twice: {{domains}}"
        fix: List each once.

  external-solution:
    about: If a solution is likely to exist already, someone must search for it.
    why: Without a search, the plan may rebuild what a maintained library or service already does.
    group: intake
    needs: [past-spec, search-recommended]
    at: $searchReceipt
    pass: searched for "{{searchReceipt.data.query}}"
    rules:
      not-searched:
        require: $searchReceipt.data
        message: a search is recommended, as {{searchCauses}}, and there is no readable receipt of one
        fix: Do the research, and record it with `agency foundry search`.
      malformed:
        each: { if: $searchReceipt.data, then: { violations: $searchReceipt, schema: $searchSchema } }
        forbid: $item
        message: "in the search receipt, {{item.text}}"
        fix: Record the search again with `agency foundry search`.
      other-gate:
        when: $searchReceipt.data and ($digests.gate or $searchReceipt.data.gate_sha256)
        require: $searchReceipt.data.gate_sha256 in $digests.gate
        message: "search-conducted: hash mismatch, as the gate's decision has changed since the search"
        fix: Record the search again with `agency foundry search`.
