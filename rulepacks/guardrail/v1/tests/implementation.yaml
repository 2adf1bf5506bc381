# yaml-language-server: $schema=../../../../schemas/cases.json
from: built
checks: [task-files, routes, contract, review]
cases:
  a file that is missing: { remove: [app/books/page.tsx], fails: [missing] }
  a schema without the model: { replace: { prisma/schema.prisma: { Book: Shelf } }, fails: [no-model] }
  a method in a comment: { replace: { app/api/books/route.ts: { export const GET: // export const GET } }, fails: [no-method, other-method] }
  a method that is exported under its name: { replace: { app/api/books/route.ts: { "export const GET": "export { list as GET };\nconst list" } } }
  no shared types: { replace: { app/books/page.tsx: { "'@/types/api'": "'./own'" } }, fails: [no-import] }
  a type of its own: { append: { app/books/page.tsx: "interface Book { title: string }\n" }, fails: [own-type] }
  a key that the contract lacks: { replace: { app/components/BookForm.tsx: { CREATE_BOOK: ADD_BOOK } }, fails: [unknown-key] }
  a call to nothing: { append: { app/books/page.tsx: "fetch(`/api/books/${id}`);\n" }, fails: [no-endpoint] }
  a call to nothing, by addition: { write: { app/lib/books.ts: "axios.get('/api/books/' + id);" }, fails: [no-endpoint] }
  a call to a route that was there before: { write: { "app/api/books/[id]/route.ts": "export function DELETE() {}" }, append: { app/books/page.tsx: "fetch(`/api/books/${id}?x=1`, { method: 'DELETE' });\n" } }
  a call with a query: { append: { app/books/page.tsx: "fetch(`/api/books${query}`);\nfetch('/api/books?page=' + page);\n" } }
  a call with another method: { replace: { app/components/BookForm.tsx: { "'POST'": "'PUT'" } }, fails: [other-method] }
  a call with no body: { replace: { app/components/BookForm.tsx: { "body:": "cache:" } }, fails: [no-body] }
  a reviewer who wants changes: { replace: { .workflow/versions/v001/tasks/page_books.yml: { approved: Needs changes } }, fails: [needs-changes] }
  no build: { remove: [.workflow/versions/v001/receipts/build.json], checks: [build], fails: [not-run] }
  a build that failed: { replace: { .workflow/versions/v001/receipts/build.json: { '"exit_code": 0': '"exit_code": 2' } }, checks: [build], fails: [failed] }
  a build before the last edit: { append: { app/books/page.tsx: more }, checks: [build], warns: [build/outdated] }
  a key with more after it: { append: { app/books/page.tsx: "fetch(`${API_PATHS.LIST_BOOKS}/${id}/archive`);\n" }, fails: [no-endpoint], says: "/api/books/{}/archive" }
  a key with a parameter added: { write: { "app/api/books/[id]/route.ts": "export function DELETE() {}" }, append: { app/books/page.tsx: "fetch(API_PATHS.LIST_BOOKS + '/' + id, { method: 'DELETE' });\napiDelete(`/api/books/${id}`);\n" } }
  a key with the wrong method: { append: { app/books/page.tsx: "fetch(API_PATHS.CREATE_BOOK);\n" }, fails: [other-method] }
  an absolute address: { append: { app/books/page.tsx: "fetch(`${base}/api/shelves`);\n" }, fails: [no-endpoint] }
  other addresses: { write: { pages/api/legacy.ts: x }, append: { app/books/page.tsx: "fetch('/api-docs/index.json');\nfetch('/api/legacy', { method: 'PUT' });\n" } }
  a page in a group: { remove: [app/books], write: { app/(desk)/books/page.tsx: "import '@/types/api';" } }
  a status that is not understood: { replace: { .workflow/versions/v001/tasks/page_books.yml: { approved: rejected } }, fails: [unknown-status] }
  a task with no verdict:
    replace: { .workflow/versions/v001/session.yml: { COMPLETING: REVIEWING }, .workflow/versions/v001/tasks/page_books.yml: { approved: implemented } }
    fails: [no-verdict]
  an approval of other code:
    replace: { .workflow/versions/v001/session.yml: { COMPLETING: REVIEWING }, .workflow/versions/v001/tasks/page_books.yml: { '"status"': '"reviewed": [], "status"' } }
    fails: [review/lapsed]
  an empty page: { write: { app/books/page.tsx: "\n" }, checks: [task-files], fails: [empty] }
  a model without a designed field: { replace: { prisma/schema.prisma: { title: name } }, fails: [no-field], says: title }
  a field that is mapped to its name: { replace: { prisma/schema.prisma: { title String: 'name String @map("title")' } } }
