# yaml-language-server: $schema=../schemas/policy.json
about: Only what agency has seen counts, and each criterion of dev work has a proof or a waiver.
for: [engagement]

severity: { proofs: fail, weakened-tests: fail, cited-evidence: fail, criteria-changes: fail, stale-evidence: fail }

facts:
  criteriaToProve:
    from: { if: $domain == $testProof.domain, then: $gradedCriteria, else: [] }
    where: $item.position <= $doneWhen.count and $item.grade != 'deferred' and $item.position not in $waivedCriteria
  judgesToStamp:
    - { from: $neededValidators, where: $item.runs and not $item.recommended, pick: $item.key }
    - { from: [$usableReviews], pick: $item.validator }

gates:
  proofs-declared: { when: $declaredProofs or $criteriaToProve }
  criteria-remembered: { when: $isRemembered or $due }
  stamped: { when: $stamps or $judgesToStamp }

checks:
  proofs:
    rules:
      unproven-criterion:
        each: $criteriaToProve
        require: $item.id in $declaredProofs.name
        message: "{{item.id}} has no proof: {{item.text}}"
        fix: "Add `{{item.id}}: COMMAND` under `proofs` in criteria.md, or have the user waive it with `agency scope waive {{item.id}}`."
  criteria-changes:
    rules:
      not-remembered:
        require: $isRemembered
        message: no copy of the criteria is saved, so an edit would go unnoticed
        fix: Have the user confirm the current criteria with `agency scope edit --reason TEXT`.
  stale-evidence:
    rules:
      unstamped:
        each: $judgesToStamp
        require: $item in $stamps.judge
        message: nothing shows which files {{item}} saw
        fix: Run it again through `agency validators record` or `agency adversary`.
