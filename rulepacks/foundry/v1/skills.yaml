# yaml-language-server: $schema=../../../schemas/pack.json
# The skill that `agency setup` writes. The stages are added from `workflow`.
skills:
  foundry:
    description: Takes a foundry task in .dynos/ from its first input to an approved plan. Use it when you classify, specify, plan or audit such a task.
    text: |
      # Foundry

      Agents write the spec and the plan. `agency foundry` writes every other file of the task, and the hook refuses a write by hand.
      `agency status` names the next step, and lists what keeps the task in its stage.

      ## Your commands

      - `agency foundry start "TASK"` makes the task, and `agency foundry classify --from FILE` stores its `type`, `risk_level` and `domains`.
      - `agency foundry role ROLE` stamps who writes next. Stamp it before you dispatch an agent, and add what it prints to a planner's prompt.
      - `agency foundry prompt PHASE` keeps a planner's prompt, and prints the digest that its receipt needs.
      - `agency foundry receipt STEP` records an agent's run, `search` the research, and `graph --from FILE` the execution graph.
      - The planner leaves `discovery-notes.md` and `design-decisions.md`, and the auditor a JSON report in `audit-reports/`.
      - `agency foundry advance` goes on. If it refuses, mend what it names: no flag forces it.

      ## The user's commands

      `agency foundry approve STAGE` and `agency foundry reject` record the user's decision. Show the user the files, and ask.
      An approval lapses when one of its files changes.
