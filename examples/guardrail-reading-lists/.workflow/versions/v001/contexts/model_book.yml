# Written by `agency guardrail design`. Edit the design instead. 37bc4557187e4e4e
target:
  kind: model
  definition:
    id: model_book
    name: Book
    fields:
      - name: id
        type: uuid
      - name: title
        type: string
related: []
contracts: []
shared_types: app/types/api.ts
file_paths:
  - prisma/schema.prisma
acceptance_criteria: []
