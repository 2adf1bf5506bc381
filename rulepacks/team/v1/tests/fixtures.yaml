# yaml-language-server: $schema=../../../../schemas/cases.json
fixtures:
  package:
    write:
      .workflow/.spec/SPEC-loan-reminders/spec-config.json: |
        {"session_id": "SPEC-loan-reminders", "topic": "Loan reminders", "status": "research_complete"}
      .workflow/.spec/SPEC-loan-reminders/discovery-context.json: |
        {"session_id": "SPEC-loan-reminders", "phase": 1, "seed_analysis": {"problem_statement": "Members forget when their loans are due.", "target_users": ["members"]}}
      .workflow/.spec/SPEC-loan-reminders/product-brief.md: |
        ---
        session_id: SPEC-loan-reminders
        phase: 2
        document_type: product-brief
        status: draft
        ---
        # Product brief: loan reminders

        ## Vision
        No fine comes as a surprise.

        ## Problem Statement
        Members forget when their loans are due.

        ## Target Users
        Members, and the desk.

        ## Goals
        - G-001: A third fewer late returns
        - G-002: No unwanted mail

        ## Scope
        E-mail only.

        ## Success Criteria
        Both goals hold after three months.
      .workflow/.spec/SPEC-loan-reminders/requirements/_index.md: |
        ---
        session_id: SPEC-loan-reminders
        phase: 3
        document_type: requirements-index
        status: draft
        ---
        # Requirements

        ## Functional Requirements
        - [REQ-001](REQ-001-remind.md): Remind before the due date
        - [REQ-002](REQ-002-renew.md): Renew from the reminder
        - [REQ-003](REQ-003-opt-out.md): Opt out

        ## Non-Functional Requirements
        - [NFR-P-001](NFR-P-001-speed.md): Speed

        ## Traceability Matrix
        G-001 has REQ-001 and REQ-002. G-002 has REQ-003.
      .workflow/.spec/SPEC-loan-reminders/requirements/REQ-001-remind.md: |
        ---
        id: REQ-001
        priority: Must
        traces: [G-001]
        ---
        # REQ-001: Remind before the due date

        ## Description
        Remind before the due date.

        ## Acceptance Criteria
        - [ ] The mail leaves two days before
      .workflow/.spec/SPEC-loan-reminders/requirements/REQ-002-renew.md: |
        ---
        id: REQ-002
        priority: Should
        traces: [G-001]
        ---
        # REQ-002: Renew from the reminder

        ## Description
        Renew from the reminder.

        ## Acceptance Criteria
        - [ ] One click renews the loan
      .workflow/.spec/SPEC-loan-reminders/requirements/REQ-003-opt-out.md: |
        ---
        id: REQ-003
        priority: Must
        traces: [G-002]
        ---
        # REQ-003: Opt out

        ## Description
        Opt out.

        ## Acceptance Criteria
        - [ ] No mail follows an opt-out
      .workflow/.spec/SPEC-loan-reminders/requirements/NFR-P-001-speed.md: |
        ---
        id: NFR-P-001
        priority: Should
        ---
        # NFR-P-001: Speed

        ## Requirement
        A day's mail is sent within ten minutes.
      .workflow/.spec/SPEC-loan-reminders/architecture/_index.md: |
        ---
        session_id: SPEC-loan-reminders
        phase: 4
        document_type: architecture-index
        status: draft
        ---
        # Architecture

        ## System Overview
        A nightly job, as [ADR-001](ADR-001-job.md) decides.

        ## Component Architecture
        A query and a mailer.

        ## Technology Stack
        Node.

        ## Data Architecture
        One flag on each member.

        ## API Design
        A signed link for renewing and for opting out.

        ## Security Architecture
        A link lapses with its loan.
      .workflow/.spec/SPEC-loan-reminders/architecture/ADR-001-job.md: |
        ---
        id: ADR-001
        status: Accepted
        traces: [REQ-001, REQ-003]
        ---
        # ADR-001: A nightly job

        ## Context
        Due dates change only by day.

        ## Decision
        Send from a nightly job.

        ## Alternatives Considered
        - A timer for each loan
        - A nightly job

        ## Consequences
        A missed night has to be made up.
      .workflow/.spec/SPEC-loan-reminders/epics/_index.md: |
        ---
        session_id: SPEC-loan-reminders
        phase: 5
        document_type: epics-index
        status: draft
        ---
        # Epics

        ## Epic Overview
        - [EPIC-001](EPIC-001-mail.md): Reminders
        - [EPIC-002](EPIC-002-renewal.md): Renewal
        - [EPIC-003](EPIC-003-consent.md): Consent

        ## Dependency Map
        Renewal and consent need the reminders.

        ## MVP Scope
        Reminders and consent.
      .workflow/.spec/SPEC-loan-reminders/epics/EPIC-001-mail.md: |
        ---
        id: EPIC-001
        priority: Must
        mvp: true
        requirements: [REQ-001]
        architecture: [ADR-001]
        dependencies: []
        ---
        # EPIC-001: Reminders

        ## Description
        Reminders for members.

        ## Stories
        ### STORY-001-001: Find the loans
        ### STORY-001-002: Send the mail
      .workflow/.spec/SPEC-loan-reminders/epics/EPIC-002-renewal.md: |
        ---
        id: EPIC-002
        priority: Must
        mvp: false
        requirements: [REQ-002]
        architecture: [ADR-001]
        dependencies: [EPIC-001]
        ---
        # EPIC-002: Renewal

        ## Description
        Renewal for members.

        ## Stories
        ### STORY-002-001: Sign the link
        ### STORY-002-002: Renew the loan
      .workflow/.spec/SPEC-loan-reminders/epics/EPIC-003-consent.md: |
        ---
        id: EPIC-003
        priority: Must
        mvp: true
        requirements: [REQ-003]
        architecture: [ADR-001]
        dependencies: [EPIC-001]
        ---
        # EPIC-003: Consent

        ## Description
        Consent for members.

        ## Stories
        ### STORY-003-001: Store the choice
        ### STORY-003-002: Honour it

  session:
    write:
      .workflow/.team/TLS-x/plan/plan.json: "{}"
      .workflow/.team/TLS-x/qa/audit-fe-QA-FE-001-r1.json: "{}"
      .workflow/.team/TLS-x/discussions/DISCUSS-00{1..6}-discussion.md: Fine.
      .workflow/.team/TLS-x/team-session.json: |
        {
          "session_id": "TLS-x", "mode": "fe-only", "status": "active",
          "pipeline": [
            { "id": "PLAN-001", "owner": "planner", "status": "completed", "artifact_path": "plan/plan.json" },
            { "id": "DEV-FE-001", "owner": "fe-developer", "status": "completed", "blocked_by": ["PLAN-001"] },
            { "id": "QA-FE-001", "owner": "fe-qa", "status": "pending", "blocked_by": ["DEV-FE-001"] }
          ]
        }

cases:
  a package that stands alone: { from: package }
  a session with no spec: { from: session, skips: [links] }
