# yaml-language-server: $schema=../../../../schemas/cases.json
from: built
checks: [security]
cases:
  a password: { write: { lib/x.ts: "const dbPassword = 'tr0ub4dor-and-3';" }, fails: [risk], says: hard-coded-secret }
  a fallback for a secret: { write: { lib/x.ts: "const key = process.env.JWT_SECRET || 'dev-s3cret-key';" }, fails: [risk], says: hard-coded-secret }
  a label is no password: { write: { lib/x.ts: "const form = { password: 'Password', token: 'auth_token' };" } }
  a token in a comment: { write: { lib/x.ts: "// AKIAEXAMPLE0EXAMPLE0" }, fails: [risk], says: access-token }
  a private key: { write: { lib/x.ts: "const pem = '-----BEGIN PRIVATE KEY-----\\nAAAAAAAAAAAAAAAAAAAAAAAA';" }, fails: [risk], says: private-key }
  SQL from values: { write: { lib/x.ts: "db.query(`SELECT id FROM books WHERE title = '${title}'`);" }, fails: [risk], says: sql-injection }
  SQL in a tagged template: { write: { lib/x.ts: "prisma.$queryRaw`SELECT id FROM books WHERE title = ${title}`;" } }
  a command from values: { write: { lib/x.ts: "exec(`convert ${file}`);" }, fails: [risk], says: command-injection }
  a pattern that is run: { write: { lib/x.ts: "pattern.exec(`${a}`); // eval(x)" } }
  eval: { write: { lib/x.ts: "eval(text);" }, fails: [risk], says: code-injection }
  raw HTML: { write: { lib/x.ts: "node.innerHTML = text;" }, warns: [risk], says: raw-html }
  no certificate check: { write: { lib/x.ts: "connect({ rejectUnauthorized: false });" }, warns: [risk], says: no-tls-check }
  any origin: { write: { lib/x.ts: "headers.set('Access-Control-Allow-Origin', '*');" }, warns: [risk], says: open-cors }
  MD5: { write: { lib/x.ts: "createHash('md5');" }, warns: [risk], says: weak-hash }
  a guessable token: { write: { lib/x.ts: "const token = Math.random().toString(36);" }, warns: [risk], says: guessable-token }
  a public secret: { write: { lib/x.ts: "use(process.env.NEXT_PUBLIC_CLIENT_SECRET);" }, warns: [risk], says: public-secret }
  words that read like SQL: { write: { lib/x.ts: "confirm(`Delete from ${list}?`); const a = `Select a task from ${board}`; toast('Select one from the list: ' + name);" } }
  placeholders in SQL: { write: { lib/x.ts: "db.query(`SELECT id FROM t WHERE id IN (${ids.map(() => '?')})`, ids);" } }
  names and classes are no secrets: { write: { lib/x.ts: "const TOKEN_KEY = 'auth_token_v1'; use({ password: 'text-red-500', resetPassword: 'auth.step2.reset', apiKey: 'x-api-key' });" } }
  eval in prose: { write: { lib/x.ts: "<p>Never use eval(x) here</p>" } }
  a secret of letters: { write: { lib/x.ts: "const JWT_SECRET: string = 'supersecretkey';" }, fails: [risk], says: hard-coded-secret }
  a secret that signs: { write: { lib/x.ts: "jwt.sign({ id, role }, 'my-secret');" }, fails: [risk], says: hard-coded-secret }
  SQL by addition: { write: { lib/x.ts: "db.query(\"DELETE FROM books WHERE id = '\" + id + \"'\");" }, fails: [risk], says: sql-injection }
  SQL in options: { write: { lib/x.ts: "db.query({ text: `SELECT * FROM u WHERE id = ${id}` });" }, fails: [risk], says: sql-injection }
  a command from the request: { write: { lib/x.ts: "require('child_process').exec(req.query.cmd);" }, fails: [risk], says: command-injection }
  code by addition: { write: { lib/x.ts: "return eval('1+' + x);" }, fails: [risk], says: code-injection }
  a route in a folder named test: { write: { app/api/test/route.ts: "eval(text);" }, fails: [risk] }
