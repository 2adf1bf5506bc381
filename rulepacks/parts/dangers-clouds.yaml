# yaml-language-server: $schema=../../schemas/pack.json
# Data and instances in AWS, Google Cloud, Azure and hosting platforms.
tables:
  furtherDangers:
    cloud-data-delete:
      kind: data-deletion
      severity: critical
      msg: The database, disk or backup is deleted.
      safer: Take a snapshot first, and switch deletion protection on.
      commands:
        - program: aws
          matching: '\b((rds|docdb|neptune) delete-db-(instance|cluster|snapshot|cluster-snapshot)|dynamodb delete-(table|backup)|ec2 delete-(volume|snapshot)|efs delete-file-system|redshift delete-cluster|elasticache delete-(cache-cluster|replication-group)|(opensearch|es) delete-\S*domain|backup delete-\S+|ecr delete-repository|logs delete-log-group|cognito-idp delete-user-pool|kms schedule-key-deletion|route53 delete-hosted-zone)( |$)'
          unless: &awsReads [--dry-run, --generate-cli-skeleton]
          unlessMatching: &awsLocal '\bhelp$|--endpoint-url \S*(localhost|127\.0\.0\.1)'
        - { program: gcloud, matching: '\b((sql|spanner|firestore|bigtable|redis|filestore|alloydb) (instances|databases|backups|clusters|tables)|compute (disks|snapshots)|firestore) (bulk-)?delete\b' }
        - { program: bq, args: rm }
        - { program: az, matching: '\b(sql (db|server|mi)|(postgres|mysql) (flexible-)?server( db)?|cosmosdb( \w+ \w+)?|redis|disk|snapshot|keyvault|acr) (delete|purge)\b' }
        - { program: [fly, flyctl], args: [volumes destroy, volumes delete, volume destroy] }
        - { program: heroku, args: "addons:destroy" }
        - { program: railway, args: volume delete }
        - { program: wrangler, args: [d1 delete, kv namespace delete] }
        - { program: firebase, args: ["firestore:delete", "database:remove"] }

    cloud-instance-delete:
      kind: infrastructure-teardown
      severity: critical
      msg: The machine, cluster or project is deleted, with its disks.
      safer: Stop it first, and delete it once it is clear that nobody needs it.
      commands:
        - { program: aws, args: [ec2 terminate-instances, eks delete-cluster, ecs delete-cluster, ecs delete-service, lambda delete-function], unless: *awsReads, unlessMatching: *awsLocal }
        - { program: eksctl, args: delete cluster }
        - { program: gcloud, matching: '\b(compute instances|container clusters|projects|run services|functions) delete\b' }
        - { program: az, args: [group delete, vm delete, vmss delete, aks delete, webapp delete, functionapp delete] }
        - { program: [fly, flyctl], args: [apps destroy, destroy] }
        - { program: heroku, args: ["apps:destroy", destroy] }
        - { program: supabase, args: projects delete }
        - { program: doctl, matching: '\b(droplet|databases|cluster|volume) (delete|rm)\b' }
