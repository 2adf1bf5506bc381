# yaml-language-server: $schema=../../schemas/pack.json
# Proofs: named commands that `agency prove` runs, and the receipts that it keeps.
include: [change, dangers]

tables:
  # The default timeout of a proof.
  proofSeconds: 900
  # Git-ignored paths that `prove --fails-before` includes in its copy of the project.
  installedDependencies: ["**/node_modules", "**/.venv", "**/venv", "**/vendor", "**/.bundle", "**/.pnp.*", "**/_version.py"]

  # The first matching row is the project's test command. One of `files` has to match `holding`, and one of `beside` to exist.
  testCommands:
    - { run: pnpm test, files: [package.json], holding: &testScript '"test"\s*:\s*"(?!echo [^&;]*no test|")', beside: [pnpm-lock.yaml] }
    - { run: yarn test, files: [package.json], holding: *testScript, beside: [yarn.lock] }
    - { run: npm test, files: [package.json], holding: *testScript }
    - { run: uv run pytest, files: &pytestFiles [pytest.ini, pyproject.toml, setup.cfg, tox.ini, "{.,test,tests,tests/*}/{test_*,*_test,conftest}.py"], holding: &pytestSign '^\[(tool[.:])?pytest|^\s*(async )?def test|^import pytest', beside: [uv.lock] }
    - { run: poetry run pytest, files: *pytestFiles, holding: *pytestSign, beside: [poetry.lock] }
    - { run: pytest, files: *pytestFiles, holding: *pytestSign }
    - { run: go test ./..., files: [go.mod], holding: '^module ' }
    - { run: cargo test, files: [Cargo.toml], holding: '^\[(package|workspace)' }
    - { run: make test, files: [Makefile, makefile, GNUmakefile], holding: '^test\s*:(?!=)' }

published:
  proofResults: Each proof, with its `receipt` and its `state`, which is passed, failed, stale or not run.

facts:
  witnessFolder: witness
  # Rows whose `value` holds proofs. A protocol adds those of its own files.
  proofSources: [$projectProofs]
  projectProofs: { setting: proofs }
  projectProofRows: { proofs: [$projectProofs] }
  declaredProofs:
    proofs: $proofSources
    with:
      seconds: { first: [$item.timeout, $proofSeconds] }
      owner: { if: $item.file and $item.file == $projectProofs.file, then: project-proof, else: proof }
      receiptFile: { replace: "{{witnessFolder}}/{{item.owner}}-{{item.name}}.json", pattern: ":", by: _ }
  testCommand:
    from: $testCommands
    as: way
    with:
      sign: { search: { files: $way.files, in: project }, pattern: $way.holding }
      fits: { if: $way.beside, then: { files: $way.beside, in: project }, else: true }
    where: $way.sign and $way.fits
    pick: { record: { value: $way.run, reason: "it is the test command that {{way.sign.file}} shows" } }
    take: first
  # For a protocol whose work has no file that declares proofs: those of the config, or else the project's test command.
  projectTests:
    first:
      - { if: $projectProofRows, then: [$projectProofs] }
      - { if: $testCommand, then: { record: { file: null, line: null, value: { record: { tests: $testCommand.value } } } } }
  unapprovedDangers: $dangerousOperations
  changedTests: { from: $change, where: $item.file matches $fileKinds.tests }
  # The names of proofs whose failure the user has accepted.
  excusedProofs: []

  # A command that has just run the proofs uses only those results.
  hasJustProven: { test: $options.proven != null }
  receipts: { if: $hasJustProven, then: $options.proven, else: { from: $declaredProofs, pick: { json: $item.receiptFile, as: kept, pick: $kept.data } } }
  # Files that the proofs create are not part of the change.
  proofLeftovers: [$receipts.created, $declaredProofs.report]
  byProducts: $proofLeftovers
  outsideFingerprint: $notTheChange
  currentFingerprint: { fingerprint: $outsideFingerprint, without: $proofLeftovers }

  proofResults:
    from: { from: $declaredProofs, where: not $item.problem }
    as: proof
    with:
      receipt: { from: $receipts, where: $item.name == $proof.name and $item.command === $proof.command and $item.report === $proof.report, take: last }
      state:
        first:
          - { if: not $proof.receipt, then: not run }
          - { if: $proof.receipt.status != 'pass' and ($hasJustProven or $proof.receipt.fingerprint == $currentFingerprint), then: failed }
          - { if: $proof.receipt.fingerprint == $currentFingerprint, then: passed }
          - stale
      shown: { if: "$proof.state in ['passed', 'failed']", then: "{{proof.name}}: {{proof.receipt.summary}}", else: "{{proof.name}}: {{proof.state}}" }
      culprits: { if: $proof.receipt.failing, then: "({{proof.receipt.failing}})" }

gates:
  proofs-declared:
    when: $declaredProofs
    otherwise: no proof is declared

checks:
  proofs:
    about: Every proof must pass on the current files.
    why: '"All tests pass" is only a claim until agency has seen them pass on these files.'
    wholeProject: true
    excusedBy: nothing
    needs: [proofs-declared]
    pass: "{{proofResults.shown}}"
    rules:
      unsound:
        each: $declaredProofs
        forbid: $item.problem
        message: 'the proof "{{item.name}}" cannot be run: {{item.problem}}'
        fix: "Write it as `NAME: COMMAND`, or as `NAME: { run: COMMAND, timeout: SECONDS, report: FILE }`."
      failed:
        each: $proofResults
        forbid: $item.state == 'failed'
        warnWhen: $item.name in $excusedProofs
        message: 'the proof "{{item.name}}" fails: {{item.receipt.summary}} {{item.culprits}}'
        fix: Fix the failure. `agency prove {{item.name}}` runs `{{item.command}}` again and shows its output.
        remedy: [prove, "{{item.name}}"]
      not-run:
        each: $proofResults
        forbid: $item.state == 'not run'
        severity: warn
        message: 'the proof "{{item.name}}" has not been run: {{item.command}}'
        fix: Run `agency prove`.
        remedy: [prove]
      stale:
        each: $proofResults
        forbid: $item.state == 'stale'
        # Otherwise someone else changed a file while this very command ran.
        warnWhen: not $hasJustProven or $receipts.edited
        message: files have changed since the proof "{{item.name}}" ran
        fix: Run `agency prove`.
        remedy: [prove]
      edits-files:
        each: $proofResults
        forbid: $item.receipt.edited
        severity: warn
        message: the proof "{{item.name}}" edited {{item.receipt.edited}} while it ran
        fix: Let a proof only read the project's files, or have git ignore what it writes.

guards:
  receipt-written:
    on: write
    decision: deny
    forbid: $witnessFolder leadsTo $options.write.path or $options.write.inProject matches '^\.git/(worktrees/[^/]+/)?agency/witness'
    message: "{{options.write.inProject}} records what agency has seen, and only agency writes it"
    fix: Run `agency prove` for a receipt, or record the run again.
