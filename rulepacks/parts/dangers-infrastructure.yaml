# yaml-language-server: $schema=../../schemas/pack.json
# Terraform, Pulumi and CDK. Their `destroy` is in dangers.yaml.
tables:
  furtherDangers:
    iac-state-delete:
      kind: infrastructure-teardown
      severity: high
      msg: The tool stops tracking live resources, or replaces them.
      safer: Save the state first, with `terraform state pull` or `pulumi stack export`.
      commands:
        - { program: &terraform [terraform, tofu, terragrunt], args: [state rm, state push, workspace delete], unless: [-dry-run] }
        - { program: *terraform, args: apply, matching: '-replace\b' }
        - { program: pulumi, args: [stack rm, state delete] }

    iac-stack-delete:
      kind: infrastructure-teardown
      severity: critical
      msg: The stack's live resources are destroyed.
      safer: List the stack's resources first, and keep those that hold data.
      commands:
        - { program: [cdktf, aws-cdk], args: destroy }
        - { program: terragrunt, matching: '^run .*\bdestroy\b' }
        - { program: pulumi, args: down, unless: [--preview-only] }
        - { program: [serverless, sls, sst], args: remove }
        - { program: sam, args: delete }
        - { program: aws, args: cloudformation delete-stack }
