# yaml-language-server: $schema=<schemas>/pack.json
# What `agency migrate --to <version>` does, besides setting the version.
migration:
  steps:
    <version>:
      read-the-changes:
        ask: { to: "Read what version <version> changes: `agency pack diff <protocol>@<parent> <protocol>@<version>`." }
