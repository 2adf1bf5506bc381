# yaml-language-server: $schema=../../schemas/cases.json
from: small
cases:
  clean work passes: {}
  a warning fails: { replace: { engagement/criteria.md: { "size: S\n": "" } }, checks: [criteria-frontmatter], fails: [defaulted] }
  a softened failure fails: { append: { engagement/handoff.md: "2. [crit-2] See `src/gone.js` — later\n" }, fails: [missing] }
