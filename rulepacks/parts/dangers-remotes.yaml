# yaml-language-server: $schema=../../schemas/pack.json
# Branches, releases and repositories on a server.
tables:
  furtherDangers:
    git-remote-delete:
      kind: history-rewrite
      severity: high
      msg: The branch or tag is deleted for everyone.
      safer: Check that it is merged, and let the git host delete merged branches.
      commands:
        - { program: git, args: push, flags: [--delete, -d, --mirror, --prune], unless: &dry [--dry-run, -n] }
        - { program: git, args: push, matching: ' :\S', unless: *dry }

    git-history-purge:
      kind: history-rewrite
      severity: high
      msg: The old commits are lost, so a mistake cannot be undone.
      safer: Work on a fresh clone, and keep the old one.
      commands:
        - { program: git, args: reflog expire, matching: '--expire(-unreachable)? (now|all)', unless: *dry }
        - { program: git, args: [filter-branch, filter-repo], unless: [--dry-run, --analyze] }

    repository-delete:
      kind: data-deletion
      severity: critical
      msg: The repository, release or package is deleted for everyone.
      safer: Archive the repository, or mark the release as withdrawn.
      commands:
        - { program: [gh, glab], args: [repo delete, release delete] }
        - { program: gh, args: api, matching: '^(?=.*(-X ?|--method )DELETE\b).* /?repos/[^/\s]+/[^/\s]+(/releases/\d+|/git/refs/\S+)?( |$)' }
        - { program: npm, args: unpublish, unless: [--dry-run] }
