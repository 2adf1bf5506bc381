workflow_version: v001
feature: Reading lists

data_models:
  - id: model_book
    name: Book
    fields:
      - { name: id, type: uuid }
      - { name: title, type: string }

api_endpoints:
  - id: api_list_books
    method: GET
    path: /api/books
    responses: [{ status: 200, schema: "Book[]" }]
    depends_on_models: [model_book]
  - id: api_create_book
    method: POST
    path: /api/books
    request_body: { properties: [{ name: title, type: string }] }
    responses: [{ status: 201, schema: Book }]
    depends_on_models: [model_book]

components:
  - id: component_book_form
    name: BookForm
    uses_apis: [api_create_book]

pages:
  - id: page_books
    path: /books
    data_needs: [{ api_id: api_list_books }]
    components: [component_book_form]
