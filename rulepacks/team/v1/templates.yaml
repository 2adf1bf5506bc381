# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  gapMark: TODO(agency)
  documentTemplates:
    config: |
      { "session_id": "{{folder.name}}", "topic": "{{gapMark}}", "status": "research_complete", "complexity": "simple, moderate or complex",
        "depth": "{{it.depth}}", "focus_areas": [], "mode": "interactive" }
    discovery: |
      { "session_id": "{{folder.name}}", "phase": 1,
        "seed_analysis": { "problem_statement": "{{gapMark}}", "target_users": [], "domain": "", "constraints": [], "exploration_dimensions": [], "complexity_assessment": "" },
        "codebase_context": { "tech_stack": [], "architecture_patterns": [], "conventions": [], "integration_points": [], "relevant_files": [] },
        "recommendations": [] }
    brief: |
      ---
      session_id: {{folder.name}}
      phase: 2
      document_type: product-brief
      status: draft
      generated_at: {{it.time}}
      version: 1
      ---
      # Product brief: {{gapMark}}

      ## Vision
      {{gapMark}}

      ## Problem Statement
      {{gapMark}}

      ## Target Users
      {{gapMark}}

      ## Goals
      - G-001: {{gapMark}}

      ## Scope
      {{gapMark}}

      ## Success Criteria
      {{gapMark}}

      ## Assumptions
      {{gapMark}}

      ## Open Questions
      {{gapMark}}
    requirementsIndex: |
      ---
      session_id: {{folder.name}}
      phase: 3
      document_type: requirements-index
      status: draft
      generated_at: {{it.time}}
      version: 1
      ---
      # Requirements

      ## Functional Requirements
      - [REQ-001](REQ-001-SLUG.md): {{gapMark}}

      ## Non-Functional Requirements
      - [NFR-P-001](NFR-P-001-SLUG.md): {{gapMark}}

      ## Priority Rationale
      {{gapMark}}

      ## Traceability Matrix
      {{gapMark}}

      ## Open Questions
      {{gapMark}}
    requirement: |
      ---
      id: REQ-001
      title: "{{gapMark}}"
      priority: Must  # or Should, Could, Won't
      status: draft
      traces: [G-001]
      ---
      # REQ-001: {{gapMark}}

      ## Description
      {{gapMark}}

      ## User Story
      {{gapMark}}

      ## Acceptance Criteria
      - [ ] {{gapMark}}
    quality: |
      ---
      id: NFR-P-001
      title: "{{gapMark}}"
      priority: Must
      status: draft
      ---
      # NFR-P-001: {{gapMark}}

      ## Requirement
      {{gapMark}}

      ## Metric & Target
      {{gapMark}}
    architectureIndex: |
      ---
      session_id: {{folder.name}}
      phase: 4
      document_type: architecture-index
      status: draft
      generated_at: {{it.time}}
      version: 1
      ---
      # Architecture

      ## System Overview
      {{gapMark}}

      ## Component Architecture
      {{gapMark}}

      ## Technology Stack
      {{gapMark}}

      ## Architecture Decision Records
      - [ADR-001](ADR-001-SLUG.md): {{gapMark}}

      ## Data Architecture
      {{gapMark}}

      ## API Design
      {{gapMark}}

      ## Security Architecture
      {{gapMark}}

      ## Codebase Integration
      {{gapMark}}

      ## Open Questions
      {{gapMark}}
    decision: |
      ---
      id: ADR-001
      title: "{{gapMark}}"
      status: Proposed
      traces: [REQ-001]
      ---
      # ADR-001: {{gapMark}}

      ## Context
      {{gapMark}}

      ## Decision
      {{gapMark}}

      ## Alternatives Considered
      ### Option 1: {{gapMark}}
      ### Option 2: {{gapMark}}

      ## Consequences
      {{gapMark}}

      ## Review Feedback
      {{gapMark}}
    epicsIndex: |
      ---
      session_id: {{folder.name}}
      phase: 5
      document_type: epics-index
      status: draft
      generated_at: {{it.time}}
      version: 1
      ---
      # Epics

      ## Epic Overview
      - [EPIC-001](EPIC-001-SLUG.md): {{gapMark}}

      ## Dependency Map
      {{gapMark}}

      ## Execution Order
      {{gapMark}}

      ## MVP Scope
      {{gapMark}}

      ## Traceability Matrix
      {{gapMark}}

      ## Open Questions
      {{gapMark}}
    epic: |
      ---
      id: EPIC-001
      title: "{{gapMark}}"
      priority: Must
      mvp: true
      size: M
      requirements: [REQ-001]
      architecture: [ADR-001]
      dependencies: []
      ---
      # EPIC-001: {{gapMark}}

      ## Description
      {{gapMark}}

      ## Stories
      ### STORY-001-001: {{gapMark}}
      As a {{gapMark}}. Traces to REQ-001.
      - [ ] {{gapMark}}
