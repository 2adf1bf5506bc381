# Written by `agency guardrail design`. Its status and keys that you add are kept. Name more files in the design.
id: task_create_api_create_book
entity_id: api_create_book
title: POST /api/books
agent: backend
layer: 2
depends_on:
  - task_create_model_book
context: contexts/api_create_book.yml
file_paths:
  - app/api/books/route.ts
status: pending
