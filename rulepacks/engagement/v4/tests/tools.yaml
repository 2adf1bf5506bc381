# yaml-language-server: $schema=../../../../schemas/cases.json
from: small
checks: [preflight]
fixtures:
  with-tools: { from: small, replace: { engagement/criteria.md: { "[]": "[Docker, python, openai-key]" } }, programs: { docker: 0, python: 0 }, env: { OPENAI_API_KEY: x } }
cases:
  all are reachable: { from: with-tools, says: 3 tools reachable }
  a daemon that is down: { from: with-tools, programs: { docker: 1 }, fails: [unreachable], says: "`docker info` exited with 1" }
  a program that is absent: { replace: { engagement/criteria.md: { "[]": "[bun]" } }, fails: [unreachable], says: bun is not installed }
  an empty secret: { from: with-tools, env: { OPENAI_API_KEY: "" }, write: { .env: "OPENAI_API_KEY=\n" }, fails: [unreachable] }
  a secret in .env.local: { from: with-tools, env: { OPENAI_API_KEY: "" }, write: { .env.local: "export OPENAI_API_KEY='x'\r\n" } }
  a name is never run: { replace: { engagement/criteria.md: { "[]": "[make]" } }, programs: { make: 0 }, fails: [unknown] }
  an override:
    { from: with-tools, programs: { docker: 1 }, append: { engagement/criteria.md: "<!-- preflight: status=PASS, user override: remote host -->\n" }, warns: [unreachable] }
  an old pass is no override:
    { from: with-tools, programs: { docker: 1 }, append: { engagement/criteria.md: "<!-- preflight: status=PASS -->\n" }, fails: [unreachable] }
