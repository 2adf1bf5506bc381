# Written by `agency guardrail design`. Edit the design instead. 4dff45853f509df2
workflow_version: v001
design_sha256: a275b52ee33d8c85279067ec0651f462a06f599015e2c5e60b4c28ad849ace81
shared_types: app/types/api.ts
types_sha256: d249469afec631c44a0c33f8f2985bf7bc2d3b50b4ad540e07ea36e557a853ac
types:
  - id: model_book
    name: Book
endpoints:
  - id: api_list_books
    method: GET
    path: /api/books
    constant: LIST_BOOKS
    request_type: null
    response_type: ListBooksResponse
  - id: api_create_book
    method: POST
    path: /api/books
    constant: CREATE_BOOK
    request_type: CreateBookRequest
    response_type: CreateBookResponse
