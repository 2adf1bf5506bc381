# yaml-language-server: $schema=../../../schemas/pack.json
# What the planner is given, and the notes that it leaves.
tables:
  plannerNotes:
    discovery-notes.md: the questions of discovery with their answers
    design-decisions.md: each design choice with its reason
  emptyNote: '^\W*(?:todo|tbd)\W*$'
  # From the project root. Another program learns from finished tasks, and writes these.
  memory:
    policy: .dynos/policy.json
    trajectories: .dynos/trajectories.json
    learned: .dynos/learned-agents
    role: plan-skill
    retired: [archived, demoted_on_regression]

facts:
  notes: { rowsOf: $plannerNotes, with: { content: { markdown: $item.key }, said: { entries: $item.content, as: entry, where: $entry.text not matches $emptyNote } } }

  learningPolicy: { json: { projectFile: $memory.policy } }
  trajectories: { projectFile: $memory.trajectories }
  learnedRegistry: { json: { projectFile: "{{memory.learned}}/registry.json" } }
  # Before the classification there is no type, so the rules of every type are given.
  learnedEntries:
    from: [$learnedRegistry.data.agents]
    where: $item.role == $memory.role and $item.status not in $memory.retired and (not $taskType or $item.task_type == $taskType)
    with:
      base: { replace: $item.path, pattern: '^.*[/\\]' }
      place: { from: [$item.path, "{{memory.learned}}/{{item.path}}", "{{memory.learned}}/{{item.base}}"], as: path, pick: { projectFile: $path, as: found, where: $found.isFile }, take: first }
  learnedRules:
    if: $learnedEntries.place
    then:
      record:
        name: { join: $learnedEntries.agent_name, by: "," }
        text: { join: { from: $learnedEntries.place, pick: { replace: { textFile: $item, as: read, pick: $read.text }, pattern: '(?<![^])---\n[^]*?\n---' } }, by: "\n\n" }
  plannerMemory:
    - { if: $trajectories.isFile, then: "## Trajectories\nRead {{trajectories.file}}. It tells how earlier tasks went, and is only advice." }
    - { if: $learnedRules, then: "## Learned Planning Rules\n{{learnedRules.text}}" }
  plannerContext:
    if: $role == 'planning' and $plannerMemory and $learningPolicy.data.learning_enabled != false
    then: { join: $plannerMemory, by: "\n\n" }

gates:
  past-discovery:
    when: $reached contains 'SPEC_NORMALIZATION'
    otherwise: not due until SPEC_NORMALIZATION

checks:
  planner-notes:
    about: The planner must write its discovery notes and design decisions.
    why: The spec is written from them. Without them nobody can tell what the user answered, or why a design was chosen.
    group: intake
    needs: [past-discovery]
    pass: both are there
    rules:
      absent:
        each: $notes
        require: $item.said
        # Missing notes block only the transitions that end a task.
        warnWhen: $options.mode != 'ready' or $stage not in ['PLAN_AUDIT', 'TDD_REVIEW']
        at: $item.content
        message: "{{item.key}} is missing or empty, and the task cannot end without it"
        fix: Set the role with `agency foundry role planning`, and have the planner write down {{item.value}}.
