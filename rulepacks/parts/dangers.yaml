# yaml-language-server: $schema=../../schemas/pack.json
# What needs the user's OK. docs/dangers.md explains commands, statements and calls.
include:
  [ change, danger-reading, dangers-local, dangers-containers, dangers-kubernetes, dangers-infrastructure, dangers-clouds, dangers-buckets,
    dangers-stores, dangers-schemas, dangers-remotes ]

tables:
  dangers:
    sql-drop-table:
      kind: schema-destruction
      severity: critical
      backup: true
      msg: The table and its data are lost.
      safer: Rename it now, and drop it in a later release.
      statements: [{ shape: 'DROP TABLE \S', unless: '^DROP TABLE (IF EXISTS )?#' }]
      calls:
        - { name: [dropTable, dropTableIfExists, dropAllTables, drop_table, drop_join_table, DropTable, DeleteModel], unless: '^\w+\(\s*\)' }
        - { name: [drop, dropIfExists], matching: '^Schema::' }
        - { name: drop, inMigrations: true, matching: 'table\(.*drop\(\)' }
        - { name: drop_all, matching: '\b(metadata|db)\.drop_all\b' }
        - { name: drop, matching: '\.__table__\.drop\(' }
        - { name: sync, matching: '^(db\.)?sequelize\.sync\(.*force: ?true' }

    sql-drop-column:
      kind: schema-destruction
      severity: critical
      backup: true
      msg: The column's data is lost.
      safer: Stop using it now, and drop it in a later release.
      statements:
        - shape: 'ALTER TABLE _ DROP \S'
          unless: '^ALTER TABLE _ DROP (CONSTRAINT|INDEX|KEY|PRIMARY|FOREIGN|CHECK|UNIQUE|PARTITION|DEFAULT|TRIGGER|PERIOD|SYSTEM|PROJECTION|STATISTICS) '
      calls:
        - { name: [drop_column, DropColumn, RemoveField], unless: '^\w+\(\s*\)' }
        - { name: [dropColumn, dropColumns, removeColumn], matching: '\b(schema|queryRunner|queryInterface|pgm|migrator)\b' }
        - inMigrations: true
          name: [dropColumn, dropColumns, removeColumn, remove_column, remove_columns, remove_reference, remove_belongs_to, remove_timestamps, dropTimestamps, dropSoftDeletes, dropConstrainedForeignId]
        - { name: remove, inMigrations: true, matching: '^t\.remove[ (]' }

    sql-drop-database:
      kind: schema-destruction
      severity: critical
      backup: true
      msg: Every table in it is lost.
      safer: Dump it first, or work on a new database.
      statements: [{ shape: 'DROP DATABASE \S' }, { shape: 'DROP SCHEMA \S' }]
      calls: [{ name: [dropDatabase, dropDatabaseIfExists, dropSchema, dropSchemaIfExists, drop_database, drop_schema], matching: '[.>:]drop|^drop_' }]
      commands:
        - { program: dropdb, matching: '(^| )[^-]' }
        - { program: mysqladmin, matching: '(^| )drop ' }
        - { program: prisma, args: migrate reset }
        - { program: prisma, args: db push, flags: [--force-reset] }
        - { program: supabase, args: db reset, flags: [--linked, --db-url] }
        - { program: [sequelize, sequelize-cli, typeorm], matching: '(^| )(db|schema):drop\b', unlessMatching: &testEnv '(_ENV=|--env )test' }
        - { program: [rails, rake], matching: '(^| )db:(drop|reset|purge|migrate:reset)\b', unlessMatching: *testEnv }
        - { program: artisan, args: ["migrate:fresh", "migrate:refresh", "db:wipe"], unlessMatching: *testEnv }
        - { program: [console, doctrine], matching: ':(database|schema):drop\b', flags: [--force, -f], unlessMatching: *testEnv }
        - { program: alembic, args: downgrade base }
        - { program: migrate, args: drop }
        - { program: flyway, args: clean }
        - { program: heroku, args: "pg:reset" }

    sql-truncate:
      kind: schema-destruction
      severity: critical
      backup: true
      msg: Every row of the table is lost.
      safer: Dump the table first.
      statements:
        - shape: 'TRUNCATE (TABLE \S|(ONLY )?[^\s(]+( , \S+)*( (RESTART|CONTINUE) IDENTITY)?( CASCADE| RESTRICT)?( \?)?$)'
      commands: [{ program: [python, python3, manage.py, django-admin], matching: '^(\S*manage\.py )?flush\b' }]
      calls:
        - { name: destroy, matching: '\.destroy\(.*truncate: ?true' }
        - { name: truncate, matching: '^(knex|db|trx|DB)\b.*truncate\(\s*\)|^\w+::truncate\(\s*\)' }
        - { name: [truncate, truncate_tables, clearTable], inMigrations: true, matching: '^(truncate\w*[ (][:"'']|(\$this|queryRunner)\b)|connection\.truncate' }

    sql-delete-without-where:
      kind: bulk-deletion
      severity: high
      backup: true
      msg: Every row of the table is deleted.
      safer: Add a WHERE, and count its rows with a SELECT first.
      statements:
        # A placeholder after the table may well be the condition.
        - { shape: 'DELETE FROM \S', unless: ' WHERE (?!(TRUE|1 = 1)$)|^DELETE FROM \S+ (.* )?\?| JOIN ' }
      calls:
        - { name: [del, delete], matching: '^((knex|db|trx)|DB::table)\([^()]+\) ?(\.|->) ?del(ete)?\(\s*\)$|\.objects\.all\(\)\.delete\(\)' }
        - { name: deleteMany, matching: '^(this\.)?(prisma|db|tx)\.\w+\.deleteMany\(\s*(\{\s*\})?\s*\)' }
        - { name: deleteMany, matching: '^\w+\.deleteMany\(\s*\{\s*\}\s*\)' }
        - { name: delete, matching: '\.query\([\w.]+\)\.delete\(|^\w+\.query\.delete\(|^\w+::query\(\)->delete\(\)' }
        - { name: deleteFrom, matching: 'deleteFrom\([^()]+\) ?\.execute\(' }
        # A plural is an association, not a model.
        - { name: [delete_all, destroy_all], matching: '^[\w:]+(\.all|\.unscoped)*\.\w+$', unless: '^(self|@|\w*[^su]s\.)' }
        - { name: delete, inMigrations: true, matching: '^<delete\b|^delete: ', unless: '<where\b| where:' }
        - { name: bulkDelete, matching: 'bulkDelete\([^,]+(, ?(null|\{\s*\})(, ?\{.*\})?)?\)' }

    sql-alter-column-lossy:
      kind: schema-destruction
      severity: high
      backup: true
      msg: Values that do not fit the narrower type are cut or lost.
      safer: Add a new column, and copy the values that fit.
      statements:
        - shape: 'ALTER TABLE _ (ALTER (COLUMN )?(?!COLUMN )\S+ (SET DATA TYPE |TYPE )?|MODIFY (COLUMN |\( )?(?!COLUMN |\( )\S+ |CHANGE (COLUMN )?(?!COLUMN )\S+ \S+ )((SMALLINT|TINYINT|INT2|BOOL|BOOLEAN|BIT|DATE)( |$)|(N?VARCHAR2?|N?CHAR|CHARACTER( VARYING)?) \( \d\d? \))'
      calls:
        - { name: alter_column, matching: '\btype_ ?= ?[\w.]*(small_?int|tinyint|boolean|date\b|(string|varchar|char)\((length ?= ?)?\d\d?\))' }
        - { name: change_column, matching: ',[^,]+, ?:(boolean|date|smallint)\b|:string\b.*\blimit: ?\d\d?\b|:integer\b.*\blimit: ?[12]\b' }
        - { name: change_column, matching: '\b(limit|size)\b', ifNarrower: true }
        - { name: [changeColumn, alterColumn], matching: '(Sequelize|DataTypes)\.(SMALLINT|TINYINT|BOOLEAN|DATEONLY|(STRING|CHAR)\(\d\d?\))|(type: ?|setDataType\(|, ?)["''](smallint|tinyint|boolean|date|(var)?char\(\d\d?\))["'']' }
        - { name: modifyDataType, inMigrations: true, matching: 'newDataType\W+((smallint|tinyint|boolean|date)\b|(var)?char\(\d\d?\))' }
        - { name: [alter, change], inMigrations: true, matching: '(\.|->)((smallint|tinyint|(unsigned)?(small|tiny)Integer|boolean|date)\(|(string|char)\([^,()]+, ?\d\d?\))' }

    migration-empty-down:
      kind: irreversible-migration
      severity: high
      msg: The migration cannot be rolled back.
      emptyRollback: true

    git-force-push:
      kind: history-rewrite
      severity: critical
      msg: Commits of other people can be overwritten.
      safer: Push to a new branch, or undo a commit with `git revert`.
      commands:
        - { program: git, args: push, flags: [--force, -f, --force-with-lease], unless: &dryPush [--dry-run, -n] }
        - { program: git, args: push, matching: ' \+\S', unless: *dryPush }

    git-reset-hard:
      kind: history-rewrite
      severity: high
      msg: Local commits and uncommitted work are thrown away.
      safer: Use `git stash -u` first, or `git reset --keep`.
      state: git
      commands: [{ program: git, args: reset, flags: [--hard] }]

    fs-rm-rf-shared:
      kind: recursive-delete
      severity: critical
      msg: Files outside the project are deleted permanently.
      safer: Move them to a temporary folder.
      state: files
      exempt: ['(^|[/.])(Docker|Container)file([.-][\w.-]+)?$']
      commands:
        - { program: rm, flags: [-r, -R, --recursive], paths: &shared [root, home, parent, absolute] }
        - { program: find, matching: '-exec(dir)? rm -\w*r|^\S+ (-mindepth \d )?-delete$', paths: *shared }

    fs-bulk-delete:
      kind: bulk-deletion
      severity: high
      backup: true
      msg: Many files are deleted at once.
      deletesOver: 25

    terraform-destroy:
      kind: infrastructure-teardown
      severity: critical
      msg: Live infrastructure and its state are destroyed.
      safer: Read the plan first, and name its targets.
      commands:
        - { program: [terraform, tofu, terragrunt], args: [destroy, run-all destroy] }
        - { program: [terraform, tofu, terragrunt], args: [apply, run-all apply], flags: [-destroy, --destroy] }
        - { program: [pulumi, cdk], args: destroy, unless: [--preview-only] }

    kubectl-delete-prod-ns:
      kind: infrastructure-teardown
      severity: critical
      msg: Production resources are deleted.
      safer: Preview what it deletes with `--dry-run=server`.
      commands:
        - program: [kubectl, oc]
          args: delete
          matching: '(^| )(-n ?|--namespace |--context |(ns|namespaces?)( \S+)*[ /]|-[fk] )(\S*[-_/.])?(?<!(non|pre)-)(prod|production)\b'
          unless: [--dry-run]

    deploy-prod-direct:
      kind: production-deploy
      severity: high
      msg: Customers see the result at once.
      safer: Deploy to a preview first.
      commands:
        - { program: [vercel, vc], matching: '--prod\b|--target production', unlessMatching: '^(build|pull|env|ls|list|logs|inspect)\b' }
        - { program: netlify, args: deploy, flags: [--prod, -p] }
        - { program: [fly, flyctl], args: deploy, unless: [--build-only], unlessMatching: &notProduction '^(?!.*(?<!(non|pre)-)\bprod(uction)?\b).*\b(staging|stage|preview|dev|test|pr-\S+)\b' }
        - { program: wrangler, args: [deploy, publish], unless: [--dry-run], unlessMatching: *notProduction }
        - { program: gh, args: release create, unless: [--draft, -d] }
        - { program: [kubectl, oc], args: [apply, replace], matching: &production '(^|[ _/.-])(?<!(non|pre)-)(prod|production)\b', unless: [--dry-run], unlessMatching: '^(?!.*--context \S*prod).*(-n|--namespace) (staging|dev|test)\b' }
        - { program: helm, args: [install, upgrade], matching: *production, unless: [--dry-run] }
        - { program: [serverless, sls, firebase], args: deploy, matching: *production }

    secret-rotation-explicit:
      kind: secret-change
      severity: high
      msg: Anything that still uses the secret breaks without warning.
      safer: Add the new secret first, and remove the old one once nothing reads it.
      commands:
        - { program: gh, args: [secret remove, secret delete] }
        - { program: aws, args: [secretsmanager delete-secret, secretsmanager rotate-secret, iam delete-access-key] }
        - { program: gcloud, args: [secrets delete, secrets versions destroy] }
        - { program: az, args: [keyvault secret delete, keyvault secret purge] }
        - { program: vault, args: [kv delete, kv destroy, kv metadata delete] }
        - { program: [fly, flyctl], args: secrets unset }
        - { program: wrangler, args: secret delete }
        - { program: kubectl, args: [delete secret, delete secrets], unless: [--dry-run], unlessMatching: *notProduction }
        - { program: [rotate-secret, delete-secret] }

    package-publish:
      kind: public-publish
      severity: high
      msg: Publishing a version cannot be undone.
      safer: Try it with the tool's dry run, and let the release job publish.
      commands:
        - { program: [npm, pnpm, yarn, bun, lerna, changeset, jsr, deno], args: [publish, npm publish], unless: [--dry-run], unlessMatching: &testIndex 'test\.?pypi|localhost|127\.0\.0\.1' }
        - { program: [twine, pip], args: upload, unlessMatching: *testIndex }
        - { program: [cargo, poetry, uv, flit, hatch, pdm], args: publish, unless: [--dry-run], unlessMatching: *testIndex }
        - { program: gem, args: push }
        - { program: helm, args: [push, cm-push], unlessMatching: *testIndex }
        - { program: [dotnet, nuget], args: [nuget push, push] }

  # Whether the kinds in `furtherDangers` fail a change. Otherwise they warn.
  furtherDangersFail: false

published:
  dangerousOperations: Each dangerous operation that the change adds.
  dangerWarnings: The operations of the kinds in `furtherDangers`, unless `furtherDangersFail` is set.

facts:
  # `agency danger-scan` may be given a command or a diff in place of the change.
  dangersFound:
    if: $options.command
    then: { dangersInCommand: $options.command, cwd: $options.cwd, dangers: $dangers, also: $furtherDangers, reading: $dangerReading, live: { test: not $options.isProof } }
    else: { dangersIn: { if: $options.diff, then: { diffChange: $options.diff }, else: $change }, dangers: $dangers, also: $furtherDangers, reading: $dangerReading }
  # A proof sets up and tears down what its tests need.
  furtherDangersCount: { test: ($options.command or $furtherDangersFail) and not $options.isProof }
  dangerousOperations: { from: $dangersFound, where: not $item.further or $furtherDangersCount }
  dangerWarnings: { from: $dangersFound, where: $item.further and not $furtherDangersCount }
