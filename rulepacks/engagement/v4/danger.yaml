tables:
  dangers:
    sql-drop-table: { severity: critical, backup: true, pattern: '^[^-#\n]*\bdrop\s+table\b.*' }
    sql-drop-column: { severity: critical, backup: true, pattern: '^[^-#\n]*\bdrop\s+column\b.*' }
    sql-drop-database: { severity: critical, backup: true, pattern: '^[^-#\n]*\bdrop\s+(database|schema)\b.*' }
    git-force-push: { severity: critical, pattern: '^[^#\n]*\bgit push\b.* (--force|-f\b|\+).*' }

facts:
  dangerFindings:
    rowsOf: $dangers
    as: danger
    pick:
      from: $productCode
      pick: { search: $item, pattern: $danger.pattern, as: hit, with: { id: $danger.key, backup: $danger.backup, snippet: $hit.text } }

  dangerOks:
    from: $scopeBlocks
    as: block
    where: { fact: block.title, operator: matches, value: $scopeRecords.danger }
    pick:
      matches: $block
      pattern: '^(?<id>[a-z][\w-]*)\s*:\s*(?<snippet>.+?)(?:\s+[—–-]+\s+user OK\b.*)?$'
      with:
        backup: { labelled: $block, label: 'backup verified(?: before apply)?', as: note, where: { fact: note.value, operator: matches, value: '^\W*(yes|да)' } }

checks:
  danger-scan:
    about: Every dangerous operation in the change has the user's OK.
    group: safety
    needs: [change-known]
    note: "{{changeNote}}"
    rules:
      no-ok:
        each: { from: $dangerFindings, as: finding, with: { oks: { from: $dangerOks, having: { id: $finding.id, snippet: $finding.snippet } } } }
        require: [$item.oks, { any: [{ not: $item.backup }, $item.oks.backup] }]
        message: "{{item.id}}: {{item.snippet}}"
        fix: Ask the user.
      empty-change:
        forbid: $changeIsOddlyEmpty
        severity: warn
        at: $handoff
        message: git shows no change since {{gitChange.trunk}}, though this is a dev handoff
        fix: Set `base:` in criteria.md to the commit where the work began.
