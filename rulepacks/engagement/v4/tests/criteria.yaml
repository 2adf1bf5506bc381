# yaml-language-server: $schema=../../../../schemas/cases.json
from: small
checks: [protocol-version, criteria-frontmatter]
cases:
  the current version, written as v4.0: { replace: { engagement/criteria.md: { "size: S": "size: S\nprotocol_version: v4.0" } } }
  version 2: { replace: { engagement/criteria.md: { "size: S": "size: S\nprotocol_version: 2" } }, fails: [obsolete], says: "criteria.md:5" }
  version 0: { replace: { engagement/criteria.md: { "size: S": "size: S\nprotocol_version: 0" } }, fails: [obsolete] }
  version 99: { replace: { engagement/criteria.md: { "size: S": "size: S\nprotocol_version: 99" } }, fails: [unknown] }
  a version in words: { replace: { engagement/criteria.md: { "size: S": "size: S\nprotocol_version: latest" } }, fails: [unknown] }
  no criteria file: { remove: [engagement/criteria.md], fails: [no-file] }
  no frontmatter: { write: { engagement/criteria.md: "# Criteria\n" }, fails: [unreadable] }
  broken YAML has its line: { replace: { engagement/criteria.md: { "domain: dev": "domain: dev: ops" } }, fails: [unreadable], says: "criteria.md:3" }
  a key set twice: { replace: { engagement/criteria.md: { "size: S": "size: S\nSize: L" } }, fails: [unreadable] }
  no ux_heavy: { replace: { engagement/criteria.md: { "ux_heavy: false\n": "" } }, fails: [absent] }
  no tools_required: { replace: { engagement/criteria.md: { "tools_required: []\n": "" } }, fails: [absent] }
  a blank tools_required is an empty list: { replace: { engagement/criteria.md: { " []": "" } } }
  a blank name: { replace: { engagement/criteria.md: { " fine-cap": "" } }, fails: [absent] }
  the template's placeholder: { replace: { engagement/criteria.md: { fine-cap: "{engagement-name}" } }, fails: [absent] }
  no size: { replace: { engagement/criteria.md: { "size: S\n": "" } }, warns: [defaulted] }
  an unknown domain: { replace: { engagement/criteria.md: { "domain: dev": "domain: legal" } }, fails: [unknown-value] }
  two domains: { replace: { engagement/criteria.md: { "domain: dev": "domain: [dev, design]" } }, fails: [unknown-value] }
  any case and quoting: { replace: { engagement/criteria.md: { "domain: dev": "Domain: “DEV”", "ux_heavy: false": "UX-Heavy: 'FALSE'" } } }
  a known trigger: { replace: { engagement/criteria.md: { "size: S": "size: S\ntriggers: [external_api]" } } }
  a misspelt trigger: { replace: { engagement/criteria.md: { "size: S": "size: S\ntriggers: [atuh]" } }, fails: [unknown-trigger] }
  checks that need the frontmatter fail without it:
    checks: [preflight, validator-matrix, ux-evidence]
    write: { engagement/criteria.md: "# Criteria\n" }
    fails: [preflight/frontmatter-read, validator-matrix/domain-known, ux-evidence/frontmatter-read]
