# yaml-language-server: $schema=../../schemas/pack.json
# Containers and their volumes.
tables:
  furtherDangers:
    container-volume-delete:
      kind: data-deletion
      severity: critical
      msg: The data in the volumes is lost, a local database too.
      safer: Leave the volumes out, or copy their data first.
      # A CI job's volumes end with the job.
      exempt: &jobs ['^\.(github|circleci|buildkite)/|(^|/)(\.gitlab-ci|\.travis|azure-pipelines)\.ya?ml$']
      commands:
        - { program: &engines [docker, podman, nerdctl], args: [volume rm, volume remove, volume prune, system reset] }
        - { program: *engines, args: system prune, flags: [--volumes] }
        - { program: *engines, args: [compose down, compose rm], flags: [-v, --volumes], unless: [--dry-run] }
        - { program: [docker-compose, podman-compose], args: [down, rm], flags: [-v, --volumes], unless: [--dry-run] }
        - { program: supabase, args: stop, flags: [--no-backup] }

    container-bulk-delete:
      kind: data-deletion
      severity: high
      msg: Other projects' containers are deleted too, with their data.
      safer: Remove this project's containers by name.
      exempt: *jobs
      commands:
        - { program: *engines, args: [system prune, container prune], unlessMatching: '--filter label|--volumes' }
        - { program: *engines, args: [rm, container rm], matching: '\$\(\w+ (ps|container ls)(?![^)]*(--filter|-f ))|(^| )(-a|--all)\b' }
