# yaml-language-server: $schema=../../../schemas/pack.json
protocol: team
version: 1
about: A pipeline of agents from research to reviewed code, and the spec documents that it writes.

folder:
  at: [.workflow/.team/TLS-*, .workflow/.spec/SPEC-*]
  markers: [team-session.json, spec-config.json, product-brief.md]
  finished:
    file: team-session.json
    matches: |
      (?x)
      (?<![^])\s*\{                                 # the brace that opens the file
      (?:"(?:[^"\\]|\\.)*"|\[[^[\]{}]*\]|[^"[{])*?  # strings, flat lists and other text, but no nested object
      "status"\s*:\s*"completed"                    # so this is the session's status, and not a task's
  start: agency team start "SCOPE" --mode MODE
sample: package
include: [proofs]

groups:
  identity: Ids and links
  session: Session
  documents: Documents
  tracing: Traceability

headline: "{{folder.name}}: {{modeShown}}"

published:
  session: The content of team-session.json, or nothing for a spec package with no session.
  tasks: The pipeline's tasks, each with its `id`, `needs`, `status` and `data`.
  docs: The spec's documents, each with its `type`, `id`, `content`, `headings` and frontmatter `values`.
  goals: The product brief's goals, each with its number as `value`.
  requirements: The functional requirements, each with the `goals` and `ids` that it traces to.
  decisions: The architecture decisions, each with the `ids` that it traces to.
  epics: The epics, each with its `stories` and the epics that it `needs`.
  stories: The stories of all epics once the epics are due, each with its `id` and the `ids` that it names.

tables:
  layout:
    prefix: TLS-
    slugLength: 20
    folders: [spec/requirements, spec/architecture, spec/epics, discussions, plan/tasks, architecture, analysis, qa]
    files:
      wisdom/learnings.md: "# Learnings\n"
      wisdom/decisions.md: "# Decisions\n"
      wisdom/conventions.md: "# Conventions\n"
      wisdom/issues.md: "# Issues\n"
      explorations/cache-index.json: { entries: [] }
      shared-memory.json:
        design_intelligence: null
        design_token_registry: null
        component_inventory: null
        style_decisions: null
        qa_history: null
        industry_context: null
        exploration_cache: null
  placeNames: { replies: replies, analyses: analysis, issues: wisdom/issues.md }
  depths: [shallow, normal, deep]

facts:
  sessionFile: { json: team-session.json }
  session: $sessionFile.data
  notTheChange: [".workflow/**"]
  proofSources: [$projectTests]
  modeShown: { if: $sessionFile.exists, then: "{{session.mode}}, {{session.status}}", else: a spec package }
