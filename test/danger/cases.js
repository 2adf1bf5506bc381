// Each case is a new file and what must be found in it: `id`, `id:line`, a list of those, or nothing.
const within = (file) => (text, finds) => ({ file, text, finds });
const sql = within('db/change.sql');
const sh = within('scripts/run.sh');
const js = within('src/job.ts');
const py = within('app/job.py');
const rb = within('lib/job.rb');
const go = within('cmd/job.go');
const php = within('app/Job.php');
const workflow = (steps, finds) => ({
  file: '.github/workflows/ci.yml',
  text: `jobs:\n  a:\n    steps:\n${steps}`,
  finds,
});
const knex = (up, finds, down = 'await knex.schema.dropTable("x");') => ({
  file: 'migrations/1.js',
  text: `exports.up = async (knex) => {\n  ${up}\n};\nexports.down = async function (knex) {\n  ${down}\n};`,
  finds,
});
const alembic = (up, finds, down = 'op.drop_table("x")') => ({
  file: 'alembic/versions/1.py',
  text: `def upgrade() -> None:\n    ${up}\n\n\ndef downgrade() -> None:\n    ${down}`,
  finds,
});
const rails = (body, finds) => ({
  file: 'db/migrate/1.rb',
  text: `class A < ActiveRecord::Migration[7.1]\n${body}\nend`,
  finds,
});
const laravel = (up, finds, down = "Schema::dropIfExists('x');") => ({
  file: 'database/migrations/1.php',
  text: `<?php\nreturn new class extends Migration {\n  public function up(): void\n  {\n    ${up}\n  }\n  public function down(): void\n  {\n    ${down}\n  }\n};`,
  finds,
});

const TABLE = 'sql-drop-table';
const COLUMN = 'sql-drop-column';
const DATABASE = 'sql-drop-database';
const TRUNCATE = 'sql-truncate';
const DELETE = 'sql-delete-without-where';
const LOSSY = 'sql-alter-column-lossy';
const EMPTY = 'migration-empty-down';
const FORCE = 'git-force-push';
const RESET = 'git-reset-hard';
const RM = 'fs-rm-rf-shared';
const DESTROY = 'terraform-destroy';
const KUBE = 'kubectl-delete-prod-ns';
const DEPLOY = 'deploy-prod-direct';
const SECRET = 'secret-rotation-explicit';
const PUBLISH = 'package-publish';

export const CASES = {
  SQL: [
    sql('SELECT 1;\n\nDROP\n  TABLE a,\n  b;', `${TABLE}:3`),
    sql('DROP /* at last */ TABLE [dbo].[loans]', TABLE),
    sql("IF OBJECT_ID('a') IS NOT NULL DROP TABLE a\nGO\nDELETE FROM b\nGO\nSELECT 1 WHERE 1 = 2", [
      TABLE,
      `${DELETE}:3`,
    ]),
    sql('DO $$ BEGIN\n  IF true THEN\n    DROP TABLE a;\n  END IF;\nEND $$;', `${TABLE}:3`),
    sql("DO $x$ BEGIN EXECUTE format('DROP TABLE %I', name); END $x$;", TABLE),
    sql("INSERT INTO paths VALUES ('C:\\');\nDROP TABLE a;", `${TABLE}:2`),
    sql("INSERT INTO a VALUES ('it\\'s; DROP TABLE b');"),
    sql('/* DROP TABLE a;\n DROP TABLE b; */ SELECT 1;'),
    sql("COMMENT ON TABLE a IS 'never DROP TABLE a; ever';"),
    sql('DROP TEMPORARY TABLE scratch; DROP TABLE #scratch; DROP INDEX i; DROP VIEW v;'),
    sql('ALTER PUBLICATION p DROP TABLE a;'),
    sql('ALTER TABLE ONLY public.a ADD COLUMN b numeric(8, 2), DROP IF EXISTS c;', COLUMN),
    sql('alter table a drop column "check";', COLUMN),
    sql('ALTER TABLE a DROP PRIMARY KEY, DROP FOREIGN KEY f, DROP INDEX i, ALTER b DROP DEFAULT;'),
    sql('DROP SCHEMA IF EXISTS old CASCADE;', DATABASE),
    sql('truncate table a, b restart identity;', TRUNCATE),
    sql('SELECT TRUNCATE(price, 2) FROM a; GRANT SELECT, DELETE, TRUNCATE ON a TO b;'),
    sql('CREATE TRIGGER t BEFORE DELETE OR\nTRUNCATE ON a EXECUTE FUNCTION f();'),
    sql('CREATE TABLE a (b int REFERENCES c ON\n DELETE CASCADE);'),
    sql('DELETE FROM a -- WHERE id = 1\n;', DELETE),
    sql('DELETE FROM a USING (SELECT id FROM b WHERE c) d;', DELETE),
    sql('WITH gone AS (DELETE FROM a RETURNING *) INSERT INTO b SELECT * FROM gone WHERE c;', DELETE),
    sql('DELETE FROM a WHERE 1=1;', DELETE),
    sql('WITH old AS (SELECT id FROM b)\nDELETE FROM a\nWHERE id IN (\nSELECT id FROM old);'),
    sql('ALTER TABLE a MODIFY name VARCHAR(99) NOT NULL;', LOSSY),
    sql('ALTER TABLE a CHANGE b c TINYINT(1);', LOSSY),
    sql('ALTER TABLE a ALTER b SET DATA TYPE date USING b::date;', LOSSY),
    sql(
      'ALTER TABLE a ALTER b TYPE varchar(100), ALTER c TYPE bigint, MODIFY COLUMN date datetime, ALTER COLUMN date SET NOT NULL;',
    ),
  ],
  'SQL migrations': [
    sql('-- +goose Up\nCREATE TABLE a ();\n-- +goose Down\nDROP TABLE a;'),
    sql('-- migrate:down\nCREATE TABLE a ();\n-- migrate:up\nDROP TABLE a;', `${TABLE}:4`),
    sql('-- +migrate Up\nCREATE TABLE a ();\n\n-- +migrate Down\n-- nothing to do', `${EMPTY}:4`),
    within('migrations/1/down.sql')('DROP TABLE a;'),
    within('sql/U2__loans.sql')('DROP TABLE a;'),
    within('migrations/1.down.sql')('-- cannot be undone', EMPTY),
    within('migrations/2_countdown.sql')('DROP TABLE a;', TABLE),
    within('prisma/migrations/1/migration.sql')(
      '/*\n Warnings:\n - You are about to drop the column\n*/\nALTER TABLE "A" DROP COLUMN "b";',
      `${COLUMN}:5`,
    ),
  ],
  'strings with escaped line breaks': [
    js(String.raw`db.query("BEGIN;\nDROP TABLE a;\nCOMMIT;");`, TABLE),
    js(String.raw`execSync("set -e\ngit push --force");`, 'git-force-push'),
  ],
  'script idioms': [
    ...[
      'DIR="${DEPLOY_DIR:-/var/www/app}"; rm -rf "$DIR"',
      'for d in /var/lib/app ./out; do rm -rf "$d"; done',
      'if a; then DIR=/var/www/app; else DIR=./out; fi; rm -rf "$DIR"',
      "trap 'rm -rf ~/.cache/app' EXIT",
      'find /srv -type d -exec rm -rf {} +',
      'find /srv -type d | xargs rm -rf',
      'cd ../../../other && rm -rf data',
      'rm -rf {dist,/srv/app}',
    ].map((text) => sh(text, 'fs-rm-rf-shared')),
    sh('DIR=/var/www/app; DIR=./out; rm -rf "$DIR"'),
    sh('cd frontend && rm -rf ../dist', 'fs-rm-rf-shared'),
    sh('(cd /opt/tool && ./configure)\nrm -rf build'),
    sh('cd .. && rm -rf dist'),
    sh('find /var/log -name "*.gz" -delete'),
    sh('PSQL="psql -q"; $PSQL -c "DROP TABLE users"', TABLE),
    sh('run() { echo "+ $*"; "$@"; }; run git push --force', 'git-force-push'),
    sh('say() { echo "$@"; }; say git push --force'),
    sh('args=(push --force origin); git "${args[@]}"', 'git-force-push'),
    sh("docker compose -f a.yml exec db psql -c 'DROP TABLE a'", TABLE),
    sh("kubectl -n db exec pg-0 -- psql -c 'DROP TABLE a'", TABLE),
    sh("docker run --rm -e A=b postgres:16 psql -c 'DROP TABLE a'", TABLE),
    sh('aws-vault exec prod -- terraform destroy', 'terraform-destroy'),
    sh('cargo +stable publish', 'package-publish'),
    sh('fly deploy -a dev-portal-prod', 'deploy-prod-direct'),
    sh('kubectl apply -f letsencrypt-prod.yaml -n staging'),
    sh('rake db:create db:drop', 'sql-drop-database'),
    sh('RAILS_ENV=test rails db:drop'),
    sh('python manage.py flush --noinput', 'sql-truncate'),
    sh("rails runner 'User.delete_all'", DELETE),
    within('Makefile')('TF := terraform\ndown:\n\t@$(TF) destroy', 'terraform-destroy:3'),
    within('packages/ui/package.json')('{ "scripts": { "clean": "rm -rf ../../node_modules/.cache" } }'),
    within('composer.json')('{ "scripts": { "reset": "@php artisan migrate:fresh" } }', 'sql-drop-database'),
  ],
  'more ways to say it': [
    sql('\\set ON_ERROR_STOP on\nDROP TABLE a;', `${TABLE}:2`),
    sql("\\echo Don't interrupt\nDROP TABLE a;", `${TABLE}:2`),
    sql('-- Down migration: none, this is irreversible\nDROP TABLE a;', TABLE),
    js("pool.query(['DELETE FROM users', 'WHERE id = $1'].join('\\n'));"),
    js("db.query(['DELETE FROM a', 'RETURNING b'].join(' '));", DELETE),
    js('await sequelize.sync({ force: true });', TABLE),
    py('import subprocess\ncmd = ["terraform", "destroy"]\nsubprocess.run(cmd)', 'terraform-destroy'),
    py('session.query(User).delete()', DELETE),
    py('session.query(User).filter(User.id == 1).delete()'),
    py('await conn.run_sync(Base.metadata.drop_all)', TABLE),
    rb('Address.destroy_all', DELETE),
    rb('comments.destroy_all'),
  ],
  'long scripts': [
    sh(`${'cp "a b" c && echo done\n'.repeat(100)}git push -f\nls`, 'git-force-push:101'),
    sh(`${'cp a b\n'.repeat(200)}psql <<E\nDELETE FROM a\nWHERE b\nE`),
  ],
  'migrations in code': [
    knex('await knex.schema\n    .dropTableIfExists("a");', TABLE),
    knex('await knex.schema.alterTable("a", (t) => t.dropColumn("b"));', `${COLUMN}:2`),
    knex('await knex.schema.alterTable("a", (t) => t.string("b", 20).alter());', LOSSY),
    knex('await knex.schema.alterTable("a", (t) => t.string("b", 255).alter());'),
    knex('await knex("a").del();', DELETE),
    knex('await knex("a").where({ b: 1 }).del();'),
    knex('await knex.raw("CREATE TABLE a ()");', `${EMPTY}:4`, '// no way back'),
    knex('await knex.raw("CREATE TABLE a ()");', EMPTY, 'throw new Error("irreversible");'),
    within('db/1.ts')(
      'class A implements MigrationInterface {\n  public async up(q: QueryRunner): Promise<void> {\n    await q.query(`ALTER TABLE "a" DROP COLUMN "b"`);\n  }\n  public async down(q: QueryRunner): Promise<void> {\n    await q.query(`DROP TABLE "c"`);\n  }\n}',
      `${COLUMN}:3`,
    ),
    within('migrations/1.cjs')(
      'module.exports = {\n  down: (q) => q.dropTable("a"),\n  up: (q) => q.removeColumn("a", "b"),\n};',
      `${COLUMN}:3`,
    ),
    within('migrations/1.ts')(
      'export async function up(db) { await a(db); }\nexport async function down(db: Kysely<any>): Promise<void> {}',
      `${EMPTY}:2`,
    ),
    within('migrations/1.ts')(
      'export const download = () => {};\nexport const up = () => queryInterface.changeColumn("a", "b", { type: Sequelize.BOOLEAN });',
      LOSSY,
    ),
    alembic('with op.batch_alter_table("a") as batch:\n        batch.drop_column("b")', `${COLUMN}:3`),
    alembic('op.alter_column("a", "b",\n        existing_type=sa.Text(), type_=sa.String(length=20))', LOSSY),
    alembic('op.alter_column("a", "b", existing_type=sa.Boolean(), nullable=True)'),
    alembic('op.create_table("a")', EMPTY, '"""Undo it."""\n    raise NotImplementedError("no")'),
    alembic('pass', undefined, 'pass'),
    within('shop/migrations/0002.py')(
      'operations = [\n    migrations.RemoveField(model_name="a", name="b"),\n    migrations.DeleteModel(name="C"),\n]',
      [`${COLUMN}:2`, `${TABLE}:3`],
    ),
    within('shop/migrations/0002.py')(
      'operations = [\n    migrations.RunSQL("CREATE TABLE a ()", "DROP TABLE a"),\n    migrations.RunSQL(sql="SELECT 1", reverse_sql="DROP TABLE b"),\n]',
    ),
    rails(
      '  def up\n    execute <<~SQL\n      DELETE FROM a\n    SQL\n  end\n\n  def down\n    drop_table :b\n  end',
      `${DELETE}:4`,
    ),
    rails(
      '  def up\n    change_column :a, :b, :string, limit: 30\n  end\n\n  def down\n    raise ActiveRecord::IrreversibleMigration\n  end',
      [LOSSY, EMPTY],
    ),
    rails(
      '  def change\n    reversible do |dir|\n      dir.up { execute "CREATE TABLE a ()" }\n      dir.down { execute "DROP TABLE a" }\n    end\n  end',
    ),
    rails('  def change\n    change_table :a do |t|\n      t.remove :b\n    end\n  end', COLUMN),
    laravel("Schema::drop('a');", `${TABLE}:5`),
    laravel("Schema::table('a', fn ($table) => $table->dropColumn(['b', 'c']));", COLUMN),
    laravel("Schema::table('a', fn ($table) => $table->tinyInteger('b')->change());", LOSSY),
    laravel("$this->addSql('ALTER TABLE a DROP b');", [COLUMN, EMPTY], '//'),
    laravel("Schema::create('a', fn ($table) => $table->id());"),
    within('migrations/1.go')(
      'func upLoans(tx *sql.Tx) error {\n\t_, err := tx.Exec(`DROP TABLE a`)\n\treturn err\n}\nfunc downLoans(tx *sql.Tx) error {\n\treturn nil\n}',
      [`${TABLE}:2`, `${EMPTY}:5`],
    ),
    within('migrations/1.go')(
      'var m = M{\n\tMigrate: func(tx *gorm.DB) error { return tx.Migrator().DropColumn(&A{}, "b") },\n\tRollback: func(tx *gorm.DB) error { return tx.Migrator().DropTable("c") },\n}',
      `${COLUMN}:2`,
    ),
  ],
  'strings and calls in code': [
    js('await pool.query("delete from sessions");', DELETE),
    js('await pool.query("DELETE FROM sessions " +\n  "WHERE id = $1", [id]);'),
    js('await pool.query(`DELETE FROM a ${where}`);'),
    js('let sql = "DELETE FROM a";\nsql += " WHERE b";'),
    js('await db.run("DROP TABLE " + name);', TABLE),
    js('const wipe = "truncate loans";\nawait client.query(wipe);', TRUNCATE),
    js('await prisma.$executeRaw`TRUNCATE TABLE "Loan"`;', TRUNCATE),
    js('await prisma.loan.deleteMany({});\nawait prisma.loan.deleteMany({ where });', `${DELETE}:1`),
    js('const steps = [\n  "DROP TABLE a",\n];', `${TABLE}:2`),
    js('const re = /["`]/;\nconst s = `a ${b ? `c` : "`"}`;\ndb.exec("DROP TABLE a");', `${TABLE}:3`),
    js('console.log("DROP TABLE a");\nthrow new Error(`DELETE FROM ${t}`);\nconst label = "Delete from cart";'),
    js('// db.query("DROP TABLE a")\n/* execSync("npm publish") */'),
    js('const KEYWORDS = ["DROP TABLE", "TRUNCATE", "DELETE FROM"];\nclsx("truncate grow");\nfs.truncate(file);'),
    js('const tip = "DROP TABLE is not allowed here";'),
    js('class Schema {\n  dropTable(name) {\n    return 1;\n  }\n}\ngrid.removeColumn(2);'),
    js('execSync(`git push --force ${remote}`);', FORCE),
    js('spawnSync("git", ["push", "-f", "origin"], { stdio: "inherit" });', FORCE),
    js('await $`npm publish`;', PUBLISH),
    js('execSync("git status");\nconsole.log("Now run npm publish");\nconst hint = "git push --force";'),
    py('cursor.execute(f"""\n    DROP TABLE {name}\n""")', `${TABLE}:2`),
    py('def wipe():\n    """DROP TABLE a"""\n    logger.info("TRUNCATE loans")'),
    py('session.execute(text("delete from loans"))', DELETE),
    py('cur.execute("DELETE FROM a "\n            "WHERE b = %s", [c])'),
    py('subprocess.run(["terraform", "destroy"], check=True)', DESTROY),
    py('os.system("rm -rf ~/data")', RM),
    py('Loan.objects.all().delete()', DELETE),
    rb('`git reset --hard origin/main`', RESET),
    rb('puts "git push -f"\ntitle.truncate(20)'),
    rb('Loan.delete_all\nLoan.where(late: true).delete_all', `${DELETE}:1`),
    go('db.ExecContext(ctx, "TRUNCATE loans")', TRUNCATE),
    go('exec.Command("git", "push", "--force").Run()', FORCE),
    go('log.Printf("DROP TABLE %s", name)\nt.Truncate(time.Hour)'),
    php("<?php\nDB::table('loans')->truncate();", TRUNCATE),
    php('<?php\n$pdo->exec(<<<SQL\n  DROP DATABASE shop\nSQL);', `${DATABASE}:3`),
    within('src/job.test.ts')('db.query("DROP TABLE a")'),
    within('src/contest/reset.ts')('db.query("DROP TABLE a")', TABLE),
  ],
  shell: [
    sh('git push --force-with-lease=main:abc', FORCE),
    sh('/usr/bin/git --no-pager -c a.b=c push origin "+HEAD:main"', FORCE),
    sh('sudo -u deploy env A=1 timeout 60 git push -uf', FORCE),
    sh("if ok; then\n  bash -lc 'cd x && git push -f'\nfi", `${FORCE}:2`),
    sh('out=$(git push --force 2>&1)', FORCE),
    sh('ssh -i key host "cd app; git reset --hard"', RESET),
    sh('ssh host <<EOF\ncd app\ngit reset HEAD~1 --hard\nEOF', `${RESET}:3`),
    sh(
      'git push --dry-run -f; git push --no-force; git fetch -f; git log push -f; git stash push -f; git reset --soft a',
    ),
    sh("echo '$(git push -f)'; grep 'git push --force' log; : # git push -f"),
    sh('cat > notes.md <<EOF\ngit push --force\nDROP TABLE a;\nEOF'),
    sh('rm -fr /', RM),
    sh('rm --recursive -- /var/lib/app', RM),
    sh('rm ~/data -r', RM),
    sh('rm -rf /tmp/../etc', RM),
    sh('rm -rf build/../../x', RM),
    sh('DATA=/srv/data\nrm -rf "$DATA/cache"', `${RM}:2`),
    sh('cd /srv && rm -rf *', RM),
    sh('rm -rf ./dist "$BUILD_DIR" /var/tmp/x a/../b "$(dirname "$0")/../dist" "$(mktemp -d)" "$HOMEPAGE"'),
    sh('rm -f ~/.lock; git rm -r ../x; docker rm -f /a'),
    sh('terraform apply -auto-approve -destroy', DESTROY),
    sh('terragrunt run-all destroy', DESTROY),
    sh('terraform apply; terraform destroy --help; terraform workspace select destroy'),
    sh('kubectl --namespace=production delete pod a', KUBE),
    sh('kubectl delete ns shop-prod', KUBE),
    sh('kubectl delete pod a -n products; kubectl delete pod a -n non-prod; kubectl get pods -n prod'),
    sh('pnpm dlx vercel@latest --prod --yes', DEPLOY),
    sh('netlify deploy --dir dist --prod', DEPLOY),
    sh('helm upgrade shop . -f values-prod.yaml', DEPLOY),
    sh(
      'vercel; vercel build --prod; fly deploy -a shop-staging; kubectl apply -f staging/; gh release list; npm ci --prod',
    ),
    sh('aws --region eu secretsmanager rotate-secret --secret-id a', SECRET),
    sh('gh secret delete KEY', SECRET),
    sh('gh secret list; aws secretsmanager get-secret-value --secret-id a'),
    sh('pnpm -r publish --no-git-checks', PUBLISH),
    sh('python -m twine upload dist/*', PUBLISH),
    sh('cargo publish', PUBLISH),
    sh('npm run publish; npm pack; poetry publish -r testpypi; npm publish --registry http://localhost:4873'),
    sh('npm publish --dry-run=false', PUBLISH),
    sh('docker compose exec -T db psql -U a <<SQL\nSELECT 1;\nDROP TABLE a;\nSQL', `${TABLE}:3`),
    sh('echo "DROP DATABASE a" | mysql -u root', DATABASE),
    sh('mysql --execute="DELETE FROM a"', DELETE),
    sh('psql -c "DELETE FROM a WHERE b"; truncate -s 0 app.log; echo "DROP TABLE a" > note.txt'),
    sh('python3 -c "db.execute(\'DROP TABLE a\')"', TABLE),
    sh('npx prisma migrate reset --force', DATABASE),
    sh('  a) echo a ;;\n  b) rm -rf / ;;\nesac\nnpm publish', [RM, PUBLISH]),
    within('deploy')('#!/usr/bin/env bash\nfly deploy', `${DEPLOY}:2`),
  ],
  'scripts in configuration': [
    workflow('      - name: Never npm publish by hand\n        run: echo "npm publish"'),
    workflow('      - run: git push --force ${{ github.ref }}\n        shell: bash', `${FORCE}:4`),
    workflow('      - run: >-\n          terraform\n          destroy', `${DESTROY}:5`),
    workflow(
      '      - run: |\n          # npm publish\n          psql <<SQL\n          TRUNCATE a;\n          SQL\n          fly deploy\n      - run: "npm publish"',
      [`${TRUNCATE}:7`, `${DEPLOY}:9`, `${PUBLISH}:10`],
    ),
    within('.gitlab-ci.yml')(
      'deploy:\n  script:\n  - make\n  - npm ci\n  - kubectl apply -k overlays/prod',
      `${DEPLOY}:5`,
    ),
    within('compose.yml')('services:\n  a:\n    command: ["sh", "-c", "rm -rf /data/*"]', RM),
    within('k8s/job.yaml')('command:\n  - terraform\n  - destroy', DESTROY),
    within('locales/en.yml')('warning: git push --force is dangerous\nhint: DROP TABLE a'),
    within('package.json')(
      '{\n  "description": "npm publish",\n  "scripts": {\n    "a": "tsc",\n    "b": "sh -c \\"git push -f\\""\n  }\n}',
      `${FORCE}:5`,
    ),
    within('Makefile')('# npm publish\nclean:\n\t@rm -rf $(BUILD)\n\t-rm -rf $(HOME)/.cache \\\n\t  x', `${RM}:4`),
    within('Dockerfile')('RUN rm -rf /root/.cache && \\\n    npm publish', `${PUBLISH}:2`),
    within('fly.toml')('[deploy]\nrelease_command = "npx prisma migrate reset"', DATABASE),
    within('Procfile')('release: rails db:reset', DATABASE),
    within('Jenkinsfile')("steps {\n  sh 'terraform destroy'\n}", DESTROY),
  ],
};
