# Written by `agency guardrail design`. Edit the design instead. 4e1d764534e199c2
target:
  kind: component
  definition:
    id: component_book_form
    name: BookForm
    uses_apis:
      - api_create_book
related:
  - id: api_create_book
    method: POST
    path: /api/books
    request_body:
      properties:
        - name: title
          type: string
    responses:
      - status: 201
        schema: Book
    depends_on_models:
      - model_book
contracts:
  - id: api_create_book
    method: POST
    path: /api/books
    constant: CREATE_BOOK
    request_type: CreateBookRequest
    response_type: CreateBookResponse
shared_types: app/types/api.ts
file_paths:
  - app/components/BookForm.tsx
acceptance_criteria: []
