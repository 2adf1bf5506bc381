# Written by `agency guardrail design`. Edit the design instead. 5633eb2110d85058
target:
  kind: endpoint
  definition:
    id: api_create_book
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
related:
  - id: model_book
    name: Book
    fields:
      - name: id
        type: uuid
      - name: title
        type: string
contracts:
  - id: api_create_book
    method: POST
    path: /api/books
    constant: CREATE_BOOK
    request_type: CreateBookRequest
    response_type: CreateBookResponse
shared_types: app/types/api.ts
file_paths:
  - app/api/books/route.ts
acceptance_criteria: []
