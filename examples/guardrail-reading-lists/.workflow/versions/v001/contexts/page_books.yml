# Written by `agency guardrail design`. Edit the design instead. 8db5a41ec8b3cb29
target:
  kind: page
  definition:
    id: page_books
    path: /books
    data_needs:
      - api_id: api_list_books
    components:
      - component_book_form
related:
  - id: api_list_books
    method: GET
    path: /api/books
    responses:
      - status: 200
        schema: Book[]
    depends_on_models:
      - model_book
  - id: component_book_form
    name: BookForm
    uses_apis:
      - api_create_book
contracts:
  - id: api_list_books
    method: GET
    path: /api/books
    constant: LIST_BOOKS
    request_type: null
    response_type: ListBooksResponse
shared_types: app/types/api.ts
file_paths:
  - app/books/page.tsx
acceptance_criteria: []
