# yaml-language-server: $schema=../../../schemas/pack.json
status:
  fields:
    Version: "{{folder.name}}"
    Feature: "{{state.data.feature}}"
    Approvals: "{{state.data.mode}}"
    Implemented: "{{implemented.count}} of {{entities.count}}"
    Code: "{{codeLines.count|line}} in {{currentDigests.count|file}}"
  data:
    version: $folder.name
    entities: { from: $layered, pick: { record: { id: $item.id, layer: $item.level, implemented: $item.isDone, status: $item.taskStatus, files: $item.paths } } }
  lists:
    Layers: { from: $layered, pick: "{{item.level}}  {{item.shown}}  {{item.id}} ({{item.title}}), {{item.agent}}" }
    Teams: { if: $reached contains 'IMPLEMENTING', then: $teamLines }
    Built: { if: $implemented, then: $builtLines }

facts:
  # A file may be shared, so a model or an endpoint counts once its own part is in it.
  layered:
    from: $built
    with:
      own:
        first:
          - { if: $item.kind == 'endpoint', then: { scan: $item.present, pattern: $code.exported, matchCase: true, as: found, having: { value: $item.data.method } } }
          - { if: $item.kind == 'model', then: { scan: $item.present, pattern: "\\b{{item.stem}}\\b" } }
          - { if: $item.agent == 'frontend', then: $item.present }
      isDone: { test: $item.isThere and $item.own and $item.written and $item.id not in $missingFields.model }
      shown: { if: $item.isDone, then: "[x]", else: "[ ]" }
    sort: [$item.level, $item.layer]
  codeLines: { scan: $currentDigests, pattern: '^[ \t]*\S', inComments: true }
  teamLines:
    from: { from: $layered.agent, unique: $item }
    with:
      own: { from: $layered, as: entity, having: { agent: $item.value } }
      done: { from: $item.own, as: entity, where: $entity.isDone }
      working: { if: $item.own.taskStatus contains 'in_progress', then: ", in progress" }
    pick: "{{item.value}}: {{item.done.count}} of {{item.own.count}}{{item.working}}"
  # The pages first, each with the components and endpoints that it uses.
  builtLines:
    from: $implemented
    with:
      lines: { from: $codeLines, as: line, where: $line.file in $item.present.file }
      used: { from: $entities, as: other, where: $other.id in $item.needs, pick: $other.title }
      usage: { if: $item.used, then: ", uses {{item.used}}" }
    sort: [{ negate: $item.level }, { negate: { first: [$item.layer, 0] } }]
    pick: "{{item.kind}} {{item.title}}: {{item.lines.count|line}}{{item.usage}}"
  implemented: { from: $layered, where: $item.isDone }

checklist:
  views:
    layers:
      title: Layers
      each: $layered
      under: Layer {{item.level}}
      columns: { Entity: "{{item.id}}", Task: "{{item.taskStatus}}", Is: "{{item.title}}", Needs: "{{item.needs}}" }
      status: { if: not $item.layer or $item.taskStatus == 'needs_changes', then: fail, else: { if: $item.isDone, then: pass } }
      detail: ["For the {{item.agent}} team, in {{item.paths}}"]
      at: { first: [$item.present, $item] }
      empty: There is no design yet.
