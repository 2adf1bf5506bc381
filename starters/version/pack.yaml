# yaml-language-server: $schema=<schemas>/pack.json
protocol: <protocol>
version: <version>
about: Version <parent>, with this project's changes.
extends: <protocol>@<parent>

# Write only what changes. `agency pack show <protocol>@<parent> tables` prints what there is.
# Maps merge, `key+` adds to a list, and `null` takes an entry away.
tables:

facts:

checks:
