# yaml-language-server: $schema=../../../../schemas/cases.json
from: ready
checks: [execution-graph, segment-files, criteria-coverage]
cases:
  a segment with no description: { replace: { .dynos/task-20260403-001/execution-graph.json: { Quote fields: " " } }, fails: [malformed], says: "execution-graph.json:4" }
  the graph of another task: { replace: { .dynos/task-20260403-001/execution-graph.json: { "-001": "-002" } }, fails: [other-task] }
  an unknown executor: { replace: { .dynos/task-20260403-001/execution-graph.json: { backend-executor: wizard } }, fails: [unknown-executor] }
  one id twice: { replace: { .dynos/task-20260403-001/execution-graph.json: { '"id": "route"': '"id": "format"' } }, fails: [duplicate] }
  one criterion twice: { replace: { .dynos/task-20260403-001/execution-graph.json: { "[2]": "[2, 2]" } }, fails: [repeated] }
  a dependency on nothing: { replace: { .dynos/task-20260403-001/execution-graph.json: { '["format"]': '["formt"]' } }, fails: [dangling] }
  a cycle: { replace: { .dynos/task-20260403-001/execution-graph.json: { '"criteria_ids": [2]': '"criteria_ids": [2], "depends_on": ["route"]' } }, fails: [cycle], says: format → route → format }
  a path that leaves: { replace: { .dynos/task-20260403-001/execution-graph.json: { src/csv.js: ../csv.js } }, fails: [outside] }
  a folder claims its files: { replace: { .dynos/task-20260403-001/execution-graph.json: { src/csv.js: src/ } }, fails: [overlap] }
  two globs that meet: { replace: { .dynos/task-20260403-001/execution-graph.json: { src/csv.js: "**/*.js", src/routes.js: "src/r*" } }, fails: [overlap] }
  a star stays in its folder: { replace: { .dynos/task-20260403-001/execution-graph.json: { src/csv.js: "*.js" } } }
  eleven files: { replace: { .dynos/task-20260403-001/execution-graph.json: { '"src/csv.js"': '"f0", "f1", "f2", "f3", "f4", "f5", "f6", "f7", "f8", "f9", "f10"' } }, warns: [near-budget-ceiling] }
  twelve files: { replace: { .dynos/task-20260403-001/execution-graph.json: { '"src/csv.js"': '"f0", "f1", "f2", "f3", "f4", "f5", "f6", "f7", "f8", "f9", "f10", "f11"' } }, fails: [over-budget] }
  a criterion that the spec lacks: { replace: { .dynos/task-20260403-001/execution-graph.json: { "[2]": "[3]" } }, fails: [uncovered, unknown] }
  a folder with no slash: { replace: { .dynos/task-20260403-001/execution-graph.json: { src/csv.js: src } }, fails: [overlap] }
