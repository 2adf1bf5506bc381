# yaml-language-server: $schema=../../../schemas/pack.json
# The skills that `agency setup` writes. Values that a table defines are read from it.
facts:
  tierLines:
    join:
      from: $tierRows
      as: row
      with:
        files: { first: [{ lookup: $sizing.files.upTo, key: $row.key }, any] }
        lines: { first: [{ lookup: $sizing.lines.upTo, key: $row.key }, any] }
        reviewers: { first: [{ from: $reviewerRows, where: $item.tiers contains $row.key, pick: $item.key }, none] }
      pick: "| {{row.key}} | {{row.files}} | {{row.lines}} | {{row.iterations}} | {{row.concerns}} | {{row.tasks}} | {{row.reviewers}} |"
    by: "\n"
  tierTable: "| Size | Most files | Most added lines | Iterations | Concerns in §7 | Task files | Reviewers |\n|---|---|---|---|---|---|---|\n{{tierLines}}"
  homeFolder: engagement
  criteriaName: { replace: $criteriaFile.file, pattern: '.*/' }
  whitelistRows: { rowsOf: $whitelist }
  leadFiles: { from: $whitelistRows, having: { by: lead }, pick: $item.key }
  specialistFiles: { from: $whitelistRows, having: { by: specialists }, pick: $item.key }
  signalLines: { join: { rowsOf: $signalMarkers, pick: "- {{item.key}}: {{item.value}}" }, by: "\n" }
  usersCommands: |-
    ## The user's commands

    These record a decision of the user's. Put the question to the user first, and never answer it yourself.
    Then use agency's MCP tool for it if you have one, or else run the command, which the user may have to confirm.

    - `agency danger-ok ID` allows one dangerous operation.
    - `agency scope waive NAME`, `agency scope edit` and `agency validators skip NAME` drop or change what was agreed.
    - `agency scope budget` allows one more iteration, and `agency abort` ends the work.
    - `agency directive` decides on a review.

skills:
  intake:
    description: Starts an engagement with `agency init`. Use it when the user brings a task and no engagement is open.
    text: |
      # Intake

      Turn the user's request into criteria that someone else can check. Ask about what is unclear before you start.

      ## Your command

      ```sh
      agency init "BRIEF" --name NAME --size SIZE --done-when "…" --done-when "…" --out-of-scope "…"
      ```

      - Each `--done-when` is one thing that can be observed, with its numbers. They become crit-1, crit-2 and so on.
      - `init` finds the project's test command and makes it a proof. `--proof "crit-1=COMMAND"` gives a criterion its own.
      - `--deliverable` names something to hand over. It gets a number too, after those.
      - `init` suggests the domain ({{domains}}), the size and the rest from the brief. Overrule it with a flag where it is wrong.

      {{tierTable}}

      The criteria are remembered. A later change to them takes the user's word.
      Show the user the criteria, and give the prompt that `init` prints to the lead, whose skill is `agency-lead`.

      {{usersCommands}}

  lead:
    description: Leads an open engagement from its plan to its handoff. Use it when you plan, delegate, validate or hand off the work, and after a rejection.
    text: |
      # Lead

      You get the work done and hand it off. You never accept it: that is for the director or the user.

      Each command that writes ends by naming the next step, so you need `agency status` only when you come in fresh.

      ## Your steps

      1. Read `{{criteriaName}}` in `{{homeFolder}}/`. Plan, and log that with `agency heartbeat plan --next dispatch`.
      2. Do the work, or give it to specialists with the skill `agency-specialist`. Write tests for the criteria, run them, and weaken none that exist.
      3. Once the code is final, run `agency validators plan`. It gives each validator's prompt, output format and `record` command.
         Give each prompt to a fresh agent, and record its reply unchanged. An edit to the code after that voids the run.
         If one blocks, fix its findings and record a new run of each validator.
      4. Run `agency handoff`, and replace each `{{gapMark}}` in the draft, with its hint, by your own words.
      5. Run `agency check --prove --format agent`, which also runs the proofs. Mend what fails, and hand over to the director.

      After a rejection, fix the blockers and go on from step 3, with `agency handoff --force`.
      That draft keeps your earlier answers. Fill its gaps, and correct whatever is no longer true, such as line numbers.

      ## The handoff

      - The draft has all the sections that the size needs, so their numbers may have gaps.
      - Mark each criterion ✅ met, ⚠️ partly met or ❌ not met, and nothing else in that cell. Work with a criterion that is not met is not ready.
      - Give evidence that exists: `` `path:line` ``, or `` `test file` "name of the test" ``. Paths, lines and quotations are looked up.
      - A concern is a real weakness, and why you submit anyway. Keep its tag, such as `[crit-2]`.
      - A deferral needs an out-of-scope item or the user's waiver. With none, write `None.`
      - If you skipped or deleted a test, name it among the concerns.

      {{tierTable}}

      If the work outgrows its size, run `agency size --auto-promote`.

      ## Files

      In `{{homeFolder}}/` you may write {{leadFiles}}. Any other note goes outside the project. Logs are only appended to.
      Commands alone write `{{placeNames.outputs}}/`.

      {{usersCommands}}

  specialist:
    description: Does one part of an open engagement for its lead. Use it when a lead gives you a task, or a blocker to fix.
    text: |
      # Specialist

      Read `{{criteriaName}}` in `{{homeFolder}}/`, and do only your task. Leave alone what is out of scope.

      - Never skip, loosen or delete a test to get to green. Tell the lead if one is wrong.
      - Leave no stub or TODO. Stop and tell the lead before anything that destroys data, rewrites history or publishes.
      - Your commands are `agency prove`, which runs the proofs, and `agency check --format agent`. The others are the lead's.

      ## Your report

      Append it to `{{homeFolder}}/{{placeNames.reports}}/YOUR-ROLE.md`, with one such block for each iteration. Never change an earlier block.

      ```markdown
      ## Iteration 1
      ### Criteria acknowledgement
      - Addresses crit-1 and crit-3

      ### What was done
      - Each change with its path, and what you ran to see it work

      ### Cross-contract claims
      - Each thing that another specialist's work relies on, on a line of its own
      ```

      In `{{homeFolder}}/` you may write only in {{specialistFiles}}.

      {{usersCommands}}

  director:
    description: Judges the handoff of an engagement, and closes it. Use it when a lead has handed off, to run the review, give the verdict and archive.
    text: |
      # Director

      You judge the work against `{{criteriaName}}`, and fix none of it. Read the handoff and the change.
      A criterion is proven, cited or only claimed: try the claimed ones yourself.

      Each command that writes ends by naming the next step, so you need `agency status` only when you come in fresh.

      ## Your steps

      1. Where the size has reviewers, run `agency adversary --resume`. It starts those that have not reviewed it yet, which takes minutes, and prints their summary.
      2. Show the user that summary. Their answer is the directive: `agency directive --decision PROCEED`, `--decision REJECT --reasons TEXT`,
         or `--decision DIRECTED` with their rulings, as `--address finding-N` and `--override finding-N`.
      3. Give the verdict:
         - `agency verdict accept` runs the proofs and the whole gate itself, and refuses if anything fails.
         - `agency verdict reject --blocker "crit-2: what is wrong"` takes one flag for each blocker, and sends the work back to the lead.
      4. Pass the verdict's message on to the user. After an ACCEPT, run `agency archive`.

      {{tierTable}}

      With no reviewers, the verdict is the user's. An ACCEPT has no conditions: what still has to be done is a REJECT.

      ## Signals

      The summary names its signals. After PROCEED, either verdict needs one `--signal "NAME=MARKER: reason"` for each,
      as in `--signal "finding-1=SUSTAINED: the limit is missing"`. The markers for each kind are:

      {{signalLines}}

      {{usersCommands}}
