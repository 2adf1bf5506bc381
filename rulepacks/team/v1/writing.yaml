# yaml-language-server: $schema=../../../schemas/pack.json
# What each agent is told. `it` holds the task's own values.
tables:
  # In order: each document is written from those before it, and from the discussion of the last.
  documents:
    discovery: { discuss: DISCUSS-001, output: discovery-context.json, templates: [config, discovery] }
    brief:
      discuss: DISCUSS-002
      output: product-brief.md
      templates: [brief]
      analyses:
        product: { program: analysis-gemini, focus: "the vision, the market, measurable success, and the bounds of a first version" }
        technical: { program: analysis-codex, focus: "feasibility, constraints, integration and technical risks" }
        user: { program: analysis-claude, focus: "who the users are, their journeys, and where it hurts" }
    requirements:
      discuss: DISCUSS-003
      output: requirements/_index.md
      templates: [requirementsIndex, requirement, quality]
      analyses:
        requirements:
          program: analysis-gemini
          focus: "three to seven testable requirements for each goal, with a user story, criteria and a priority; and those on performance, security, scalability and usability"
    architecture:
      discuss: DISCUSS-004
      output: architecture/_index.md
      templates: [architectureIndex, decision]
      analyses:
        design: { program: analysis-gemini, focus: "the style, components, stack, key decisions, data model, API and security, each traced to requirements" }
        critique:
          program: analysis-codex
          after: design
          focus: "the weaknesses of the proposed design, with an alternative to each decision, its bottlenecks, and a rating from 1 to 5"
    epics:
      discuss: DISCUSS-005
      output: epics/_index.md
      templates: [epicsIndex, epic]
      analyses:
        epics: { program: analysis-gemini, focus: "epics with their stories, sizes, dependencies and order, and the subset for a first version" }
    readiness: { discuss: DISCUSS-006, output: readiness-report.md, templates: [] }
  # Tried in this order after an analysis's own program.
  analysisFallback: [analysis-gemini, analysis-codex, analysis-claude]

  discussions:
    DISCUSS-001: [product, risk, coverage]
    DISCUSS-002: [product, technical, quality, coverage]
    DISCUSS-003: [quality, product, coverage]
    DISCUSS-004: [technical, risk]
    DISCUSS-005: [product, technical, quality, coverage]
    DISCUSS-006: [product, technical, quality, risk, coverage]

  consensusRule: >-
    Each perspective gives a rating from 1 to 5. Consensus is reached at a mean of 3 or more with no HIGH divergence. Otherwise it is blocked:
    HIGH for a rating of 2 or less, a critical risk or a missing requirement; MEDIUM for ratings that are 3 or more apart; else LOW.
  # `team run` has each document criticised by this role, and keeps the reply as the round's record.
  discussion:
    role: critic
    record: discussions/{{it.round}}-discussion.md
    prompt: |
      You are the critic in {{it.round}}. Another agent has just done task {{it.task}}:

      {{it.description}}

      Read {{specFolder}}/{{it.output}}, the documents that it links to, and {{specFolder}}/discovery-context.json. Change no file.
      Criticise the result from each of these perspectives: {{it.perspectives}}.
      {{consensusRule}}

      Give the ratings, divergences and action items as Markdown, and end your reply with this block, filled in:

      TASK_COMPLETE:
      - status: success
      - discuss_verdict: <consensus_reached or consensus_blocked>
      - discuss_severity: <HIGH, MEDIUM, LOW or none>
      - divergences: <if it is blocked, on what>

  prompts:
    assignment: |
      You are the {{it.owner}} of a team of agents. {{it.duty}}
      Do task {{it.task}}, and no other:

      {{it.description}}

      - Your files go in: {{it.home}}
      - Focus: {{it.focus}}
      - Depth: {{it.depth}}
      - Round: {{it.qaRound}}
      - It follows: {{it.before}}

      Read {{folder.path}}/wisdom/*.md first, and at the end add what later tasks should know. Never edit team-session.json.
    inputs: |
      Read these first. Answer each action item of the discussion, and say so where it contradicts a document.
      {{it.inputs}}
    analyses: |
      Build on these perspectives. Take up what they agree on, settle where they differ, and note one that is lacking.
      {{it.analyses}}
    analysisAt: "{{it.name}}: see {{it.file}}"
    analysisAbsent: "{{it.name}}, on {{it.focus}}: there is no analysis by {{it.program}} or a fallback, so work it out yourself"
    templates: |
      Follow these templates, and replace every {{gapMark}}. The task is complete only once `agency check` finds no fault in these files.
    analysis: |
      Give the {{it.name}} analysis for this task, as Markdown in your reply. Change no file.
      {{it.description}}

      - Problem: {{discovery.data.seed_analysis.problem_statement}}
      - Users: {{discovery.data.seed_analysis.target_users}}
      - Constraints: {{discovery.data.seed_analysis.constraints}}

      Look at {{it.focus}}. Read these first:
      {{it.inputs}}
    discuss: |
      Then give your result to a separate agent, which criticises it from each of these perspectives: {{it.perspectives}}. If you cannot start one, do that yourself.
      Write its ratings, divergences, action items and verdict to {{folder.path}}/discussions/{{it.round}}-discussion.md. Leave earlier rounds as they are.
      {{consensusRule}}
      Report a block, and do not revise for it yourself.
    retry: |
      An earlier attempt at this task failed, so see what it left:
      {{it.error}}
    completion: |
      End your reply with this block, filled in:

      TASK_COMPLETE:
      - task_id: {{it.task}}
      - status: <success, failed or partial>
      - artifact: <the path of the main file that you wrote>
      - discuss_verdict: <consensus_reached, consensus_blocked or none>
      - discuss_severity: <HIGH, MEDIUM, LOW or none>
      - divergences: <if it is blocked, on what>
      - summary: <one line>
    converge: The time for {{it.task}} is up. Save what there is, start nothing new, and report with the status partial what is done and what is left.

  documentPrompts:
    discovery: Write {{specFolder}}/spec-config.json and {{specFolder}}/discovery-context.json.
    brief: Write {{specFolder}}/product-brief.md, with {{least.goals}} or more goals that can be measured.
    requirements: >-
      Write {{specFolder}}/requirements/_index.md, and beside it a file ID-SLUG.md for each requirement: {{least.requirements}} or more
      functional ones (REQ-001) that cover every goal, and those on quality (NFR-P-001; P, S, SC or U).
    architecture: Write {{specFolder}}/architecture/_index.md, and beside it a file ADR-NNN-SLUG.md for each key decision, with {{least.options}} or more options.
    epics: >-
      Write {{specFolder}}/epics/_index.md, and beside it a file EPIC-NNN-SLUG.md for each of {{least.epics}} to {{most.epics}} epics,
      with {{least.stories}} to {{most.stories}} stories each. Every Must requirement needs a story.
    readiness: >-
      Write {{specFolder}}/readiness-report.md. Score the spec for completeness, consistency, traceability, depth and coverage of the scope:
      80% or more passes, and under 60% fails. End it with a line `Gate:` and PASS, REVIEW or FAIL.

facts:
  documentList: { rowsOf: $documents }
  documentRows:
    from: $documentList
    as: document
    with:
      earlier: { from: $documentList, where: $item.position < $document.position }
      inputs:
        - chain:
            - $document.earlier
            - pick: { projectFile: "{{specFolder}}/{{item.output}}" }
            - { where: $item.exists, pick: $item.file }
        - { if: $document.earlier, then: { files: "discussions/{{document.earlier.last.discuss}}*", pick: $item.file } }
  writtenRounds: { from: $documentList, with: { place: { projectFile: "{{specFolder}}/{{item.output}}" } }, where: $item.place.exists, pick: $item.discuss }
