# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  purposeWords:
    longEnough: '^[^]{50}'
    shouted: '^(TBD|TODO)(?![\p{L}\p{N}_])'
    placeholder: '^(tbd|todo)[ \t]*($|[\n:–—.,;()\[\]{}-])|TBD - created by archiving change [^]*\. Update Purpose after archive\.'

facts:
  specRequirements: { from: $mainSpecs, as: spec, pick: { from: $spec.requirements, with: { twin: { from: $spec.requirements, as: other, having: { value: $item.value }, where: $other.line < $item.line and $other.value === $item.value } } } }

checks:
  main-spec:
    about: A main spec must have a purpose and requirements, with no duplicates.
    why: The archive finds a requirement by its heading, and loses one that is out of place or repeated.
    needs: [is-spec]
    pass: "{{mainSpecs.count|spec}}"
    rules:
      no-purpose:
        each: $mainSpecs
        require: $item.purpose.raw
        message: the spec has no purpose
        fix: Add `## Purpose`, and say what the capability is for.
      thin-purpose:
        each: { from: $mainSpecs.purpose, where: $item.raw, with: { shouted: { match: $item.raw, pattern: $purposeWords.shouted, matchCase: true } } }
        forbid: $item.shouted or $item.raw matches $purposeWords.placeholder or $item.raw not matches $purposeWords.longEnough
        message: "the purpose is a placeholder, or has under 50 characters: {{item.raw}}"
        fix: Say what the capability is for.
      no-requirements:
        each: { from: $mainSpecs, with: { headings: { blocks: [$item.anySection], at: $marks.heading } } }
        require: $item.headings
        message: the spec has no requirements
        fix: "Add `## Requirements`, with a `### Requirement: NAME` under it."
      delta-heading:
        each: { blocks: $mainSpecs, at: $marks.deltaHeading }
        forbid: $item.text
        message: '"{{item.text}}" belongs in a change, not in a main spec'
        fix: Move its requirements under `## Requirements`.
      misplaced:
        each: { blocks: $mainSpecs, at: $marks.requirement, until: '^' }
        require: $item within $mainSpecs.section
        message: '"{{item.value}}" is outside `## Requirements`, so OpenSpec does not see it'
        fix: Move it into that section.
      repeated:
        each: $specRequirements
        forbid: $item.twin
        message: '"{{item.value}}" is defined twice'
        fix: Merge the two, or rename one.
