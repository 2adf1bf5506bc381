# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  neededSections:
    user scenarios: '\b(user (scenarios?|stor(y|ies))|scenarios|use cases)\b'
    requirements: '\brequirements\b'
    success criteria: '\b(success (criteria|metrics)|measurable outcomes|acceptance (criteria|checklist))\b'
  # The templates' placeholders. A mention in backticks does not count.
  templateText: |
    (?x)
    (?<!`[^`\s]*)\[(FEATURE(\sNAME)?|DATE|\#\#\#-feature[\w-]*|Brief\sTitle|Title|Entity\s?\d|initial\sstate|expected\soutcome|boundary\scondition|error\sscenario|REMOVE\sIF\sUNUSED
    |(Describe\s(this|how)|Explain\sthe\svalue|specific\scapability|Measurable\smetric|Extract\sfrom|Gates\sdetermined|Assumption\sabout|if\sapplicable,|domain-specific,|e\.g\.,)[^\]]*)\](?![(\[`])
  question: |
    (?x)
    (?<![`"])\[(NEEDS\sCLARIFICATION|Needs\s[Cc]larification)\b(?!\]\smarkers?|:\sspecific\squestion)[^\]]*\]?(?!.*\bmarkers?\b)
    |^(-\s)?\*\*[^*]+\*\*:[^\[`]*\bNEEDS\sCLARIFICATION\b(?!.*\b(resolved|markers?)\b)
  requirementId: '\b((?:FR|NFR|SC)-\d+[a-z]?)\b'

facts:
  spec: { textFile: spec.md }
  plan: { textFile: plan.md }
  documents: { files: ["**/*.md"] }
  hasBegun: { test: $tasks.count > $openTasks.count }

  specHeadings: { blocks: $spec, at: '^#{1,4}\s+(.+)', until: '^' }
  placeholders: { blocks: [$spec, $plan, $taskFile], at: $templateText, matchCase: true, until: '^' }
  specPlaceholders: { from: $placeholders, having: { file: $spec.file } }
  openQuestions: { blocks: [$spec, $plan], at: $question, matchCase: true, until: '^', where: $item.text not matches $templateText and $item.text not matches $taskWords.task }

  requirements: { blocks: $spec, at: '^\s*(?:[-*+|]|#+|\d+\.)?\s*\**((?:FR|NFR|SC)-\d+[\w.]*?)\**\s*(?:[:|(\[—–]|-\s|\.?\s(?=[A-Z]))', matchCase: true, until: '^' }
  stories: { blocks: $spec, at: '^(?:#+\s*|\*\*)(?:User )?Story\s*(?:US)?(\d+)\b(?![.\w])', until: '^', with: { number: { match: $item.value, pattern: '\d+' } } }
  storyTags: { from: $tasks, as: task, pick: { matches: $task.value, pattern: '(?<=\[[^\]]*)\bUS-?(\d+)\b(?=[^\[]*\])', pick: { record: { file: $task.file, line: $task.line, number: $item.value } } } }
  plannedStories: [$storyTags.number, { matches: $taskFile.text, pattern: '\b(?:US-?|Stor(?:y|ies) (?:\d+\W+(?:and )?)*)(\d+)\b', pick: $item.value }, { matches: $taskFile.text, pattern: '\bStories (\d+)', pick: $item.value }]
  definedIds: { matches: $spec.text, pattern: $requirementId, pick: $item.value }
  citedIds:
    from: $tasks
    as: task
    pick: { matches: $task.value, pattern: $requirementId, pick: { record: { file: $task.file, line: $task.line, id: $item.value } } }
  numberedTasks: { from: $tasks, where: $item.id matches '^T', with: { label: { match: $item.value, pattern: 'T\d+[\w.-]*\w|T\d' } } }

  checklists:
    files: "checklists/*.md"
    with: { open: { blocks: $item, at: '^\s*[-*+]\s*\[ \]\s*(.*)' } }
  # Parsing Markdown is slow, and most documents link to no file.
  links:
    from: $documents
    as: document
    with: { hint: { search: $document, pattern: '\]\((?!https?:|#)' } }
    where: $document.hint
    pick:
      links: { markdown: $document }
      with:
        near: { projectFile: $item.target, beside: $item.file }
        fromRoot: { projectFile: { replace: $item.target, pattern: '^/' } }

checks:
  spec-sections:
    about: The spec must have scenarios, requirements and success criteria.
    why: The plan and the tasks are made from these three.
    at: $spec
    pass: all are there
    rules:
      no-spec:
        require: $spec.text
        severity: warn
        message: the feature has no spec.md
        fix: Write it with /speckit.specify.
      absent:
        each: { rowsOf: $neededSections }
        when: $spec.text
        require: $specHeadings.value matches $item.value
        severity: warn
        message: the spec has no section for its {{item.key}}
        fix: Add it, as in .specify/templates/spec-template.md.

  unfinished-text:
    about: No template text or open question may remain once the work has begun.
    why: An agent builds on a placeholder as readily as on a requirement.
    pass: none is left
    rules:
      template:
        each: { from: $placeholders, sort: { negate: $item.line }, unique: $item.file }
        forbid: $item.text
        severity: warn
        message: "template text is not filled in, starting here: {{item.text}}"
        fix: Fill it in, or remove it.
      open-question:
        each: $openQuestions
        forbid: $hasBegun
        warnWhen: not $isChanged
        message: "work has begun, and a question is still open: {{item.text}}"
        fix: Have the user answer it, with /speckit.clarify.

  ids:
    about: Ids must be unique, and each id that a task names must exist.
    why: Tasks, tests and reviews refer to each other by these ids.
    pass: "{{requirements.count|requirement}}, {{stories.count|story|stories}} and {{tasks.count|task}}"
    rules:
      repeated:
        each:
          - { from: $requirements, as: later, with: { label: $later.value, twin: { from: $requirements, having: { value: $later.value }, where: $item.line < $later.line } } }
          - { from: $numberedTasks, as: later, with: { twin: { from: $numberedTasks, having: { label: $later.label }, where: $item.line < $later.line } } }
        forbid: $item.twin
        warnWhen: not $isChanged
        message: "{{item.label}} is already used as an id on line {{item.twin.first.line}}"
        fix: Give one of them a new id.
      unknown:
        each: $citedIds
        when: $definedIds
        require: $item.id in $definedIds
        severity: warn
        message: a task names {{item.id}}, which the spec does not have
        fix: Correct the id, or add it to the spec.
      unknown-story:
        each: { from: $storyTags, unique: $item.number }
        when: $stories
        require: $item.number in $stories.number
        severity: warn
        message: a task is for US{{item.number}}, and the spec has no such story
        fix: Correct the tag, or add the story.
      story-without-task:
        each: $stories
        when: $tasks and $plannedStories
        require: $item.number in $plannedStories
        severity: warn
        message: no task is tagged for user story {{item.number}}
        fix: Add tasks tagged [US{{item.number}}], or remove the story.

  checklists:
    about: The checklists must be ticked before the work begins.
    why: An open item is a doubt about the spec that nobody has settled.
    pass: "{{checklists.count|checklist}}"
    rules:
      open:
        each: $checklists
        when: $hasBegun
        forbid: $item.open
        severity: warn
        at: $item.open
        message: "work has begun, and {{item.name}} has {{item.open.count|open item}}"
        fix: Resolve each item, and tick it.

  links:
    about: Each link must point to an existing file.
    why: An agent that follows a dead link goes on without what it was meant to read.
    pass: "{{links.count|link}}"
    rules:
      broken:
        each: $links
        require: $item.near.exists or $item.fromRoot.exists
        severity: warn
        message: the link to {{item.target}} is broken
        fix: Correct it, or remove it.
