# yaml-language-server: $schema=../../schemas/pack.json
# Object storage.
tables:
  furtherDangers:
    bucket-delete:
      kind: data-deletion
      severity: critical
      msg: Stored objects are deleted permanently, unless the bucket has versioning.
      safer: List what it would delete with the tool's dry run, and enable versioning.
      commands:
        - { program: aws, args: s3 rm, flags: [--recursive], unless: &dry [--dryrun, --dry-run], unlessMatching: &local '--endpoint-url \S*(localhost|127\.0\.0\.1)' }
        - { program: aws, args: [s3 rb, s3api delete-bucket, s3api delete-objects], unlessMatching: *local }
        - { program: gsutil, args: rm, matching: ' -\w*r|\*' }
        - { program: gsutil, args: rb }
        - { program: gcloud, args: storage rm, matching: ' (-r|--recursive)\b|\*' }
        - { program: gcloud, args: storage buckets delete }
        - { program: az, args: [storage account delete, storage container delete, storage blob delete-batch, storage share delete], unless: *dry }
        - { program: azcopy, args: [rm, remove], unless: *dry }
        - { program: rclone, args: [purge, delete], unless: [--dry-run, -n] }
        - { program: [mc, s3cmd], args: [rb, rm, del], flags: [-r, --recursive, --force], unless: *dry }
        - { program: wrangler, args: r2 bucket delete }

    bucket-sync-delete:
      kind: data-deletion
      severity: high
      msg: Objects that the source lacks are deleted from the target.
      safer: Sync without deleting, or try it with the tool's dry run.
      # In a script, this is the usual way to publish a site.
      only: ['^$']
      commands:
        - { program: aws, args: s3 sync, flags: [--delete], unless: *dry, unlessMatching: *local }
        - { program: gsutil, args: rsync, flags: [-d], unless: [-n] }
        - { program: gcloud, args: storage rsync, flags: [--delete-unmatched-destination-objects], unless: *dry }
        - { program: rclone, args: sync, unless: [--dry-run, -n] }
