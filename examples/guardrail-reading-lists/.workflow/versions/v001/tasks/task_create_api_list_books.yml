# Written by `agency guardrail design`. Its status and keys that you add are kept. Name more files in the design.
id: task_create_api_list_books
entity_id: api_list_books
title: GET /api/books
agent: backend
layer: 2
depends_on:
  - task_create_model_book
context: contexts/api_list_books.yml
file_paths:
  - app/api/books/route.ts
status: pending
