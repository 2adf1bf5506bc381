# Written by `agency guardrail design`. Its status and keys that you add are kept. Name more files in the design.
id: task_create_component_book_form
entity_id: component_book_form
title: BookForm
agent: frontend
layer: 3
depends_on:
  - task_create_api_create_book
context: contexts/component_book_form.yml
file_paths:
  - app/components/BookForm.tsx
status: pending
