# yaml-language-server: $schema=../../../../schemas/cases.json
from: ready
checks: [manifest, classification, external-solution, prompt-digests]
cases:
  a manifest that is cut off: { write: { .dynos/task-20260403-001/manifest.json: "{" }, checks: [manifest], fails: [unreadable] }
  a manifest with no input: { replace: { .dynos/task-20260403-001/manifest.json: { raw_input: input } }, fails: [manifest/malformed] }
  a stage of another tool: { replace: { .dynos/task-20260403-001/manifest.json: { PLANNING: DISCOVERY } }, fails: [unknown-stage] }
  an unknown risk: { replace: { .dynos/task-20260403-001/manifest.json: { medium: huge } }, fails: [classification/malformed], says: risk_level }
  a risk in capitals: { replace: { .dynos/task-20260403-001/manifest.json: { medium: MEDIUM } } }
  a domain twice: { replace: { .dynos/task-20260403-001/manifest.json: { '"backend"': '"backend", "Backend"' } }, fails: [repeated-domain] }
  a term inside a word: { replace: { .dynos/task-20260403-001/manifest.json: { Export loans: Export cached loans } }, fails: [not-searched], says: cache }
  a migration: { replace: { .dynos/task-20260403-001/manifest.json: { feature: migration } }, fails: [not-searched] }
  a search with no page: { from: searched, replace: { .dynos/task-20260403-001/receipts/search-conducted.json: { "https://": "" } }, fails: [external-solution/malformed] }
  a search before another decision: { from: searched, write: { .dynos/task-20260403-001/external-solution-gate.json: "{}" }, fails: [other-gate] }
  a receipt for another prompt: { write: { .dynos/task-20260403-001/receipts/_injected-planner-prompts/spec.sha256: bb }, fails: [other-prompt] }
fixtures:
  searched:
    from: ready
    replace: { .dynos/task-20260403-001/manifest.json: { feature: migration } }
    write: { .dynos/task-20260403-001/receipts/search-conducted.json: '{"query": "csv", "findings_summary": "None fits", "urls_consulted": ["https://example.com"]}' }
