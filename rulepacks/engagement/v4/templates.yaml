# yaml-language-server: $schema=../../../schemas/pack.json
# What commands write. `it` holds the command's values.
tables:
  templates:
    dangerOk: |
      ## Dangerous-op user OK — {{it.time}}
      - {{it.id}}: {{it.snippet}} — user OK on {{it.time}} via {{it.via}}
      - Backup verified before apply: {{it.note}}
    backup: yes — {{it.time}}, {{it.backup}}
    noBackup: N/A — not needed for this operation
