# yaml-language-server: $schema=../../schemas/pack.json
# How the danger scan tells code that would run from text that only mentions a command.
tables:
  dangerReading:
    exempt:
      tests: '(^|/)(tests?|__tests__|spec|e2e|cypress|fixtures?|__fixtures__|__mocks__|testdata|test-data)/'
      testFiles: '[._-](test|spec)\.\w+$|(^|/)(test_[^/]+|conftest)\.py$'

    temporaryFolders: [/tmp, /var/tmp, /private/tmp, /var/folders, /private/var/folders, /dev/shm]

    state:
      caches: |
        (?x)
        (^|/)(node_modules|bower_components|__pycache__|\.?venv|[\w.-]+\.egg-info|htmlcov|DerivedData|Pods|test-results|playwright-report|storybook-static|vendor/bundle
        |\.(cache|\w+[_-]cache|next|nuxt|output|svelte-kit|astro|angular|turbo|vite|expo|docusaurus|gradle|tox|nox|eggs|hypothesis|nyc_output|terraform|dart_tool|pnpm-store|yarn/cache))/
        |\.(pyc|pyo|o|class|log|tmp|swp|tsbuildinfo|pid)$|(^|/)(\.DS_Store|Thumbs\.db|\.eslintcache|\.coverage|next-env\.d\.ts)$
      output: |
        (?x)
        (^|/)(dist|build|_build|out|target|coverage|obj|_site|\.?tmp|\.?temp|cache|logs?|vendor|generated|(dist|build|cmake-build)-[\w-]+|bin)/
        |\.(map|orig|rej|so|a|exe|tgz|whl)$|(^|/)(package-lock\.json|yarn\.lock|pnpm-lock\.yaml|coverage\.\w+)$
      sources: '(^|/)(src|lib|app|pages|components|internal|bin)/'
      precious: '(^|/)\.env(?!\.(example|sample|template))(\.[\w.]+)?$|\.(db|sqlite3?|duckdb|pem|key|tfstate)$'
      homeCaches: '^(\.cache|\.npm|\.yarn/cache|\.pnpm-store|\.gradle/caches|\.m2/repository|\.cargo/registry|go/pkg/mod|Library/Caches|Library/Developer/Xcode/DerivedData|AppData/Local/Temp)/'
      quiet: |
        (?x)
        ^(echo|printf|ls|cat|pwd|test|\[|true|false|grep|rg|head|tail|wc|du|df|stat|which|sleep|date|set|export|rm|rmdir|mkdir|mktemp|sort|kill|pkill)(\s|$)
        |^find\s(?!.*-(exec|ok))|^git\s(-C\s\S+\s|--no-pager\s)?(status|diff|log|show|fetch|branch|rev-parse|ls-files|remote|clean|restore(?!.*\s-)|checkout\s--|stash\s(list|show)|worktree\slist)(\s|$)

    wrappers:
      sudo: { valued: [-u, -g, -h, -p, -C, -D, --user] }
      doas: { valued: [-u] }
      env: { valued: [-u, -C] }
      cross-env: {}
      dotenv: { valued: [-e, -f] }
      command: {}
      exec: {}
      nohup: {}
      time: {}
      nice: { valued: [-n] }
      timeout: { valued: [-s, -k], operands: 1 }
      xargs: { valued: [-I, -n, -P, -L, -d, -a] }
      npx: { valued: [-p, --package] }
      bunx: {}
      uvx: {}
      npm exec: { valued: [-p, --package] }
      pnpm: { valued: [--filter, -F, -C] }
      pnpm exec: {}
      pnpm dlx: {}
      yarn: {}
      yarn dlx: {}
      yarn workspace: { operands: 1 }
      bundle exec: {}
      poetry run: {}
      pipenv run: {}
      pipx run: {}
      uv run: {}
      python -m: {}
      python3 -m: {}
      php: {}
      docker exec: &container { valued: [-u, -e, -w, --user, --env, --workdir], operands: 1, elsewhere: true }
      docker run: { valued: [-u, -e, -w, -v, -p, --user, --env, --env-file, --workdir, --volume, --name, --network, --platform], operands: 1, elsewhere: true }
      docker-compose run: *container
      docker compose exec: *container
      docker compose run: *container
      docker-compose exec: *container
      kubectl exec: { valued: [-n, -c, --namespace, --container], operands: 1, elsewhere: true }
      heroku run: { valued: [-a, --app], elsewhere: true }
      ssh: { valued: [-i, -p, -o, -l, -F, -J], operands: 1, joins: true, elsewhere: true }
      aws-vault exec: { operands: 1 }
      doppler run: { valued: [-p, -c, --project, --config] }
      op run: {}
      sail: {}
      shx: {}
      trap: { joins: true }
      eval: { joins: true }

    interpreters:
      sh: &shell { language: shell, flags: [-c] }
      bash: *shell
      zsh: *shell
      dash: *shell
      su: *shell
      psql: { language: sql, flags: [-c, --command], fileFlags: [-f, --file] }
      mysql: &mysql { language: sql, flags: [-e, --execute] }
      mariadb: *mysql
      sqlite3: &embedded { language: sql, operands: true, inMemory: '^(file:)?:memory:' }
      duckdb: *embedded
      sqlcmd: { language: sql, flags: [-Q, -q], fileFlags: [-i] }
      clickhouse-client: { language: sql, flags: [-q, --query] }
      wrangler: { language: sql, flags: [--command], fileFlags: [--file] }
      prisma: { language: sql, fileFlags: [--file] }
      mongosh: &mongo { language: javascript, flags: [--eval] }
      mongo: *mongo
      rails: { language: ruby, flags: [runner] }
      node: { language: javascript, flags: [-e, --eval] }
      python: &python { language: python, flags: [-c] }
      python3: *python
      ruby: { language: ruby, flags: [-e] }

    scriptKeys: 'run|(?:before_|after_|inline_?)?script|commands?|cmds?|args|entrypoint|(?:ansible\.builtin\.)?(?:shell|command)|publish|bash|sh|sql|exec|inline|(?:release|build|start)_?command'

    code:
      runsSql: '(^|[.>:$])(query\w*|exec\w*|raw\w*|run|sql|unsafe|statement|unprepared|prepare|addSql|RunSQL|none|MustExec|\w+_(sql|query))$|^DB::'
      runsShell: '(^|[.>:])(exec(File)?(Sync|Async)?|execa\w*|spawn(Sync)?|system|popen3?|passthru|shell_exec|sh|bat|\$)$|^(subprocess|shell|Open3)\.|^exec\.Command|^(check_(call|output)|run)$'
      runsList: 'run|exec|call|cmd|command|shell|spawn|invoke|launch'
      shellSigns: '\(\s*\[\s*["''](git|rm|npm|gh|kubectl|helm|terraform|aws|gcloud|docker)["'']|\b(exec\w*|spawn\w*|system|[Pp]open3?|passthru|shell_exec|subprocess|Open3|check_(call|output))\b|\b(sh|bat|run) ?[("'']|\$`|%x|`(git|rm|npm) '
      holdsSql: '(sql|query|queries|stmt|statements?|ddl)$'
      messages: '(^|[.>:_])(log|debug|info|warn|warning|error|fatal|trace|print|puts|echo|write|alert|confirm|prompt|t|_|gettext|expect|it|test|describe|assert\w*|includes|startsWith|endsWith|indexOf|contains|matches|match|replace|RegExp|compile|Print\w*|Errorf|raise|abort|placeholder|className|class|example)$|(error|exception|message|msg|title|label|description|help|hint|warning)s?$'

    migrations:
      paths: '(^|/)(migrations?|migrate|alembic|versions)/'
      signs: '\bexports\.up\b|\bMigrationInterface\b|\bActiveRecord::Migration\b|\bextends \w*Migration\b|\bdown_revision\b|\bdef downgrade\(|\bgoose\.Add|\bgormigrate\b|\bmigrations\.Migration\b'
      rollbackPaths: '(^|[/._-])(down|rollback|undo|revert)\.sql$|(^|/)U\d[\d._]*__[^/]*\.sql$|(^|/)(down|rollbacks?|revert)/[^/]*\.sql$'
      forward: '[Uu]p(?:grade)?(?:[A-Z_\d]\w*)?|safeUp'
      rollback: '[Dd]own(?:grade|[A-Z\d]\w*)?|safeDown'
      alsoRollback: '(?:[Rr]ollback|[Rr]evert|reverse|backwards?|undo|downgrade(?=_))(?:[A-Z_\d]\w*)?|\w+Down|DOWN\w*'
      rollbackArguments: { RunSQL: 2, AddMigration: 2, AddMigrationContext: 2, MustRegister: 2, MustRegisterTx: 2 }
      forwardMark: '\+(?:goose|migrate) up\b|migrate:up\b|!ups\b|up(?: migration)?[ \t-]*$'
      rollbackMark: '\+(?:goose|migrate) down\b|migrate:down\b|!downs\b|down(?: migration)?[ \t-]*$|//@undo'
