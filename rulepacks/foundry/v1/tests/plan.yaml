# yaml-language-server: $schema=../../../../schemas/cases.json
from: ready
checks: [plan, reference-code, gap-analysis, fast-track-plan]
cases:
  a back end needs its contracts: { replace: { .dynos/task-20260403-001/plan.md: { API Contracts: Endpoints } }, fails: [heading-absent] }
  docs need none: { replace: { .dynos/task-20260403-001/plan.md: { API Contracts: Endpoints }, .dynos/task-20260403-001/manifest.json: { backend: docs } } }
  a path that does not exist: { replace: { .dynos/task-20260403-001/plan.md: { " (to-be-created)": "" } }, fails: [missing], says: src/csv.js }
  a path under a heading of new files: { replace: { .dynos/task-20260403-001/plan.md: { " (to-be-created)": "", "## Data Flow": "## Files to be created\n- `src/csv.js`\n\n## Data Flow" } } }
  a route that is not there: { replace: { .dynos/task-20260403-001/plan.md: { "/api/loans/:id": "/api/members/{id}" } }, fails: [no-endpoint] }
  a route in a comment: { replace: { src/routes.js: { "  app.get": "  // app.get" } }, fails: [no-endpoint] }
  a route that is a file: { remove: [src/routes.js], write: { "app/(desk)/api/loans/[id]/route.ts": x }, checks: [gap-analysis] }
  a table that is not there: { replace: { db/schema.sql: { loans: members } }, fails: [no-table] }
  a table in a model class: { remove: [db/schema.sql], write: { app/models.py: "class Loans(models.Model):\n  pass\n" } }
  a fast track with no graph: { replace: { .dynos/task-20260403-001/manifest.json: { medium: low } }, remove: [.dynos/task-20260403-001/execution-graph.json], fails: [absent] }
  a router that is mounted: { write: { src/routes.js: "app.use('/api/loans', router);\nrouter.get('/:id', show);" } }
  a Django route: { write: { src/routes.js: x, urls.py: "path('api/loans/<int:pk>/', show)" } }
  a parameter alone serves nothing: { write: { src/routes.js: "router.get('/:id', show);" }, replace: { .dynos/task-20260403-001/plan.md: { "/api/loans/:id": /invented } }, fails: [no-endpoint] }
  a word where the route has a parameter: { replace: { .dynos/task-20260403-001/plan.md: { "| to-be-created |": "| |" } }, warns: [only-a-parameter] }
  another name for the column: { replace: { .dynos/task-20260403-001/plan.md: { Endpoint: Method & Path, "/api/loans/:id": GET /no/such } }, fails: [no-endpoint] }
  a column of a table in the plural: { replace: { .dynos/task-20260403-001/plan.md: { "| loans |": "| loans.due_at |" } }, remove: [db/schema.sql], write: { app/loan.rb: "class Loan < ApplicationRecord" } }
  two tables in one cell: { replace: { .dynos/task-20260403-001/plan.md: { "| loans |": "| loans, ghosts |" } }, fails: [no-table] }
