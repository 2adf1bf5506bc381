# yaml-language-server: $schema=../../../schemas/pack.json
# The tools that `tools_required` may name. A probe changes nothing; a recipe runs only with `preflight --auto-fix`.
tables:
  tools:
    docker:
      probes: [{ program: docker, args: [info] }]
      recipes: [{ program: docker, args: [compose, up, -d], when: &compose [compose.yaml, compose.yml, docker-compose.yaml, docker-compose.yml] }]
      fix: Start Docker.
    playwright:
      probes:
        - { program: node_modules/.bin/playwright, args: [--version], when: [node_modules/.bin/playwright] }
        - { program: playwright, args: [--version] }
      recipes: [{ program: npm, args: [install, --no-save, playwright], when: [package.json] }]
      fix: Run `npm install -D playwright` and `npx playwright install`.
    postgres:
      aliases: [db, postgresql]
      probes: [{ program: pg_isready, address: [DATABASE_URL, POSTGRES_URL] }]
      recipes:
        - { program: docker, args: [compose, up, -d, postgres], when: *compose, holding: '^\s+postgres:\s*$' }
        - { program: docker, args: [compose, up, -d, db], when: *compose, holding: '^\s+db:\s*$' }
      fix: Start the database, and put its address in DATABASE_URL.
    redis:
      # A server that asks for a password counts as reachable.
      probes: [{ program: redis-cli, args: [ping], address: [REDIS_URL], says: '^(?!could not|error)' }]
      recipes: [{ program: docker, args: [compose, up, -d, redis], when: *compose, holding: '^\s+redis:\s*$' }]
      fix: Start Redis.
    node:
      probes: [{ program: node, args: [--version] }]
      fix: Install Node.js.
    python:
      aliases: [python3]
      probes: [{ program: python3, args: [--version] }, { program: python, args: [--version] }]
      fix: Install Python.
    bun:
      probes: [{ program: bun, args: [--version] }]
      fix: Install Bun.
    git:
      probes: [{ program: git, args: [--version] }]
      fix: Install git.
    gh:
      probes: [{ program: gh, args: [--version] }]
      fix: Install the GitHub CLI.
    yandex-tokens:
      secrets: [YANDEX_OAUTH_TOKEN, YANDEX_DIRECT_TOKEN, YANDEX_METRIKA_TOKEN, YANDEX_WEBMASTER_TOKEN]
      fix: Put a Yandex token in the environment or in .env.
    openai-key:
      secrets: [OPENAI_API_KEY]
      fix: Put the key in the environment or in .env.
    anthropic-key:
      secrets: [ANTHROPIC_API_KEY]
      fix: Put the key in the environment or in .env.

facts:
  requiredTools: { words: $settingValues.tools, where: $item != 'none', unique: $item }
  probedTools: { probe: $requiredTools, tools: $tools }
  unprobedTools: { from: $probedTools, where: $item.unprobed, pick: $item.name }
  unprobedNote: { if: $unprobedTools, then: "{{unprobedTools}} not probed, as the project supplies or names the program; `agency preflight` runs it" }
  preflightOverride:
    comments: $criteriaFile
    with: { answer: { answer: $item.text, in: sentence, vocabulary: $overrides } }
    where: $item.text matches '^preflight\s*:' and $item.text matches 'status\s*=\s*pass\b' and $item.answer.good

checks:
  preflight:
    about: Every tool that validation needs must be reachable.
    why: A team that lacks a tool finds out at the end, and then hands off work that it could not validate.
    group: intake
    needs: [frontmatter-read]
    at: { first: [{ from: $frontmatter.entries, having: { key: $settingKeys.tools } }, $frontmatter] }
    pass: "{{requiredTools.count|tool}} reachable"
    note: "{{unprobedNote}}"
    rules:
      unknown:
        each: $probedTools
        forbid: $item.status == 'unknown'
        warnWhen: $preflightOverride
        message: the tool "{{item.name}}" is unknown, so it cannot be checked
        fix: "{{item.fix}}"
      unreachable:
        each: $probedTools
        forbid: $item.status == 'fail'
        warnWhen: $preflightOverride
        message: "{{item.name}} is not reachable: {{item.detail}}"
        fix: "{{item.fix}}"
        remedy: [preflight, --auto-fix]
