# yaml-language-server: $schema=../../../../schemas/cases.json
from: built
checks: [version, requirements, generated, design-approved, implementation-approved, tasks-approved]
cases:
  no manifest: { remove: [project_manifest.json], fails: [no-manifest] }
  an unknown phase: { replace: { .workflow/versions/v001/session.yml: { COMPLETING: DREAMING } }, fails: [unknown-phase] }
  an index that is ahead: { replace: { .workflow/index.yml: { v001: v002 } }, fails: [mismatch], says: version mismatch }
  an automatic mode with no requirements: { replace: { .workflow/versions/v001/session.yml: { manual: auto } }, fails: [requirements/absent], says: summary.yml }
  requirements with no criteria: { replace: { .workflow/versions/v001/session.yml: { manual: full-auto } }, write: { .workflow/versions/v001/requirements/final.yml: "feature: x" }, fails: [no-criteria] }
  no contract: { remove: [.workflow/versions/v001/contracts], fails: [generated/absent] }
  no task: { remove: [.workflow/versions/v001/tasks], fails: [no-task] }
  a task with no files: { replace: { .workflow/versions/v001/tasks/page_books.yml: { file_paths: paths } }, fails: [broken-task] }
  an edited design: { append: { .workflow/versions/v001/design/design_document.yml: "revision: 2\n" }, fails: [generated/outdated, design-approved/lapsed], says: hash mismatch }
  no approval: { remove: [.workflow/versions/v001/receipts], fails: [design-approved/absent, implementation-approved/absent] }
  code that is edited after its approval: { append: { app/books/page.tsx: more }, fails: [implementation-approved/lapsed] }
  code that has moved on since the version ended: { append: { app/books/page.tsx: more }, replace: { .workflow/versions/v001/session.yml: { COMPLETING: COMPLETED } } }
  a task that is not approved: { replace: { .workflow/versions/v001/tasks/page_books.yml: { approved: implemented } }, fails: [unapproved] }
  types that were changed by hand: { replace: { .workflow/versions/v001/contracts/api_contract.yml: { '"endpoints"': '"types_sha256": "aa", "endpoints"' } }, fails: [edited] }
