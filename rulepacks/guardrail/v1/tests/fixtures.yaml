# yaml-language-server: $schema=../../../../schemas/cases.json
# The receipts hold the digests of these texts.
fixtures:
  built:
    write:
      project_manifest.json: "{}"
      .workflow/index.yml: "latest_version: v001"
      .workflow/versions/v001/session.yml: "version: v001\nmode: manual\nphase: COMPLETING\n"
      .workflow/versions/v001/design/design_document.yml: |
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
      prisma/schema.prisma: |
        model Book {
          id    String @id
          title String
        }
      app/api/books/route.ts: |
        import type { Book, CreateBookRequest } from '@/types/api';

        const books: Book[] = [];

        export const GET = () => Response.json(books);

        export async function POST(request: Request) {
          const { title }: CreateBookRequest = await request.json();
          books.push({ id: crypto.randomUUID(), title });
          return Response.json(books.at(-1), { status: 201 });
        }
      app/components/BookForm.tsx: |
        import { API_PATHS } from '@/types/api';

        const add = (form: FormData) => fetch(API_PATHS.CREATE_BOOK, { method: 'POST', body: JSON.stringify({ title: form.get('title') }) });

        export const BookForm = () => <form action={add}><input name="title" /></form>;
      app/books/page.tsx: |
        import type { Book } from '@/types/api';
        import { BookForm } from '../components/BookForm';

        export default async function Books() {
          const books: Book[] = await (await fetch('/api/books')).json();
          return <main>{books.map(({ id, title }) => <p key={id}>{title}</p>)}<BookForm /></main>;
        }
      app/types/api.ts: "export interface Book {}"
      .workflow/versions/v001/dependency_graph.yml: '{"design_sha256": "a275b52ee33d8c85279067ec0651f462a06f599015e2c5e60b4c28ad849ace81"}'
      .workflow/versions/v001/contracts/api_contract.yml: '{"design_sha256": "a275b52ee33d8c85279067ec0651f462a06f599015e2c5e60b4c28ad849ace81", "endpoints": [{"id": "api_list_books", "method": "GET", "path": "/api/books", "constant": "LIST_BOOKS"}, {"id": "api_create_book", "method": "POST", "path": "/api/books", "constant": "CREATE_BOOK", "request_type": "CreateBookRequest"}]}'
      .workflow/versions/v001/tasks/model_book.yml: '{"id": "task_model_book", "entity_id": "model_book", "file_paths": [], "status": "approved"}'
      .workflow/versions/v001/contexts/model_book.yml: x
      .workflow/versions/v001/tasks/api_list_books.yml: '{"id": "task_api_list_books", "entity_id": "api_list_books", "file_paths": [], "status": "approved"}'
      .workflow/versions/v001/contexts/api_list_books.yml: x
      .workflow/versions/v001/tasks/api_create_book.yml: '{"id": "task_api_create_book", "entity_id": "api_create_book", "file_paths": [], "status": "approved"}'
      .workflow/versions/v001/contexts/api_create_book.yml: x
      .workflow/versions/v001/tasks/component_book_form.yml: '{"id": "task_component_book_form", "entity_id": "component_book_form", "file_paths": [], "status": "approved"}'
      .workflow/versions/v001/contexts/component_book_form.yml: x
      .workflow/versions/v001/tasks/page_books.yml: '{"id": "task_page_books", "entity_id": "page_books", "file_paths": [], "status": "approved"}'
      .workflow/versions/v001/contexts/page_books.yml: x
      .workflow/versions/v001/receipts/build.json: '{"command": "npm run build", "exit_code": 0, "artifacts": [{"file": "prisma/schema.prisma", "sha256": "4556461653dbbea1bf92fce4dcc01809fb18fa7333d01733e44a69e285901e28"}, {"file": "app/api/books/route.ts", "sha256": "decba4fc2d7ab5f28bfde937c14c4a21ff6b41554e67aa59e42a9e1df3e17e2d"}, {"file": "app/components/BookForm.tsx", "sha256": "eb84087616c601646bdf12d5371884c89afbc06384a11201941a6e12f6c3d44f"}, {"file": "app/books/page.tsx", "sha256": "34ebc349147c8bb6edc0c48ffce60e806c54a48bb5e067f8d5591cbbbe2093d0"}]}'
      .workflow/versions/v001/receipts/approval-design.json: '{"artifact_sha256": "a275b52ee33d8c85279067ec0651f462a06f599015e2c5e60b4c28ad849ace81"}'
      .workflow/versions/v001/receipts/approval-implementation.json: '{"artifacts": [{"file": "prisma/schema.prisma", "sha256": "4556461653dbbea1bf92fce4dcc01809fb18fa7333d01733e44a69e285901e28"}, {"file": "app/api/books/route.ts", "sha256": "decba4fc2d7ab5f28bfde937c14c4a21ff6b41554e67aa59e42a9e1df3e17e2d"}, {"file": "app/components/BookForm.tsx", "sha256": "eb84087616c601646bdf12d5371884c89afbc06384a11201941a6e12f6c3d44f"}, {"file": "app/books/page.tsx", "sha256": "34ebc349147c8bb6edc0c48ffce60e806c54a48bb5e067f8d5591cbbbe2093d0"}]}'

cases:
  a version that is built and approved: { from: built }
