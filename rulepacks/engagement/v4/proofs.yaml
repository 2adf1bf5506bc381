# yaml-language-server: $schema=../../../schemas/pack.json
# Where an engagement differs from the parts `proofs` and `weakened-tests`.
warningsAtStop: [proofs]

tables:
  # `init` gives work of this domain the project's test command, under this name.
  testProof: { domain: dev, name: tests }
  # The checks whose warnings an ACCEPT repeats.
  warningsAtAccept: [proofs, weakened-tests, cited-evidence, criteria-changes]

references:
  testProof.domain: domains

facts:
  witnessFolder: "{{placeNames.outputs}}/witness"
  proofsKey: $settingKeys.proofs
  proofSources: [$projectProofs, { from: $frontmatter.entries, having: { key: $proofsKey } }]
  unapprovedDangers: { from: $dangerFindings, where: not $item.approved }
  excusedProofs: { from: $backedDeferrals.criteria.position, pick: "crit-{{item}}" }
  suggestedProof:
    if: $options.input.domain == $testProof.domain and $projectProofNames not contains $testProof.name
    then: { from: $testCommand, with: { name: $testProof.name } }
  projectProofNames: $projectProofRows.name

  # A pasted `agency check` report also names the test, but is not a disclosure.
  disclosures: { lines: [$everySection.rehearsal, $everySection.deferrals], unwrap: true, where: $item not within $preChecks, pick: $item.text }
  disclosurePlace: §7 or §11 of the handoff

gates:
  base-known=:
    when: $gitChange.trunk
    otherwise: the tests cannot be compared with a base without git and a trunk

checks:
  proofs:
    group: witness
    at: $frontmatter
    rules:
      no-criterion:
        each: { from: $declaredProofs, with: { position: { match: $item.name, pattern: '^crit-(\d+)$' } } }
        forbid: $item.position > $criteria.count
        severity: warn
        message: the proof {{item.name}} is named after a criterion that does not exist
        fix: Rename the proof, to the id of its criterion or to another name.
  weakened-tests:
    group: witness
