# yaml-language-server: $schema=../../../../schemas/cases.json
# The receipts hold the digests of these texts.
fixtures:
  ready:
    write:
      src/routes.js: |
        export function addRoutes(app, loans) {
          app.get('/api/loans/:id', (request, response) => response.json(loans.find(request.params.id)));
        }
      db/schema.sql: |
        CREATE TABLE loans (id integer PRIMARY KEY, title text NOT NULL, due date NOT NULL);
      .dynos/task-20260403-001/raw-input.md: Export loans
      .dynos/task-20260403-001/discovery-notes.md: Only open loans are wanted.
      .dynos/task-20260403-001/design-decisions.md: One formatter, as no library is needed.
      .dynos/task-20260403-001/manifest.json: '{"task_id": "task-20260403-001", "created_at": "2026-04-03T09:00:00Z", "raw_input": "Export loans", "stage": "PLANNING", "classification": {"type": "feature", "risk_level": "medium", "domains": ["backend"]}}'
      .dynos/task-20260403-001/spec.md: |
        # Export loans as CSV

        ## Task Summary
        A librarian can download the open loans as a CSV file.

        ## User Context
        The desk copies loans into a spreadsheet by hand every Friday.

        ## Acceptance Criteria
        1. `GET /api/loans/export` answers with one line for each open loan.
        2. A title with a comma or a quotation mark stays in one field.

        ## Implicit Requirements Surfaced
        The file opens in a spreadsheet with no import dialog.

        ## Out of Scope
        Loans that were returned.

        ## Assumptions
        - There are fewer than 10,000 open loans (safe assumption).

        ## Risk Notes
        None.
      .dynos/task-20260403-001/plan.md: |
        # Plan

        ## Technical Approach
        Format the rows of the existing query.

        ## Reference Code
        - `src/routes.js` has the list of loans.
        - `src/csv.js` (to-be-created) quotes fields.

        ## Components / Modules
        One formatter, and one route.

        ## API Contracts
        | Method | Endpoint | Note |
        |---|---|---|
        | GET | `/api/loans/:id` | Unchanged |
        | GET | `/api/loans/export` | to-be-created |

        ## Data Model
        | Table | Use |
        |---|---|
        | loans | Read only |

        ## Data Flow
        Query, format, send.

        ## Error Handling Strategy
        A failed query answers with 500.

        ## Test Strategy
        One test for each criterion.

        ## Dependency Graph
        The route needs the formatter.

        ## Open Questions
        None.
      .dynos/task-20260403-001/execution-graph.json: |
        {
          "task_id": "task-20260403-001",
          "segments": [
            { "id": "format", "executor": "backend-executor", "description": "Quote fields", "files_expected": ["src/csv.js"], "criteria_ids": [2] },
            { "id": "route", "executor": "backend-executor", "description": "Serve the file", "files_expected": ["src/routes.js"], "depends_on": ["format"], "criteria_ids": [1] }
          ]
        }
      .dynos/task-20260403-001/receipts/planner-spec.json: '{"tokens_used": 9, "injected_prompt_sha256": "aa"}'
      .dynos/task-20260403-001/receipts/_injected-planner-prompts/spec.sha256: aa
      .dynos/task-20260403-001/receipts/planner-plan.json: '{"tokens_used": 9, "injected_prompt_sha256": "aa"}'
      .dynos/task-20260403-001/receipts/_injected-planner-prompts/plan.sha256: aa
      .dynos/task-20260403-001/receipts/spec-validated.json: '{"spec_sha256": "d3aef8a3b7f006cfaab5269b8e77af0ac6526005561c55f16377e28248432b52"}'
      .dynos/task-20260403-001/receipts/plan-validated.json: '{"artifact_hashes": {"spec.md": "d3aef8a3b7f006cfaab5269b8e77af0ac6526005561c55f16377e28248432b52", "plan.md": "da8857b937b9396b001380d6dbd28d6424a1fb14cd3de9732fcf8c1653b9bbfd", "execution-graph.json": "0a57ba001d6a51b89ed627834532f515016abddd7d9ed5f8b9a93321186b1211"}}'
      .dynos/task-20260403-001/receipts/human-approval-SPEC_REVIEW.json: '{"artifact_sha256": "d3aef8a3b7f006cfaab5269b8e77af0ac6526005561c55f16377e28248432b52"}'
      .dynos/task-20260403-001/receipts/human-approval-PLAN_REVIEW.json: '{"artifact_sha256": "da8857b937b9396b001380d6dbd28d6424a1fb14cd3de9732fcf8c1653b9bbfd"}'

  risky:
    from: ready
    replace: { .dynos/task-20260403-001/manifest.json: { medium: high } }
    write:
      test/csv.test.js: x
      .dynos/task-20260403-001/audit-reports/spec-completion.json: '{"verdict": "pass", "findings": []}'
      .dynos/task-20260403-001/evidence/tdd-tests.md: |
        # Tests
        - AC-1: one line for each loan
        - AC-2: commas are quoted
      .dynos/task-20260403-001/receipts/plan-audit-check.json: '{"spec_sha256": "d3aef8a3b7f006cfaab5269b8e77af0ac6526005561c55f16377e28248432b52", "plan_sha256": "da8857b937b9396b001380d6dbd28d6424a1fb14cd3de9732fcf8c1653b9bbfd", "graph_sha256": "0a57ba001d6a51b89ed627834532f515016abddd7d9ed5f8b9a93321186b1211"}'
      .dynos/task-20260403-001/receipts/tdd-tests.json: '{"test_run": {"outcome": "failed"}, "test_file_paths": ["test/csv.test.js"], "test_file_sha256": ["2d711642b726b04401627ca9fbac32f5c8530fb1903cc4db02258717921a4881"], "tests_evidence_sha256": "f626c00611363f38477e066e486363a6337cfa0454c7424fa82364b91020835d"}'
      .dynos/task-20260403-001/receipts/human-approval-TDD_REVIEW.json: '{"artifact_sha256": "f626c00611363f38477e066e486363a6337cfa0454c7424fa82364b91020835d"}'

cases:
  a task of medium risk: { from: ready }
  a task of high risk: { from: risky }
  a task that has just begun:
    from: ready
    mode: progress
    remove: [.dynos/task-20260403-001/spec.md, .dynos/task-20260403-001/plan.md, .dynos/task-20260403-001/execution-graph.json, .dynos/task-20260403-001/receipts]
    replace: { .dynos/task-20260403-001/manifest.json: { PLANNING: FOUNDRY_INITIALIZED } }
    skips: [spec, plan, execution-graph, spec-approved]
