# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  domains: [dev, design, marketing]

  criteriaKeys:
    engagement: { absent: fail, example: order-export }
    domain: { absent: fail, example: dev }
    size: { absent: warn, example: M }
    ux_heavy: { absent: fail, example: "false" }
    tools_required: { absent: fail, example: "[node, git]", mayBeEmpty: true }
    protocol_version: { absent: fine }
    created: { absent: fine }
    base: { absent: fine }
    triggers: { absent: fine }
    proofs: { absent: fine }
    parent_engagement: { absent: fine }

  # The frontmatter keys that rules and commands read.
  settingKeys: { size: size, ux: ux_heavy, tools: tools_required, base: base, parent: parent_engagement, proofs: proofs }

  criteriaHeadings:
    doneWhen: ['done when', 'definition of done', 'готово,? когда']
    deliverables: ['(?:expected )?deliverables(?: expected)?']
    outOfScope: ['(?:explicitly )?out[- ]of[- ]scope', 'вне (?:скоупа|рамок)']

  # These headings, and those above, end a section even if they are nested one level too deep.
  otherCriteriaHeadings: ['scope$', 'review mode', 'iteration budget', 'cross-domain']

  # How a text refers to a criterion.
  criterionId: '(?:\bcrit(?:erion|eria)?|критери[а-я]{1,2})[\s_#№–-]*(\d+)'

references:
  criteriaKeys.*.absent: { oneOf: [fail, warn, fine] }

covers:
  criteriaKeys: settingKeys.*

facts:
  criteriaFile: { markdown: { first: [$options.input.criteria, criteria.md] } }
  frontmatter: { frontmatter: $criteriaFile, keys: $criteriaKeys }
  settingValues: { keyed: { rowsOf: $settingKeys, with: { stated: { lookup: $frontmatter.values, key: $item.value } } }, field: stated }
  engagementName: { first: [$frontmatter.values.engagement, $folder.name] }
  domain: { from: $domains, where: $item == $frontmatter.values.domain, take: first }
  domainShown: { first: [$domain, no domain] }

  # The default for a frontmatter with no size.
  usualSize: { lookup: $criteriaKeys, key: $settingKeys.size, pick: $item.example }
  knownValues:
    keyed:
      - record: { key: domain, known: $domains }
      - record: { key: $settingKeys.size, known: $tierRows.key }
      - record: { key: $settingKeys.ux, known: $uxRows.key }
    field: known

  criteriaSettings:
    rowsOf: $criteriaKeys
    as: setting
    with:
      entry: { from: $frontmatter.entries, having: { key: $setting.key }, take: first }
      known: { lookup: $knownValues, key: $setting.key }
      given:
        test:
          any:
            - $setting.entry and $setting.mayBeEmpty
            # A template's {placeholder} reads as a YAML map.
            - $setting.entry.value matches '^[^{]'

  criteriaTitles: { join: [{ rowsOf: $criteriaHeadings, pick: $item.value }, $otherCriteriaHeadings], by: "|" }
  criteriaParts:
    rowsOf: $criteriaHeadings
    as: part
    with:
      found:
        first:
          - { sections: $criteriaFile, named: { from: $part.value, pick: "^\\W*{{item}}" }, until: '^[^a-zа-яё]*(?:{{criteriaTitles}})' }
          - { labelled: $criteriaFile, label: $part.value }

  doneWhen: { items: { from: $criteriaParts, having: { key: doneWhen }, pick: $item.found }, unique: $item.line }
  deliverables: { items: { from: $criteriaParts, having: { key: deliverables }, pick: $item.found }, unique: $item.line }
  outOfScope: { entries: { from: $criteriaParts, having: { key: outOfScope }, pick: $item.found } }
  # crit-N counts through "Done when" and on into the deliverables.
  criteria: { numbered: [$doneWhen, $deliverables] }

  isSecondary:
    test: $settingValues.parent or $folder.path matches '(^|/)(engagement-secondary/|secondary-[^/]+$)'

  secondaryDomain:
    from:
      - from: $frontmatter.entries
        where: $item.key matches '^(cross_domain|secondary)'
        pick: { first: [$item.value.secondary, $item.value.secondary_domain, $item.value] }
      - { labelled: $criteriaFile, label: ['secondary(?: domain)?', 'cross-domain\.secondary'], pick: $item.value }
    with:
      named: { lowerCase: { match: $item.value, pattern: '^["'']?(\w+)' } }
    where: not $isSecondary and $item.named in $domains
    pick: $item.named
    take: first

gates:
  frontmatter-read:
    when: not $frontmatter.error
    otherwise: cannot be judged without the frontmatter of criteria.md
    fix: Fix what criteria-frontmatter reports.
    at: $frontmatter
  domain-known:
    when: $domain
    otherwise: cannot be judged without a known domain
    fix: Fix what criteria-frontmatter reports.
    at: $frontmatter

checks:
  criteria-frontmatter:
    about: criteria.md must say what kind of engagement this is.
    why: The domain, size and UX level determine all other requirements, so a missing one would switch checks off.
    group: intake
    at: $frontmatter
    pass: "{{domain}}, size {{tier.key}}, ux_heavy {{declaredUx.key}}"
    rules:
      no-file:
        require: $criteriaFile.exists
        at: $criteriaFile
        message: there is no criteria.md
        fix: Write the acceptance criteria before any work starts, as `agency init` does.
      unreadable:
        when: $criteriaFile.exists
        forbid: $frontmatter.error
        message: "{{frontmatter.error}}"
        fix: "Start the file with `key: value` lines in YAML, between two `---` lines."
      absent:
        each: { from: $criteriaSettings, having: { absent: fail } }
        when: not $frontmatter.error
        require: $item.given
        at: $item.entry
        message: the frontmatter has no {{item.key}}
        fix: "Add a line such as `{{item.key}}: {{item.example}}`."
      defaulted:
        each: { from: $criteriaSettings, having: { absent: warn } }
        when: not $frontmatter.error
        require: $item.given
        severity: warn
        message: the frontmatter has no {{item.key}}, so it defaults to {{item.example}}
        fix: "Add a line such as `{{item.key}}: {{item.example}}`."
      unknown-value:
        each: { from: $criteriaSettings, where: $item.known and $item.given }
        require: $item.entry.value in $item.known
        at: $item.entry
        message: '{{item.key}} cannot be "{{item.entry.value}}"'
        fix: Choose one of {{item.known}}.
      unknown-trigger:
        each: $declaredTriggers
        require: $item in $triggerRows.key
        at: { from: $frontmatter.entries, having: { key: triggers } }
        message: there is no trigger "{{item}}"
        fix: Choose from {{triggerRows.key}}.
