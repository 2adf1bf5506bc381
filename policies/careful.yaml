# yaml-language-server: $schema=../schemas/policy.json
# The policy to copy. It shows each thing that a policy can add, and tests/careful.yaml tests it.
about: No leftovers from debugging, no credentials in the change, and more care with releases.
for: [engagement]

tables:
  # New rows, and more items in a list, of the pack's own tables.
  dangers:
    helm-uninstall:
      kind: infrastructure-teardown
      severity: critical
      msg: The release and its resources are deleted.
      commands: [{ program: helm, args: [uninstall, delete], unless: [--dry-run] }]
    git-force-push:
      commands+: [{ program: git, args: push, flags: [--mirror], unless: [--dry-run, -n] }]

  furtherDangersFail: true

  # Tables of its own.
  leftovers:
    focusedTest: '^\s*(?:(?:describe|it|test)\.only|fdescribe|fit)\('
    breakpoint: '^\s*(?:debugger;?|breakpoint\(\)|(?:import i?pdb; *)?i?pdb\.set_trace\(\)|binding\.(?:pry|irb))\s*$'
    conflict: '^(?:<{7}|>{7}) \S'
  credentials:
    a private key: '-----BEGIN (?:RSA |EC |OPENSSH )?PRIVATE KEY-----\s+[\w+/]{40}'
    an AWS access key: '\bAKIA(?!\w*EXAMPLE)[A-Z\d]{16}\b'
    a GitHub token: '\bgh[pousr]_(?!x{8})[A-Z\d]{36}\b'

facts:
  authoredCode: { from: $authoredFiles, where: $item.file matches $fileKinds.code }
  leftoverLines:
    from: $authoredCode
    as: changed
    pick: { rowsOf: $leftovers, pick: { search: $changed, pattern: $item.value } }
  credentialLines:
    rowsOf: $credentials
    as: sign
    pick:
      from: $productFiles
      as: changed
      pick: { search: $changed, pattern: $sign.value, with: { kind: $sign.key } }

checks:
  no-leftovers:
    about: The change must not contain a breakpoint, focused test or conflict marker.
    why: A focused test silently skips the others, a breakpoint halts the program, and a conflict marker breaks the file.
    group: safety
    needs: [change-known]
    rules:
      left-over:
        each: $leftoverLines
        forbid: $item
        message: "the change adds {{item.text}}"
        fix: Remove it.

  no-credentials:
    about: The change must not contain credentials.
    why: A credential stays in the git history after it is deleted, where anyone with a clone can read it.
    group: safety
    needs: [change-known]
    rules:
      committed:
        each: $credentialLines
        forbid: $item
        # The message leaves out the text, which is the secret.
        message: the change adds what looks like {{item.kind}}
        fix: Revoke it, and read it from the environment.

severity:
  validator-outputs/no-methodology: fail

# To switch a check or a rule off, say why:
# switchOff:
#   - checks: [slot-language]
#     reason: Our product has booking slots.
