# yaml-language-server: $schema=../../../schemas/pack.json
# An approval is bound to its files' SHA-256, and lapses when one of them changes.
facts:
  designApproval: { json: receipts/approval-design.json }
  implementationApproval: { json: receipts/approval-implementation.json }
  write: $options.write

gates:
  past-design-approval:
    when: $reached contains 'IMPLEMENTING'
    otherwise: not due until IMPLEMENTING
  completing:
    when: $reached contains 'COMPLETING'
    otherwise: not due until COMPLETING

checks:
  design-approved:
    about: The current design must be approved.
    why: If the design can change after its approval, the teams build something that nobody agreed to.
    group: approvals
    needs: [past-design-approval]
    at: $designApproval
    pass: approved by {{designApproval.data.approver}}
    rules:
      absent:
        require: $designApproval.data
        locked: true
        message: the design has no approval
        fix: Show it to the user, and record a yes with `agency guardrail approve design`.
      lapsed:
        when: $designApproval.data and $designHash
        require: $designApproval.data.artifact_sha256 in $designDigests
        locked: true
        message: "hash mismatch: the design has changed since it was approved"
        fix: Restore it, or run `agency guardrail design` and have the user approve it again.

  implementation-approved:
    about: The current code must be approved.
    why: An edit made after the approval would ship without anyone having seen it.
    group: approvals
    needs: [completing]
    at: $implementationApproval
    pass: approved by {{implementationApproval.data.approver}}
    rules:
      absent:
        require: $implementationApproval.data
        locked: true
        message: the implementation has no approval
        fix: Show it to the user, and record a yes with `agency guardrail approve implementation`.
      lapsed:
        # Once the version has ended, its code may change.
        each: { if: $implementationApproval.data and $isOpen, then: $currentDigests }
        require: $item.forms overlaps $implementationApproval.data.artifacts
        locked: true
        message: "hash mismatch: {{item.file}} has changed since it was approved"
        fix: Restore it, or have the user approve the implementation again.

  tasks-approved:
    about: Every task must be approved.
    why: Otherwise a version can be completed with tasks that were never finished or reviewed.
    group: approvals
    needs: [completing]
    pass: "{{tasks.count|task}}"
    rules:
      unapproved:
        each: $tasks
        require: $item.status in ['approved', 'completed']
        message: "{{item.id}} is {{item.status}}"
        fix: Have it reviewed, and record a yes with `agency guardrail task {{item.id}} approved`.

guards:
  control-plane:
    on: write
    decision: deny
    forbid: $write.path matchesGlob ['session.yml', 'history.log', 'receipts/**']
    message: "{{write.path}} of {{folder.name}} may be written only by `agency guardrail`"
    fix: Use `advance`, `approve` or `reject`.
