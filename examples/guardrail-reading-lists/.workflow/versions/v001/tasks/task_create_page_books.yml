# Written by `agency guardrail design`. Its status and keys that you add are kept. Name more files in the design.
id: task_create_page_books
entity_id: page_books
title: /books
agent: frontend
layer: 3
depends_on:
  - task_create_api_list_books
  - task_create_component_book_form
context: contexts/page_books.yml
file_paths:
  - app/books/page.tsx
status: pending
