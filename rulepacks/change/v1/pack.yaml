# yaml-language-server: $schema=../../../schemas/pack.json
protocol: change
version: 1
about: Any change in a git repository, with no protocol folder or documents.
include: [whole-change]
optIn: true
excusable: true

folder: { at: [.], markers: [.git] }
sample: plain
headline: The change since {{baseShown}}

checkAtStop: $gitChange.trunk and ($authoredFiles or $proofResults.state contains 'failed') and $options.input.agent not matches '^(explore|plan)$|review'
warningsAtStop: [proofs]

facts:
  baseShown: { first: [$gitChange.trunk, its base] }
  proofSources: [$projectTests]

gates:
  has-change:
    otherwise: the change cannot be measured without git and a trunk
    fix: Commit the project, or name the base with --base.

status:
  fields:
    Change: "{{authoredFiles.count|file}} since {{baseShown}}"
  lists:
    Proofs: $proofResults.shown
  phases:
    failing:
      when: $result.failing
      turn: author
      next: Fix {{result.failing}}.
      command: agency check
    unproven:
      when: $proofResults.state overlaps ['stale', 'not run']
      turn: author
      next: Run the proofs.
      command: agency prove
    ready:
      turn: reviewer
      next: No check fails.
