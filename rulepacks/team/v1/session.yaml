# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  taskMarks: { completed: V, partial: V, in_progress: ">>>", pending: o, failed: X }
  taskStatuses: { completed: pass, partial: warn, in_progress: warn, failed: fail }
  goodQaVerdicts: [PASS, PASS_WITH_WARNINGS]
  # A line that is not a heading.
  hasBody: '(?:^|\n)[ \t]*[^#\s]'

facts:
  declaredTasks:
    elements: $sessionFile
    key: pipeline
    with:
      id: $item.data.id
      needs: [$item.data.blocked_by]
      status: { lowerCase: $item.data.status }
      done: { test: "$item.status in ['completed', 'partial']" }
      prefix: { replace: $item.id, pattern: '-\d.*' }
      kind: { lookup: $kinds, key: $item.prefix }
      half: { if: $item.kind.phase == 'spec', then: Spec, else: Impl }
      mark: { lookup: $taskMarks, key: $item.status }
      round: { if: $item.data.inline_discuss, then: { replace: $item.data.inline_discuss, pattern: '^\D+0*(\d+)', by: "(+D$1)" } }
  tasks: { graph: $declaredTasks }
  doneTasks: { from: $tasks, where: $item.done }
  runningTasks: { from: $tasks, having: { status: in_progress } }
  readyTasks: { from: $tasks, having: { status: pending }, where: $item.ready }

  # The artifact of the reply that is being processed, and those that the session has recorded.
  reportedArtifact:
    if: $options.input.task
    then:
      - record: { id: $options.input.task, phase: null, path: $options.input.artifact, file: $sessionFile.file, line: null }
  recordedArtifacts:
    from: $doneTasks
    pick: { record: { id: $item.id, phase: $item.kind.phase, path: $item.data.artifact_path, file: $item.file, line: $item.line } }
  # An artifact's path is relative to the session or to the project.
  artifacts:
    from: { first: [$reportedArtifact, $recordedArtifacts] }
    with:
      named: { replace: $item.path, pattern: ['\s*[,;(].*', '^.*?(?=\.workflow/)'] }
      found:
        chain:
          - [{ projectFile: $item.named, beside: $sessionFile.file }, { projectFile: $item.named }]
          - { as: place, where: $place.exists, take: first }
      # An absolute path cannot be looked for.
      exists: { test: '$item.found or $item.named matches "^([/\\]|[a-z]:)"' }
    where: $item.path
  deliverables:
    - { from: $artifacts, pick: { record: { phase: $item.phase, path: $item.path, exists: $item.exists } } }
    - { files: "discussions/*.md", pick: { record: { phase: discussion, path: $item.path, exists: true } } }
  wisdom:
    files: "wisdom/*.md"
    with: { entries: { entries: { markdown: $item }, as: entry, pick: $entry.text } }
    pick: { record: { stem: $item.stem, entries: $item.entries } }
  planFiles: { files: "plan/**", with: { content: { textFile: $item } }, where: $item.content.text }
  brokenPlans: { from: { files: "plan/**/*.json", pick: { json: $item } }, where: $item.error }
  auditedVerdict:
    from: { files: "qa/audit-fe-*.json", pick: { json: $item } }
    where: $item.data.task_id == $options.input.task
    pick: $item.data.verdict
    take: last
  lastQa:
    chain:
      - { from: $tasks, having: { prefix: $fixLoop.qa }, take: last }
      - where: $item.done

  lastReview:
    chain:
      - { from: $tasks, having: { prefix: REVIEW }, take: last }
      - where: $item.done
  # The latest review, or the one whose reply is being processed.
  reviews:
    from:
      if: $options.input.task
      then: { from: $tasks, having: { id: $options.input.task } }
      else: $lastReview
    as: task
    where: $task.prefix == 'REVIEW'
    with:
      report: { from: $reports, having: { id: $task.id }, where: $item.file matches '\.md$', pick: { markdown: $item } }
      reply: { if: not $options.input.task, then: { markdown: "{{placeNames.replies}}/{{task.id}}.md" } }
      stated:
        - { labelled: [$task.report, $task.reply], label: $verdictLabels.review, unwrap: true, pick: $item.value }
        - $options.input.verdicts
      fallback: { labelled: $task.report, label: $verdictLabels.other, unwrap: true, pick: $item.value, take: first }
      answers:
        from: { first: [$task.stated, $task.fallback] }
        pick: { answer: { replace: $item, pattern: $harmlessRemarks }, vocabulary: $reviewAnswers, doubts: $doubtWords, hedges: $hedgeWords }
      against: { from: $task.answers, where: not $item.good, take: first }
      demand: { from: $task.answers, where: $item.text matches $demandWords, take: first }
  # What the latest tester gives as its result.
  testAnswers:
    from: { from: $endedTasks, having: { prefix: TEST }, take: last }
    as: task
    with:
      report: { from: $reports, having: { id: $task.id }, where: $item.file matches '\.md$', pick: { markdown: $item } }
      # A tester fixes what fails, so a final result overrides the earlier ones.
      stated:
        first:
          - { labelled: $task.report, label: $verdictLabels.finalResult }
          - { labelled: $task.report, label: $verdictLabels.result }
          - { labelled: $task.report, label: $verdictLabels.other, take: first }
      inReply: { from: [$options.input.verdicts], with: { file: $task.file, line: $task.line } }
      answers:
        from: [$task.stated, $task.inReply]
        with:
          answer: { answer: $item.value, vocabulary: $gateResults }
          isBad: { test: $item.answer.bad or $item.value matches $failedTests }
    pick: $task.answers
  testResults: { first: [{ from: [$testAnswers], where: $item.isBad, take: first }, { from: [$testAnswers], take: first }] }
  reviewObjection:
    from: $reviews
    where: $item.against or $item.demand
    with: { said: { replace: { first: [$item.against.text, $item.demand.text] }, pattern: '\s*\n\s*', by: " " } }
    pick: 'the review says "{{item.said}}"'
    take: first

  # The task whose reply is being processed, or else all that are done.
  endingTask: { from: $tasks, having: { id: $options.input.task }, take: first }
  endedTasks: { if: $options.input.task, then: [$endingTask], else: $doneTasks }
  qaFiles: { files: "qa/**", with: { content: { if: "$item.name matches '\\.(md|txt|json)$'", then: { textFile: $item } } }, where: not $item.content or $item.content.text }
  # Each task's report: the artifact that it names if that is in qa/, and else a file there with its id in the name.
  reports:
    from: $endedTasks
    as: task
    with:
      named: { from: $artifacts, having: { id: $task.id }, pick: $item.found.file }
      others: { from: $tasks, where: $item.prefix != $task.prefix, pick: $item.id }
      own: { from: $qaFiles, where: $item.name matches $task.id }
      cited: { from: $qaFiles, where: $item.file in $task.named and $item.name not matches $task.others }
      # An earlier release accepted a report in any folder.
      elsewhere: { from: $task.named, where: "not $options.input.task and $item not matches '/qa/'", pick: { projectFile: $item } }
    pick: { from: { first: [[$task.cited, $task.own], $task.elsewhere] }, unique: $item.file, pick: { record: { id: $task.id, file: $item.file } } }
  discussionRecords:
    from: $endedTasks
    as: task
    where: $task.data.inline_discuss
    pick:
      chain:
        - record: { id: $task.id, file: $task.file, line: $task.line, round: $task.data.inline_discuss }
        - with:
            verdict: { if: $options.input.task, then: $options.input.discussion, else: $task.data.discuss_verdict }
            texts: { files: "discussions/{{item.round}}*", as: record, pick: { markdown: $record, as: read, where: $read.text matches $hasBody } }
            isRevision: { test: $task.data.revision_of }
            severity: { if: $options.input.task, then: $options.input.severity, else: $task.data.discuss_severity }
            recordedSeverity: { labelled: $item.texts, label: $verdictLabels.severity, take: last }
            said: { labelled: $item.texts, label: $verdictLabels.discussion, take: last }
            recorded: { answer: $item.said.value, vocabulary: $replyWords.discussion }

  # The proofs run after a tester, and again before the session ends if the code has changed since.
  isLastTask: { test: $endingTask and $doneTasks.count == $tasksBeforeLast }
  tasksBeforeLast: { sum: [$tasks.count, -1] }
  provesOnCompletion:
    test:
      any:
        - $endingTask.kind.phase == 'test'
        - $isLastTask and $tasks.kind.phase contains 'impl' and $unsettledProofs
  unsettledProofs: { from: $proofResults, where: $item.state != 'passed' }
  failedProofs:
    from: [$options.proven]
    where: $item.status != 'pass'
    with: { text: 'the proof "{{item.name}}" fails: {{item.summary}} {{item.failing}}' }
  # A "no" in the result of the task that is ending. It pauses the session.
  objection:
    first:
      - $reviewObjection
      - { if: $reviews and not $reviews.answers, then: the review gives no verdict }
      - { if: $options.input.document == 'readiness', then: { from: $statedGates, where: not $item.answer.good or $item.isTooLow, pick: 'the gate of the readiness report says "{{item.value}}"', take: first } }
      - { if: $testResults.isBad, then: 'the report of the tests says "{{testResults.value}}"' }
      - { if: $auditAnswers.meaning contains 'FAIL', then: the audit of the front end says FAIL }
      - $failedProofs.first.text
  auditAnswers:
    if: $endingTask.prefix == $fixLoop.qa
    then: { from: [$options.input.verdicts, $auditedVerdict], pick: { answer: $item, vocabulary: $replyWords.audit } }

  phaseLines:
    from: [Spec, Impl]
    as: phase
    with:
      own: { from: $tasks, where: $phase.value == $item.half, sort: $item.layer }
      drawn:
        from: { from: $phase.own.layer, unique: $item }
        as: layer
        pick:
          chain:
            - { from: $phase.own, having: { layer: $layer } }
            - pick: "[{{item.mark}} {{item.id}}{{item.round}}]"
            - { join: $previous, by: " | " }
      line: { join: $phase.drawn, by: " → " }
    where: $phase.own
    pick: "{{phase.value}}: {{phase.line}}"

gates:
  proofs-declared:
    when: $declaredProofs and $endedTasks.kind.phase overlaps ['test', 'qa']
    otherwise: no proof is declared, or the work is not tested yet
  has-session:
    when: $sessionFile.exists
    otherwise: the spec package has no session
  has-pipeline:
    when: $tasks
    otherwise: the session lists no pipeline

checks:
  session:
    about: team-session.json must be readable, and its tasks must have a valid dependency order.
    why: The coordinator schedules from this file. A task with a missing dependency, a cycle or an unknown role never runs.
    group: session
    needs: [has-session]
    at: $sessionFile
    pass: "{{doneTasks.count}} of {{tasks.count|task}} done"
    rules:
      unreadable:
        require: $session
        message: "team-session.json is not valid JSON: {{sessionFile.error}}"
        fix: Restore it from git.
      duplicate:
        each: $tasks
        forbid: $item.duplicate
        message: two tasks have the id {{item.id}}
        fix: Give each a unique id.
      dangling:
        each: $tasks
        forbid: $item.dangling
        message: "{{item.id}} waits for {{item.dangling}}, which is not a task"
        fix: Correct its blocked_by.
      cycle:
        each: $tasks
        forbid: $item.cycle
        message: "the tasks form a cycle: {{item.cycle}}"
        fix: Remove one of these dependencies.
      unknown-owner:
        each: { from: $tasks, with: { role: { lookup: $roles, key: $item.data.owner } } }
        require: $item.role
        message: '{{item.id}} belongs to "{{item.data.owner}}", which is not a role'
        fix: Give it a role of the pack.
      unknown-status:
        each: { from: $tasks, with: { known: { lookup: $taskMarks, key: $item.status } } }
        require: $item.known
        message: '{{item.id}} has the status "{{item.status}}"'
        fix: Write pending, in_progress, completed or failed.
      completed-early:
        each: $tasks
        when: $session.status == 'completed'
        require: $item.done
        message: the session says completed, and {{item.id}} is {{item.status}}
        fix: Set the session's status to active, and finish the task.

  outcomes:
    about: Every finished task must have succeeded.
    why: A pipeline can reach its end although a task failed or a review blocked the work.
    group: session
    needs: [has-session, has-pipeline]
    pass: none failed
    rules:
      failed:
        each: $tasks
        forbid: $item.status == 'failed'
        message: "{{item.id}} has failed: {{item.data.last_error}}"
        fix: Remove the cause, and let it try again with `agency team resume`.
      partial:
        each: $doneTasks
        forbid: $item.data.partial or $item.status == 'partial'
        severity: warn
        message: "{{item.id}} is done only in part"
        fix: Its reply says what is left to do.
      blocked:
        each: $doneTasks
        forbid: $item.data.discuss_severity == 'HIGH' and $item.id not in $tasks.data.revision_of
        severity: warn
        message: the discussion of {{item.id}} is blocked, and no revision has answered it
        fix: See its record in discussions/.
      qa-against:
        each: $lastQa
        when: $item.data.qa_verdict
        require: $item.data.qa_verdict in $goodQaVerdicts
        message: the last audit of the front end, {{item.id}}, says {{item.data.qa_verdict}}
        fix: "Fix what its report lists, with `agency team extend`. Only these pass: {{goodQaVerdicts}}."
      tests-against:
        forbid: $testResults.isBad
        at: $testResults
        message: 'the last report of the tests says "{{testResults.value}}"'
        fix: Fix what it lists, with `agency team extend`.
      review-against:
        each: $reviews
        forbid: $item.against.bad
        message: 'the last review, {{item.id}}, says "{{item.against.text}}"'
        fix: Fix what its report lists, with `agency team extend`.
      review-unclear:
        each: $reviews
        forbid: $item.against.unclear
        message: 'the verdict of {{item.id}} is not understood: "{{item.against.text}}"'
        fix: "Give its report one plain verdict: {{item.against.understood}}."
      review-open:
        each: $reviews
        when: not $item.against
        require: $item.answers and $item.answers.meaning not contains 'CONDITIONAL'
        severity: warn
        message: the last review, {{item.id}}, gives no plain approval
        fix: Read its report. It should end with a line `Verdict:` and APPROVE, CONDITIONAL or BLOCK.

  records:
    about: A task that tests, reviews or discusses must leave a written record.
    why: A reply alone can say "reviewed" or "consensus reached" of work that nobody has looked at.
    group: session
    needs: [has-session, has-pipeline]
    pass: "{{reports.count|report}}, {{discussionRecords.count|discussion}}"
    rules:
      no-report:
        each: { from: $endedTasks, where: $item.kind.folder == 'qa' }
        require: $item.id in $reports.id
        warnWhen: &earlier not $options.input.task
        message: "{{item.id}} has written no report in qa/"
        fix: Write {{folder.path}}/qa/{{item.id}}.md.
      no-discussion:
        each: { from: $discussionRecords, where: $item.verdict }
        require: $item.texts
        warnWhen: *earlier
        message: "{{item.id}} reports {{item.verdict}}, and {{item.round}} has no record"
        fix: Have the discussion, and write it to {{folder.path}}/discussions/{{item.round}}-discussion.md.
      other-verdict:
        each: { from: $discussionRecords, unique: $item.round }
        # The record may still end with the block that a revision answers.
        when: $item.verdict or not $item.isRevision
        forbid: $item.verdict != 'consensus_blocked' and $item.recorded.bad
        warnWhen: *earlier
        message: '{{item.id}} reports no block, and the record of {{item.round}} says "{{item.recorded.text}}"'
        fix: Report the verdict of the record.
      other-severity:
        each: { from: $discussionRecords, unique: $item.round }
        when: $item.verdict == 'consensus_blocked' and $item.recorded.bad
        forbid: $item.recordedSeverity.value matches '^\W*high' and $item.severity != 'HIGH'
        warnWhen: *earlier
        message: "{{item.id}} reports a {{item.severity}} block, and the record of {{item.round}} says HIGH"
        fix: Report the severity of the record.
      undiscussed:
        each: { if: not $options.input.task, then: $discussionRecords }
        require: $item.verdict or $item.texts
        severity: warn
        message: "{{item.id}} has ended without {{item.round}}"
        fix: Read its document yourself, or have a critic review it.
      unproven:
        when: not $options.input.task and $doneTasks.kind.phase contains 'test'
        require: $declaredProofs
        severity: warn
        message: the tester's result is only a claim, since no test command is known
        fix: "Add `proofs: { tests: COMMAND }` to agency.config.yaml."

  proofs:
    group: session
    rules:
      # When a task ends, its own run counts, whatever a parallel task has changed since.
      failed: { forbid: $item.receipt and $item.receipt.status != 'pass' and ($hasJustProven or $item.state == 'failed') }
      stale: { warnWhen: $item }

  artifacts:
    about: The files that a finished task says it wrote must exist.
    why: Later tasks read these files. If one is missing, they work without their input.
    group: session
    needs: [has-session, has-pipeline]
    pass: "{{artifacts.count|artifact}}, none missing"
    rules:
      missing:
        each: $artifacts
        require: $item.exists
        message: "{{item.id}} names {{item.path}}, which does not exist"
        fix: Write it, or name the file that exists.
      no-plan:
        when: $options.input.task matches '^PLAN-' or $doneTasks.data.artifact_path matches '(^|/)plan/'
        require: $planFiles
        message: the planner has written nothing in plan/
        fix: Write the plan there.
      broken-plan:
        each: $brokenPlans
        forbid: $item
        message: "{{item.file}} is not valid JSON: {{item.error}}"
        fix: Have the planner finish it.

status:
  fields:
    Session: "{{folder.name}}"
    Mode: "{{modeShown}}"
    Tasks: "{{doneTasks.count}} of {{tasks.count}}"
  data:
    session_status: $session.status
    ready: $readyTasks.id
    running: $runningTasks.id
  lists:
    Pipeline (V done, >>> running, o pending, X failed): $phaseLines
    Agents:
      from: $runningTasks
      with:
        since: { time: $item.data.started_at }
        minutes: { if: $item.since, then: { minutesSince: $item.since } }
      pick: "{{item.id}}, {{item.data.owner}}, for {{item.minutes}} min"
    Ready: $readyTasks.id
  phases:
    objected:
      when: $session.status == 'paused' and $session.paused_for.kind contains 'objection'
      turn: user
      next: "{{session.paused_for.message}}. Have the work fixed, or overrule that with `agency team resume`."
      command: agency team revise --reason TEXT
    paused:
      when: $session.status == 'paused'
      turn: user
      next: "The session is paused: {{session.paused_for.message}}"
      command: agency team resume
    completed:
      when: $session.status == 'completed' and not $result.failing
      turn: user
      next: Read the report.
      command: agency team report
    running:
      when: $runningTasks and not $readyTasks
      turn: team
      next: "In progress: {{runningTasks.id}}. If the agents have stopped, reset their tasks."
      command: agency team resume --reset-running
    ready:
      when: $readyTasks
      turn: orchestrator
      next: Start {{readyTasks.id}}.
      command: agency team run

checklist:
  views:
    pipeline:
      title: Pipeline
      when: $sessionFile.exists
      each: { from: $tasks, sort: $item.layer }
      under: Step {{item.layer}}
      columns: { Task: "{{item.id}}", Role: "{{item.data.owner}}", State: "{{item.status}}", After: "{{item.needs}}" }
      status: { if: $item.data.partial, then: warn, else: { lookup: $taskStatuses, key: $item.status } }
      detail: [$item.data.summary, $item.data.last_error, $item.data.artifact_path, $item.data.description]
      empty: The session lists no pipeline.
      decide:
        title: The session is paused
        when: $session.status == 'paused'
        choices:
          - { title: Go on, run: [team, resume] }
          - { title: Have it revised, run: [team, revise], ask: { question: "What has to change?", flag: --reason } }
