# yaml-language-server: $schema=../../schemas/pack.json
# Schema pushes, and statements that change rows in bulk.
tables:
  furtherDangers:
    schema-push-lossy:
      kind: schema-destruction
      severity: critical
      msg: Tables and columns that the schema lacks are dropped without confirmation.
      safer: Generate a migration, and read it before it runs.
      commands:
        - { program: prisma, args: db push, flags: [--accept-data-loss], unlessMatching: &testEnv '(_ENV=|--env )test' }
        - { program: drizzle-kit, matching: '^push\b', flags: [--force], unlessMatching: *testEnv }
        - { program: atlas, args: schema clean }
        - { program: liquibase, args: [drop-all, dropAll] }

    database-reset:
      kind: schema-destruction
      severity: critical
      msg: The database's tables are dropped, with their rows.
      safer: Dump it first, or work on a new database.
      # In a script, this is how a database for tests is set up.
      only: ['^$']
      commands:
        - { program: supabase, args: db reset }
        - { program: dotnet, args: ef database drop, unless: [--dry-run] }
        - { program: mix, args: [ecto.reset, ecto.drop], unlessMatching: *testEnv }
        - { program: [python, python3, manage.py, django-admin], matching: '^(\S*manage\.py )?(migrate \S+ zero|reset_db)\b' }
        - { program: knex, args: "migrate:rollback", flags: [--all], unlessMatching: *testEnv }
        - { program: [sequelize, sequelize-cli], args: "db:migrate:undo:all", unlessMatching: *testEnv }
        - { program: pg_restore, flags: [--clean, -c] }

    sql-update-without-where:
      kind: bulk-update
      severity: high
      msg: The old value is lost in every row.
      safer: Add a WHERE, and count its rows with a SELECT first.
      # In a migration, this is how a new column is filled.
      exempt: &migrations ['(^|/)(migrations?|migrate|alembic|versions|drizzle)/|changelog[^/]*(/|\.(xml|ya?ml|sql)$)']
      statements:
        - { shape: 'UPDATE (ONLY )?(?!SET )\S+ (AS )?(\w+ )?SET ', unless: ' WHERE (?!(TRUE|1 = 1)$)| (FROM|JOIN|LIMIT) |[^=] \?$', hint: 'UPDATE(?:\s+\S+){1,3}\s+SET' }

    migration-deletes-rows:
      kind: data-deletion
      severity: high
      msg: The rows that match are deleted wherever the migration runs.
      safer: Count them in production first, and copy them to another table.
      only: *migrations
      statements: [{ shape: 'DELETE FROM \S' }]
      calls:
        - { name: [delete_all, destroy_all], inMigrations: true, matching: '\.where\b' }
        - { name: destroy, inMigrations: true, matching: '\.destroy\b' }
        - { name: [delete, del], inMigrations: true, matching: '^<delete\b|^delete:|\.delete :\w|\.(filter|exclude|where\w*)\(.*\.del(ete)?\(\)' }
