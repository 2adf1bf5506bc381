# yaml-language-server: $schema=../../schemas/pack.json
# Finds where a change weakens the tests that exist at the base.
include: [proofs, test-signs]

published:
  weakenings: Each test that the change skips, focuses, comments out, deletes or strips of assertions, and each test setting that it weakens.

facts:
  # The texts in which the author can disclose a weakened test, and the name of that place.
  disclosures: []
  disclosurePlace: the account of the work
  testsAreProofs: $declaredProofs

  weakenings:
    weakenedTests: { from: $change, where: $item.file not matches $fileKinds.generated }
    signs: $testSigns
    product: $productCode.file
    as: found
    with:
      fileName: { replace: $found.file, pattern: '.*/' }
      what: { if: $found.kind == 'blunted', then: "{{found.file}} {{found.name}}, which weakens the tests", else: '"{{found.name}}" in {{found.file}} is {{found.kind}}' }
      isDisclosed: { test: $disclosures mentions $found.fileName or $disclosures mentions $found.name }

gates:
  base-known:
    when: $gitChange.trunk
    otherwise: the tests cannot be compared with a base without git and a trunk
    fix: Commit the project, or name the base with --base.

checks:
  weakened-tests:
    about: The change must not weaken an existing test without saying so.
    why: The quickest way to a green run is to skip or delete the test that fails.
    wholeProject: true
    excusedBy: exception
    needs: [base-known]
    pass: no test of the base is weakened
    rules:
      undisclosed:
        each: $weakenings
        require: $item.isDisclosed
        warnWhen: not $testsAreProofs
        message: "{{item.what}}"
        fix: Restore it. If it is intentional, name the test or its file in {{disclosurePlace}}, and say why.
      disclosed:
        each: $weakenings
        forbid: $item.isDisclosed
        severity: warn
        message: "{{item.what}}, which is disclosed in {{disclosurePlace}}"
        fix: Whoever accepts the work has to agree with the reason.
