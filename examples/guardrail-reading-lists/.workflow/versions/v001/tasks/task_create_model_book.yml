# Written by `agency guardrail design`. Its status and keys that you add are kept. Name more files in the design.
id: task_create_model_book
entity_id: model_book
title: Book
agent: backend
layer: 1
depends_on: []
context: contexts/model_book.yml
file_paths:
  - prisma/schema.prisma
status: pending
