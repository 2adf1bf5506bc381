# yaml-language-server: $schema=../../../../schemas/cases.json
from: built
checks: [design]
cases:
  broken YAML: { append: { .workflow/versions/v001/design/design_document.yml: "a: [" }, fails: [design-read] }
  an unknown method: { replace: { .workflow/versions/v001/design/design_document.yml: { "method: GET": "method: FETCH" } }, fails: [malformed], says: "design_document.yml:13" }
  keys and values in another case: { replace: { .workflow/versions/v001/design/design_document.yml: { "method: GET": "Method: get", data_models: Data_Models } } }
  nothing to build: { write: { .workflow/versions/v001/design/design_document.yml: "workflow_version: v001" }, fails: [empty] }
  one id twice: { append: { .workflow/versions/v001/design/design_document.yml: "  - { id: page_books, path: /more }\n" }, fails: [duplicate] }
  one address twice: { append: { .workflow/versions/v001/design/design_document.yml: "  - { id: page_more, path: /books/ }\n" }, fails: [same-address] }
  one field twice: { replace: { .workflow/versions/v001/design/design_document.yml: { "name: title": "name: id" } }, fails: [same-field] }
  an endpoint that is not designed: { replace: { .workflow/versions/v001/design/design_document.yml: { "[api_create_book]": "[api_add_book]" } }, fails: [dangling], says: "design_document.yml:25" }
  a model in place of an endpoint: { replace: { .workflow/versions/v001/design/design_document.yml: { "[api_create_book]": "[model_book]" } }, fails: [dangling] }
  a relation to nothing: { replace: { .workflow/versions/v001/design/design_document.yml: { "name: Book\n": "name: Book\n    relations: [{ target: model_shelf }]\n" } }, fails: [unknown-relation] }
  a relation is no cycle: { replace: { .workflow/versions/v001/design/design_document.yml: { "name: Book\n": "name: Book\n    relations: [{ target: Book }]\n" } } }
  a component that uses itself: { replace: { .workflow/versions/v001/design/design_document.yml: { "name: BookForm\n": "name: BookForm\n    uses_components: [component_book_form]\n" } }, fails: [cycle] }
  a page outside the project: { replace: { .workflow/versions/v001/design/design_document.yml: { "path: /books": "path: /../../x" } }, fails: [outside] }
