# Written by `agency guardrail design`. Edit the design instead. 99b07d5bb0150fef
workflow_version: v001
design_sha256: a275b52ee33d8c85279067ec0651f462a06f599015e2c5e60b4c28ad849ace81
layers:
  - layer: 1
    name: data models
    items:
      - id: model_book
        agent: backend
        wave: 1
        depends_on: []
  - layer: 2
    name: API endpoints
    items:
      - id: api_list_books
        agent: backend
        wave: 2
        depends_on:
          - model_book
      - id: api_create_book
        agent: backend
        wave: 2
        depends_on:
          - model_book
  - layer: 3
    name: components and pages
    items:
      - id: component_book_form
        agent: frontend
        wave: 3
        depends_on:
          - api_create_book
      - id: page_books
        agent: frontend
        wave: 4
        depends_on:
          - api_list_books
          - component_book_form
tasks: 5
max_parallelism: 2
