# yaml-language-server: $schema=../../../schemas/pack.json
# The skill that `agency setup` writes. The stages are added from `workflow`.
skills:
  guardrail:
    description: Takes a guardrail version in .workflow/versions/ from its design document to reviewed code. Use it when you design, implement or review such a feature.
    text: |
      # Guardrail

      The design comes first, and the code keeps to it. `agency status` names the next step, and lists what keeps the version in its phase.

      ## Your commands

      - `agency guardrail start "FEATURE"` opens a version. Write its `design/design_document.yml`.
      - `agency guardrail design` validates that, and generates the tasks, the contract and the API types. Never edit what it generates.
      - `agency guardrail task ID STATUS` records progress, or a reviewer's verdict. Each task names its files and its context.
      - `agency guardrail advance` goes on, and runs the build where that is needed. If it refuses, mend what it names: no flag forces it.

      ## The user's commands

      `agency guardrail approve design`, `approve implementation` and `reject` record the user's decision, and so does `start --auto`.
      `agency guardrail run` starts agent programs that write without asking, so only the user chooses it.
      Show the user the files, and ask. An approval lapses when one of its files changes.
