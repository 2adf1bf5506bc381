# Written by `agency guardrail design`. Edit the design instead. d51a38b32c169d1b
target:
  kind: endpoint
  definition:
    id: api_list_books
    method: GET
    path: /api/books
    responses:
      - status: 200
        schema: Book[]
    depends_on_models:
      - model_book
related:
  - id: model_book
    name: Book
    fields:
      - name: id
        type: uuid
      - name: title
        type: string
contracts:
  - id: api_list_books
    method: GET
    path: /api/books
    constant: LIST_BOOKS
    request_type: null
    response_type: ListBooksResponse
shared_types: app/types/api.ts
file_paths:
  - app/api/books/route.ts
acceptance_criteria: []
