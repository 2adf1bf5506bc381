# yaml-language-server: $schema=../../schemas/pack.json
# Kubernetes and Helm.
tables:
  furtherDangers:
    k8s-delete:
      kind: infrastructure-teardown
      severity: critical
      msg: The resources are deleted, and the data of their volumes with them.
      safer: Preview what it deletes with `--dry-run=server`, or scale to zero.
      commands:
        - program: [kubectl, oc]
          args: delete
          matching: '\bdelete( -\S+( [^-]\S*)?)*? (\S+,)?(pvc?s?|persistentvolume(claim)?s?|ns|namespaces?|projects?|sts|statefulsets?|crds?|customresourcedefinitions?|deploy(ments?)?|nodes?|all)([ ,/]|$)| (--all|-A|--all-namespaces|-[fk]|--filename)( |$)'
          unless: [--dry-run]
          unlessMatching: '--context (kind-|minikube|k3d-|docker-desktop)'

    helm-release-delete:
      kind: infrastructure-teardown
      severity: critical
      msg: The release and its resources are deleted.
      safer: Use `helm rollback`, or preview what it deletes with `--dry-run`.
      commands:
        - { program: helm, args: [uninstall, delete, del, un], unless: [--dry-run] }
        - { program: helmfile, args: destroy }
