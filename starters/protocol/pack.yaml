# yaml-language-server: $schema=<schemas>/pack.json
protocol: <protocol>
version: <version>
about: Work is planned in steps.

# `agency check` judges the folder <protocol>/ once it holds one of the markers.
folder:
  at: [<protocol>]
  markers: [plan.md]
  version: $planSettings.values.protocol_version
sample: planned

tables:
  limits: { fewestSteps: 2 }

facts:
  plan: { markdown: plan.md }
  planSettings: { frontmatter: $plan }
  steps: { items: { sections: $plan, named: '^steps' } }

checks:
  plan-steps:
    about: The plan must list its steps.
    at: $plan
    rules:
      too-few:
        require: $steps.count >= $limits.fewestSteps
        message: the plan has {{steps.count|step}}, and needs {{limits.fewestSteps}}
        fix: List them under `## Steps`.

migration:
  versionAt: { file: plan.md, key: protocol_version }
  infer: [{ version: <version>, because: it declares no version }]
