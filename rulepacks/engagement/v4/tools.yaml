tables:
  probeSeconds: 10
  tools:
    docker: { run: [docker, info], fix: Start Docker. }
    playwright: { run: [playwright, --version], fix: Install Playwright. }
    postgres: { run: [pg_isready], fix: Start the database. }
    redis: { run: [redis-cli, ping], fix: Start Redis. }
    node: { run: [node, --version], fix: Install Node.js. }
    python: { run: [python3, --version], fix: Install Python. }
    bun: { run: [bun, --version], fix: Install Bun. }
    git: { run: [git, --version], fix: Install git. }
    gh: { run: [gh, --version], fix: Install the GitHub CLI. }
    yandex-tokens: { secrets: [YANDEX_OAUTH_TOKEN, YANDEX_DIRECT_TOKEN, YANDEX_METRIKA_TOKEN, YANDEX_WEBMASTER_TOKEN], fix: Set one of the tokens. }
    openai-key: { secrets: [OPENAI_API_KEY], fix: Set OPENAI_API_KEY. }
    anthropic-key: { secrets: [ANTHROPIC_API_KEY], fix: Set ANTHROPIC_API_KEY. }

facts:
  toolRows: { rowsOf: $tools, with: { seconds: $probeSeconds } }
  requiredTools: { words: $frontmatter.values.tools_required, where: { fact: item, operator: notEqual, value: none }, unique: $item }
  probedTools: { probe: { from: $toolRows, where: { fact: item.key, operator: in, value: $requiredTools } } }
  preflightOverride:
    comments: $criteriaFile
    where:
      - { fact: item.text, operator: matches, value: '^preflight\s*:' }
      - { fact: item.text, operator: matches, value: 'status\s*=\s*pass\b' }
      - { fact: item.text, operator: matches, value: 'overrid' }

checks:
  preflight:
    about: Every tool that validation needs is reachable.
    group: intake
    needs: [frontmatter-read]
    at: { first: [{ from: $frontmatter.entries, having: { key: tools_required } }, $frontmatter] }
    pass: "{{requiredTools.count|tool}} reachable"
    rules:
      unknown:
        each: $requiredTools
        require: { fact: item, operator: in, value: $toolRows.key }
        warnWhen: $preflightOverride
        message: there is no probe for the tool "{{item}}"
        fix: Choose from {{toolRows.key}}, or add it to the pack's tools table.
      unreachable:
        each: $probedTools
        require: $item.reachable
        warnWhen: $preflightOverride
        message: "{{item.key}} is not reachable"
        fix: "{{item.fix}}"
