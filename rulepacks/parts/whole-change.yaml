# yaml-language-server: $schema=../../schemas/pack.json
# The checks for a change that has no protocol files: its proofs, tests, dangerous operations, leftovers and credentials.
include: [change, dangers, proofs, weakened-tests]

tables:
  # Proofs do not depend on these files, so ticking a task does not make a receipt stale.
  paperwork: ["engagement/**", "engagement-*/**", "openspec/**", "specs/[0-9]*/**", agency.baseline.yaml]
  leftoverSigns:
    conflict: '^<{7} \S.*(?=[^]*^>{7} )'
    breakpoint: '^\s*(debugger;?|breakpoint\(\)|(import i?pdb; *)?i?pdb\.set_trace\(\)|binding\.(pry|irb)|byebug|dd\(\$.*\);)\s*$'
    stub: '(?<!\S)(//|#|/\*|--) *(TODO|FIXME|XXX)\b.*|\b(todo|unimplemented)!\(|\b(throw|panic|raise)\b.*\b(not (yet )?implemented|todo)\b|(//|#) *\.\.\. *(the )?(rest of|existing|remaining) .*'
    files: '\.(orig|rej|bak|swp)$|~$|(^|/)(nohup\.out|npm-debug\.log|\.DS_Store)$'
  credentialSigns:
    a private key: '-----BEGIN [A-Z ]*PRIVATE KEY-----(\s|\\n)+[A-Za-z\d+/]{40}'
    an AWS access key: '\b(AKIA|ASIA)[A-Z2-7]{16}\b'
    a GitHub token: '\b(gh[pousr]_[A-Za-z\d]{36}|github_pat_\w{60})'
    a GitLab token: '\bglpat-[\w-]{20}'
    an npm token: '\bnpm_[A-Za-z\d]{36}\b'
    a Slack token: '\bxox[abprs]-\d{8,}-[\w-]{16}'
    a live Stripe key: '\b[sr]k_live_[A-Za-z\d]{24}'
    a Google API key: '\bAIza[\w-]{35}'
    a model provider's key: '\bsk-(ant-\w+-|proj-)[\w-]{40}'
  # These have no distinctive format, so they only warn.
  likelyCredentials:
    a password in an address: '\b[a-z+]+://[^\s:/@]+:(?=[^@\s]*\d)[^\s@$<{%*/]{12,}@(?!localhost|127\.)[\w-]+\.\w'
    what looks like a secret: '(secret|password|api_?key|access_key|auth_token)["'']?\s*(=|:|\|\||\?\?)\s*["'']?(?=[a-z+/]*\d[a-z+/]*\d)(?=\d*[a-z])[a-z\d+/]{20,}=*(["'']|\s*$)'
  madeUpCredential: 'example|sample|dummy|fake|test|xxxx|(\w)\1{7}|12345678|abcdefgh'
  environmentFiles: '(^|/)\.env(\.(local|prod\w*|staging))?$'

facts:
  notTheChange: ["engagement/**", "engagement-*/**"]
  outsideFingerprint: $paperwork
  # Someone who asks for proofs and has declared none means the project's tests.
  proofSources: { if: $options.isProving, then: [$projectTests], else: [$projectProofs] }
  receipts: { if: $hasJustProven, then: $options.proven, else: { from: $declaredProofs, pick: { keptInGit: $item.receiptFile } } }

  commits: { if: $gitChange.trunk, then: { commitsSince: $gitChange.trunk }, else: [] }
  disclosures: $commits.trailers
  disclosurePlace: "a commit's trailer, such as `Test-change: NAME, because …`"

  presentFiles: { from: $authoredFiles, where: $item.status != 'deleted' }
  credentials:
    from: [{ rowsOf: $credentialSigns }, { rowsOf: $likelyCredentials, with: { isGuess: true } }]
    as: sign
    pick:
      from: $presentFiles
      pick: { search: $item, pattern: $sign.value, as: found, where: $found.text not matches $madeUpCredential, pick: { record: { file: $found.file, line: $found.line, kind: $sign.key, isGuess: $sign.isGuess } } }

gates:
  # A pack that requires the change adds a `fix` to this gate, so its checks fail instead of being skipped.
  has-change:
    when: $gitChange.trunk
    otherwise: the change cannot be measured without git and a trunk

checks:
  danger-scan:
    about: The change must not add a dangerous operation without an exception.
    why: A dropped table or a force push cannot be undone, so a person has to have seen it.
    wholeProject: true
    excusedBy: exception
    needs: [has-change]
    pass: none in {{change.count|changed file}}
    rules:
      no-ok:
        each: $dangerousOperations
        forbid: $item.id
        message: "{{item.id}} ({{item.severity}}) has no OK: {{item.snippet}}"
        fix: "{{item.msg}} Remove it, or have the user allow it under `exceptions` in agency.config.yaml. Outside an engagement, `agency danger-ok {{item.id}}` writes that."
      further-kind:
        each: $dangerWarnings
        forbid: $item.id
        severity: warn
        message: "{{item.id}} ({{item.severity}}): {{item.snippet}}"
        fix: "{{item.msg}} {{item.safer}}"

  leftovers:
    about: The change must not contain leftovers, such as conflict markers or breakpoints.
    why: A conflict marker breaks the file, and a breakpoint stops the program where nobody is watching.
    wholeProject: true
    needs: [has-change]
    pass: none in {{presentFiles.count|file}}
    rules:
      conflict:
        each: { from: $presentFiles, pick: { search: $item, pattern: $leftoverSigns.conflict } }
        forbid: $item.text
        warnWhen: $item.file matches $fileKinds.tests or $item.file matches '\.(mdx?|rst|txt)$'
        message: "a merge conflict is not resolved: {{item.text}}"
        fix: Resolve the conflict, and remove the markers.
      breakpoint:
        each: { from: $presentFiles, where: $item.file matches $fileKinds.code, pick: { search: $item, pattern: $leftoverSigns.breakpoint } }
        forbid: $item.text
        warnWhen: $item.file matches $fileKinds.tests
        message: "a breakpoint is left in: {{item.text}}"
        fix: Remove it.
      stub:
        each: { from: $productCode, pick: { search: $item, pattern: $leftoverSigns.stub } }
        forbid: $item.text
        severity: warn
        message: "the change adds a TODO or a stub: {{item.text}}"
        fix: Finish it, or move it to the issue tracker.
      stray-file:
        each: { from: $presentFiles, having: { status: added } }
        forbid: $item.file matches $leftoverSigns.files
        severity: warn
        message: "{{item.file}} looks like a backup or a tool's leftover"
        fix: Delete it, or have git ignore it.

  credentials:
    about: The change must not add credentials.
    why: Whatever is pushed once stays in the history, and has to be revoked.
    wholeProject: true
    excusedBy: exception
    needs: [has-change]
    pass: none in {{presentFiles.count|file}}
    rules:
      in-text:
        each: { from: $credentials, where: not $item.isGuess or $item.file not matches $fileKinds.tests }
        forbid: $item.kind
        warnWhen: $item.isGuess or $item.file matches $fileKinds.tests
        message: this line contains {{item.kind}}
        fix: Remove it, and read it from the environment. Revoke it if it was ever pushed.
      environment-file:
        each: { from: $presentFiles, where: $item.file matches $environmentFiles, pick: { search: $item, pattern: '^\s*(export )?\w*(secret|token|password|api_?key)\w*(?==["'']?[^\s"''$<{]{8})' } }
        forbid: $item.text
        severity: warn
        message: "{{item.file}} sets {{item.text}}, and git does not ignore it"
        fix: Add the file to .gitignore, and commit an example without the values.
