# yaml-language-server: $schema=../../../schemas/pack.json
protocol: openspec
version: 1
about: OpenSpec's changes and main specs, checked as its strict validator does.
include: [whole-change, ticked-tasks]
optIn: true
excusable: true
projectFacts: [gitChange, change, changedPaths, authoredFiles, removedPaths, commits, deltaFiles, deltaSections, operations, alterations]

folder:
  at: ["openspec/changes/!(archive|.*)", "openspec/specs/!(.*)"]
  markers: ["*"]
  current: $isChanged and $isChange
sample: change
headline: "{{title}}"

checkAtStop: $gitChange.trunk and ($authoredFiles or $proofResults.state contains 'failed') and $options.input.agent not matches '^(explore|plan)$|review'
warningsAtStop: [proofs]

published:
  tasks: The tasks of tasks.md, each with `isTicked` and its `id`.
  ownOperations: What the change does to requirements, each with its `kind`, `capability` and `name`.
  mainSpecs: The main specs in the folder, each with its `requirements`.

facts:
  isChange: { test: $folder.path matches '^openspec/changes/' }
  isWhole: { test: $folder.path == '.' }
  title: { if: $isWhole, then: OpenSpec and the change as a whole, else: $folder.path }
  ownFolder: { if: not $isWhole, then: $folder.path }
  proposal: { textFile: proposal.md }
  # A change that is archived together with its code has no open folder, so its ticks are checked with the whole project.
  taskFile:
    if: $isWhole
    then: { from: { if: $gitChange.trunk, then: $presentFiles, else: [] }, where: "$item.file matches '^openspec/changes/archive/[^/]+/tasks\\.md$'", pick: { textFile: { projectFile: $item.file } } }
    else: { textFile: tasks.md }

checks:
  ticked-tasks: { wholeProject: also }

gates:
  is-change:
    when: $isChange
    otherwise: the folder is not a change
  is-spec:
    when: not $isChange
    otherwise: the folder is a change

status:
  fields:
    Folder: "{{title}}"
  data:
    tasks: $tasks.count
    open_tasks: $openTasks.count
  phases:
    failing:
      when: $result.failing
      turn: author
      next: Fix {{result.failing}}.
      command: agency check {{ownFolder}}
    unproven:
      when: $isWhole and $proofResults.state overlaps ['stale', 'not run']
      turn: author
      next: Run the proofs.
      command: agency prove
    current:
      when: not $isChange
      turn: author
      next: Nothing is to be done here. A new change begins with /opsx:propose.
    planning:
      when: not $proposal.exists or not $tasks
      turn: author
      next: Finish the proposal, design and tasks of {{folder.name}} with /opsx:continue.
      command: openspec status --change {{folder.name}}
    applying:
      when: $openTasks
      turn: author
      next: "Apply {{folder.name}} with /opsx:apply. It has {{openTasks.count|open task}}, and the first is: {{openTasks.first.value}}"
      command: openspec instructions apply --change {{folder.name}}
    archiving:
      turn: author
      next: Every task is ticked. Confirm that the proofs pass with `agency check --prove`, then archive it.
      command: openspec archive {{folder.name}}

skills:
  openspec:
    description: Checks OpenSpec changes and specs, and the work behind their tasks. Use it when you propose, apply or archive an OpenSpec change.
    text: |
      # OpenSpec under agency

      `agency check` fails what `openspec validate --strict` fails, and also looks at the work.

      ## Your commands

      - `agency check openspec/changes/NAME --format agent` after you edit the change. Heed its warnings: some say that the archive would fail.
      - `agency check openspec/changes/NAME --prove --format agent` before you say that it is done, and before you archive it.
      - `agency status` names the next step.

      Tick a task only once it is done. The files that it names are looked up, so correct a path if the work went elsewhere.
      A MODIFIED requirement replaces the whole of the old one, so copy each scenario that stays.
      If you have to skip or delete a test, say so in {{disclosurePlace}}.

      ## The user's commands

      Only the user runs `agency baseline`, or adds to `exceptions` in agency.config.yaml.
