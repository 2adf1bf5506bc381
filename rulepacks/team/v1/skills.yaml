# yaml-language-server: $schema=../../../schemas/pack.json
# The skill that `agency setup` writes.
skills:
  team:
    description: Coordinates a team session in .workflow/.team/ through its pipeline of agents. Use it when you start, drive or resume such a session.
    text: |
      # Team

      You hand out the tasks, and do none of them. `agency status` draws the pipeline, and names the next step.

      ## Your commands

      - `agency team start "SCOPE" --mode MODE` opens a session.
      - `agency team next` gives the tasks that are ready, each with its prompt. Give each prompt to an agent of its own.
      - `agency team complete TASK FILE` takes that agent's reply, unchanged, and `--crashed ERROR` its failure. If it refuses, give the agent what it names.
      - `agency team report` sums the session up. After a spec, `agency team extend --mode lite-plan` adds a plan alone.

      Never edit the session's state by hand.

      ## The user's commands

      When the session pauses, tell the user why, and wait. `agency team resume` and `agency team revise --reason TEXT` record their answer.
      `agency team run` starts agent programs that write without asking, so only the user chooses it.
