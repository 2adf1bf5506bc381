# yaml-language-server: $schema=../../../../schemas/cases.json
from: with-id
checks: [contract]
fixtures:
  with-id:
    from: built
    write: { "app/api/books/[id]/route.ts": "export function GET() {}" }
    replace: { .workflow/versions/v001/contracts/api_contract.yml: { '"endpoints": [': '"endpoints": [{"method": "GET", "path": "/api/books/:id", "constant": "GET_BOOK"}, ' } }
cases:
  a parameter that is replaced: { append: { app/books/page.tsx: "fetch(API_PATHS.GET_BOOK.replace(':id', id));\n" } }
  parameters that a pattern replaces: { append: { app/books/page.tsx: "fetch(API_PATHS.GET_BOOK.replace(/:\\w+/, id));\n" } }
  a parameter that a helper is given: { append: { app/books/page.tsx: "apiGet(API_PATHS.GET_BOOK, { params: { id } });\n" } }
  a key as it stands: { append: { app/books/page.tsx: "fetch(API_PATHS.GET_BOOK);\n" }, fails: [unfilled], says: "/api/books/:id" }
  a key with the id in the query: { append: { app/books/page.tsx: "fetch(`${API_PATHS.GET_BOOK}?id=${id}`);\n" }, fails: [unfilled] }
  another name that is replaced: { append: { app/books/page.tsx: "fetch(API_PATHS.GET_BOOK.replace(':bookId', id));\n" }, fails: [unfilled] }
  another spelling that is replaced: { append: { app/books/page.tsx: "fetch(API_PATHS.GET_BOOK.replace('[id]', id));\n" }, fails: [unfilled] }
  an address as the design has it: { append: { app/books/page.tsx: "axios.get('/api/books/:id');\n" }, fails: [unfilled] }
  a link as the design has it: { append: { app/books/page.tsx: "<a href=\"/books/:id\" />;\n" }, fails: [unfilled-link] }
  a filled address with another method: { write: { "app/api/books/[id]/route.ts": "export function DELETE() {}" }, append: { app/books/page.tsx: "fetch('/api/books/:id'.replace(':id', id));\n" }, fails: [other-method] }
  a key after a host: { append: { app/books/page.tsx: "fetch(`${BASE}${API_PATHS.GET_BOOK}`);\n" }, fails: [unfilled] }
  an address that is added to a host: { append: { app/books/page.tsx: "fetch(BASE + '/api/nothing');\n" }, fails: [no-endpoint] }
  a template in plain quotes: { append: { app/books/page.tsx: "fetch('/api/books/${id}');\n" }, fails: [plain-quotes] }
