# yaml-language-server: $schema=../../schemas/pack.json
# Tasks in a Markdown list, and whether those that this change ticks were done.
include: [whole-change]

tables:
  taskWords:
    task: '^\s*(?:[-*+]|\d+[.)])\s*\[(?!p\])\s*[^\]\s]?\s*\](?![(\[])\s*(.*)'
    ticked: '^\s*(?:[-*+]|\d+[.)])\s*\[\s*[x✓✔✅]\s*\]'
    # An item below a task that only names its files belongs to it.
    end: '^\s*(([-*+]|\d+[.)])\s(?![\s*]*(files?|paths?|location)\**:|\s*`?[\w.]+/\S+\s*$)|#|$)'
    id: '^[*_\s]*(T\d+[a-z]?|\d+(?:\.\d+)+[a-z]?)\b'
    tags: '^[*_\s]*(T\d+[a-z]?(?:-\w+)?|\d+(?:\.\d+)+[a-z]?)\b[*_:.\s]*(\[[^\]]*\]\s*)*'
    # A task with these words can be done although its file does not exist.
    absent: |
      (?x)
      ^\W*(remov|delet|drop(?!\s(zone|down))|retir|deprecat|if\b|when\b|unless\b|optional|no\b|never\b|do\snot|don't)
      |\b(skipped|deferred|n/a|superseded|obsolete|absent|gone|no\slonger|not\s(needed|required|necessary|applicable|created|done)|does\snot\sexist)\b|\(optional\)|~~|\bREADME\sor\s
      |\b(if|when|where|as)\s(\S+\s){0,3}(needed|necessary|required|applicable|present|appropriate|any|useful|exists?)\b
    # The paths in such a phrase need not exist: they are removed, negated, given as examples, or the program's output.
    aside: |
      (?x)
      (\b(remov\w+|delet\w+|drop\w*|renam\w+|mov(e|ed|ing)|retir\w+|deprecat\w+|no|not|never|without|instead\sof|missing|emits?|outputs?|produces?|creates|generates|writes|(re)?us(es?|ing)|scans?|runs)\b|\be\.g\.,?|\b(write|save|copy)\s(\S+\s){1,3}to)
      \s+((?!(in|into|to|at|under)\s)[\w-]+\s+|(references?|output)\sto\s){0,4}?(\S+[./]\w\S*(\s(and|or))?\s*)+
    place: '\bin\s+\S+/\S+\.\w+\W*$'
    # A task with these words can be done without changing its file.
    looking: '^\W*(verify|run|re-?run|check|confirm|validate|review|read|audit|ensure|test|inspect|identify|research|investigate|manual\w*|analy[sz]e|compare|examine|perform|execute|smoke|walk|scan|search|grep|list|inventory)\b'
    making: '^\W*(create|add|write|build|implement|generate|document)\b(?!\s+\S+\.\w+\W*\s(to|into)\s)'
    editing: '^\W*(update|edit|modify|rewrite|extend|document)\b'
    # A placeholder, or a library such as Commander.js.
    noPath: '^[/~]|[\[\]]\.\w+$|\]-|^[A-Z][a-z]+\.js$'

facts:
  taskFile: { textFile: tasks.md }
  tasks:
    blocks: $taskFile
    at: $taskWords.task
    until: $taskWords.end
    with:
      isTicked: { test: $item.text matches $taskWords.ticked }
      id: { match: $item.value, pattern: $taskWords.id }
  openTasks: { from: $tasks, where: not $item.isTicked }

  changedPaths: { if: $gitChange.trunk, then: $change.file, else: [] }
  isChanged: { test: $folder.path leadsTo $changedPaths }
  changedTaskFile: { if: $taskFile.file overlaps $changedPaths, then: { from: $change, where: $item.file in $taskFile.file } }
  earlierTicks:
    linesBefore: $changedTaskFile
    where: $item.value matches $taskWords.ticked
    with:
      said: { match: $item.value, pattern: $taskWords.task }
      id: { match: $item.said, pattern: $taskWords.id }
      words: { replace: $item.said, pattern: $taskWords.tags }
  # A task that was already ticked may have been renumbered or reworded.
  newTicks:
    from: { if: $changedTaskFile, then: $tasks, else: [] }
    with: { words: { replace: $item.value, pattern: $taskWords.tags } }
    where: $item.isTicked and $item.id not in $earlierTicks.id and $item.words not in $earlierTicks.words
  taskPaths:
    if: $newTicks
    then: { citedPaths: { from: [$taskFile], pick: { markdown: $item } }, bases: [., $folder.path], anywhere: true, with: { isName: { match: $item.path, pattern: $taskWords.noPath, matchCase: true } }, where: $item within $newTicks and not $item.isName }
    else: []
  touchedPaths: [$changedPaths, $removedPaths, $commits.files]
  ignoredTaskPaths: { ignored: { from: $taskPaths, where: not $item.exists and $item.path not matches '^\.\./', pick: $item.path } }

  judgedTicks:
    from: $newTicks
    as: task
    with:
      name: { first: [$task.id, "this task"] }
      said: "{{task.words}} {{task.raw}}"
      paths: { from: $taskPaths, where: $item within $task }
      present: { from: $task.paths, where: $item.exists }
      touched: { from: $task.present, where: $item.resolved leadsTo $touchedPaths or $item.path leadsTo $touchedPaths }
      # A file counts as present if any commit of the change had it.
      lacking: { from: $task.paths, where: not $item.exists and $item.path not in $ignoredTaskPaths and $item.path not matches $fileKinds.generated and $item.path not leadsTo $touchedPaths }
      meant: { replace: $task.said, pattern: $taskWords.aside }
      isExcused: { test: $task.said matches $taskWords.absent or ($task.present and $task.said matches '\bor\b') }
      missing:
        from: { if: not $task.isExcused, then: $task.lacking, else: [] }
        where:
          - $task.meant mentions $item.path
          - $task.words not matches $taskWords.looking or ($task.paths.count == 1 and $task.words matches $taskWords.place and $item.path matches $fileKinds.code)
      # Tasks also name files that the program reads or writes as it runs, so only these count as project files.
      targets:
        from: $task.missing
        with:
          top: { projectFile: { match: $item.path, pattern: '^(?:\./)?(\w[^/]*|\.github)/.' } }
          isCode: { test: $item.path matches $fileKinds.code }
        where:
          any:
            - $item.isCode and (not $task.touched or $item.top.exists)
            - not $task.touched and $item.top.exists and $item.path matches '\.\w+$|/$'
            - $task.paths.count == 1 and $task.words matches $taskWords.making and $item.path not matches '^\.'
      expected: { from: $task.present, where: $task.meant mentions $item.path and ($item.path matches $fileKinds.code or $task.words matches $taskWords.editing or ($task.words matches $taskWords.making and $item.path matches '\w/')) }
      siblings: { from: $task.missing, where: $item.path matches $fileKinds.code and $item.path not in $task.targets.path and $task.said not matches '\b(change|replace|call)\b' }
    where: $task.paths

checks:
  ticked-tasks:
    about: The files of each task that this change ticks must exist.
    why: Agents tick tasks that they have not done, and the list is all that a reviewer reads.
    needs: [has-change]
    pass: "{{newTicks.count|task}} ticked in this change"
    rules:
      no-file:
        each: $judgedTicks
        forbid: $item.targets
        message: "{{item.name}} is ticked, but {{item.targets.path}} does not exist"
        fix: Do the task, correct its path, or untick it.
      no-sibling:
        each: $judgedTicks
        forbid: $item.siblings
        severity: warn
        message: "{{item.name}} is ticked, but there is no file named {{item.siblings.path}}"
        fix: Do that part of the task, or correct the name.
      untouched:
        each: $judgedTicks
        when: $item.expected and not $item.targets and $item.words not matches $taskWords.looking and not $item.isExcused
        require: $item.touched
        severity: warn
        message: "{{item.name}} is ticked, but the change does not touch {{item.expected.resolved}}"
        fix: Do the task, or say in it that nothing had to change.
