# yaml-language-server: $schema=../schemas/policy.json
about: Every warning is a failure.
warningsFail: true
