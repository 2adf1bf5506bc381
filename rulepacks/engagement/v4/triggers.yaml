# yaml-language-server: $schema=../../../schemas/pack.json
# What makes a validator required. A trigger fires on any of:
#   paths     a changed file, among `among` (by default the product's code, without tests)
#   lines     a line added to those files, or to the files that match `linesIn`
#   criteria  the wording of a criterion or deliverable
# It also fires if `observedTriggers` has it, or if `triggers:` in criteria.md names it.
tables:
  triggers:
    always: {}
    code: {}
    tests: {}
    auth:
      paths: |
        (?x)
        auth(?!or(?!i[sz]))|(?<![bg]|cata|dia)log-?(in(?!fo|it)|out)|sign-?(in|up)\b|session|passw(or)?d|permission
        |jwt|(^|[/._-])(rbac|acl)\b
      lines: |
        (?x)
        \b(bcrypt|argon2|jsonwebtoken|jwt\.(sign|verify|encode|decode)|passport\.|next-auth|login_required|set-cookie
        |check_?password|hash_?password|password_?hash)|["']authorization["']|\bauthorization\s*:\s*["'`]
        |headers\.authorization
    data-access:
      paths: '(^|/)(db|database|repositor(y|ies)|dao|queries)/'
      lines: |
        (?x)
        ["'`]\s*(select\s[^;]{1,400}?\sfrom\s+[\w.]+( \w{1,2})?\s*(where|join|order|limit|["'`;])|insert\s+into\s
        |update\s+\w+\s+set\s|delete\s+from\s+\w+\s*(where|["'`;]))|\b(prisma\.\w+\.\w+
        |(db|pool|knex|cursor|session|conn(ection)?)\.(query|execute|raw)|\.objects\.(filter|get|create|all))\(
    external-api:
      lines: |
        (?x)
        \b(fetch|axios(\.\w+)?|got|urlopen)\(\s*["'`](https?://(?!localhost|127\.)|\$\{\w*(url|host|api))
        |\b(requests|httpx)\.(get|post|put|patch|delete)\(|\bhttps?\.(request|get|post|NewRequest)\(
        |["'`]https?://api\.|\bnew (Stripe|OpenAI|Anthropic|Twilio)\(
    secrets:
      among: product
      paths: '(^|/)(\.env(\.\w+)?|(secrets?|credentials)\.(?!md)\w+)$|\.(pem|key|p12)$'
      linesIn: '^(?!.*\.(mdx?|txt|rst)$)'
      lines: '\b(env|environ|getenv|secrets)\W{1,8}\w*(secret|api_?key|token|password|private_key)'
    dependencies:
      among: product
      paths: '(^|/)(requirements[\w.-]*\.(txt|in)|Pipfile|Gemfile|go\.mod)$'
      linesIn: '(^|/)(package\.json|composer\.json|pyproject\.toml|Cargo\.toml|pom\.xml|build\.gradle(\.kts)?)$'
      lines: |
        (?x)
        "(?!version"|node"|npm")[@\w./-]+"\s*:\s*"([\^~<>=]*\d|\*"|latest"|(npm|github|git\+\w+|workspace|file):)
        |^\s*(?!(version|edition|requires-python|rust-version)\b)[\w-]+\s*=\s*("[\^~<>=]*\d|\{\s*(version|git)\b)
        |"[\w.\[\]-]+\s*[<>=~]=\s*\d|^dependencies\s*=\s*\[\s*"|<artifactId>|^\s*(implementation|api)\b
    migration:
      among: product
      paths: '(^|/)(migrations?|db/migrate|alembic/versions)/(?!.*\.md$)|(^|/)V\d[\d._]*__\w+\.sql$|\.(up|down)\.sql$'
    infrastructure:
      among: product
      paths: |
        (?x)
        (^|/)((Docker|Container)file[^/]*|(docker-)?compose(\.[\w-]+)?\.ya?ml|nginx[^/]*\.conf|Chart\.yaml|fly\.toml
        |serverless\.ya?ml)$|\.(tf|tfvars|bicep)$
        |(^|/)(k8s|kubernetes|helm|terraform|ansible)/(?!.*\.md$)
    ci:
      among: product
      paths: |
        (?x)
        ^\.(github/(workflows|actions)|circleci|buildkite)/
        |(^|/)(\.gitlab-ci\.ya?ml|Jenkinsfile|(azure|bitbucket)-pipelines\.ya?ml|\.travis\.yml)$
    tech-spec: {}
    tasks: {}
    full-specs: {}
    deploy: {}
    ux: {}
    ui: {}
    multi-screen: {}
    landing: { criteria: '\blanding\b|\b(user|onboarding|checkout|sign-?up) flow\b|лендинг' }
    interactive:
      lines: '<(button|form|nav|input|select|textarea|dialog|details)\b|<a\s|\son(click|submit|change)=|\s@click'
      criteria: '\b(buttons?|modal|cta|dropdown|navigation|(contact|sign-?up|login|order) form)\b|кнопк|модальн|навигаци'
    brand-claims: { criteria: '\b(competitors?|positioning|brand claims?|market (share|leader))\b|конкурент|позиционирован' }
    copy: { criteria: '\b(copy|landing|ads?|e-?mails?|newsletters?|headlines?)\b|лендинг|объявлен|рассылк|копирайт' }

  # Weaker signs of a trigger, in the same form. A validator that only these trigger is advised: if it has not run, the check warns.
  triggerHints:
    auth:
      paths: 'key-?(chain|ring|store)|credential|crypt|saniti[sz]|csrf|xss|(^|[/._-])(security|sandbox|polic(y|ies)|tokens?|cors|csp)([/._-]|$)'
      lines: |
        (?x)
        html_safe|\braw[\s(]+[@a-z]\w*[.)\s].*%>|innerHTML|\bv-html\b|mark_safe|\b(saniti[sz]e|escape_?html|html_?escape|DOMPurify)|\b(xss|csrf|ssrf|CVE-\d+)\b
        |permissions?(Service)?\.\w+\(|\b(check|has|require)_?(permission|role|access|admin|restriction)|\bauthori[sz]e[!(]|\bkey-?(chain|tar|ring)
        |\bcreate(Cipheriv|Hmac)\(|timingSafeEqual|Content-Security-Policy|Access-Control-Allow
      criteria: |
        (?x)
        \b(security|vulnerab\w+|xss|csrf|ssrf|cve-\d+|injection|traversal|authenticat\w+|(un)?authori[sz]\w+|permissions?|passwords?|credentials?|encrypt\w*|key-?chain)\b
        |уязвим|безопасн|парол|авториз
    dependencies:
      among: changed
      paths: '(^|/)(package-lock\.json|pnpm-lock\.yaml|go\.sum|(yarn|Gemfile|Cargo|poetry|uv|composer|Pipfile|bun)\.lockb?)$'
    migration: { criteria: '\b(database|schema|data) migrations?\b' }
    code: { among: product, linesIn: '(^|/)[^./]+$', lines: '^#!/', paths: '(^|/)(bin|scripts?|\.husky|\.githooks)/[^./]+$' }
    ui: { among: product, paths: &templates '\.(html?\.\w+|haml|slim|hbs|ejs|pug|njk|twig|liquid|heex|cshtml|razor|blade\.php)$' }
  templateFiles: *templates

references:
  triggers.*.among: { oneOf: [$fileSets] }

facts:
  triggerRows: { rowsOf: $triggers }
  declaredTriggers: { words: $frontmatter.values.triggers, pick: { replace: $item, pattern: _, by: "-" } }
  fileSets: { record: { product: $productFiles, code: $productCode, changed: { from: $change, where: $item.status != 'deleted' } } }

  specFiles: { files: "specs/**" }
  techSpec: { from: $specFiles, where: "$item.path matches 'tech[-_]?spec'", take: first }
  userSpec: { from: $specFiles, where: "$item.path matches 'user[-_]?spec'", take: first }
  designedUi: { files: "ui/**", where: $item.name not matchesGlob $litter, take: first }

  # Triggers that come from the state of the engagement, each with its evidence.
  observedTriggers:
    record:
      always: "{{domain}} work"
      code: { from: $authoredFiles.file, where: $item matches $fileKinds.code, take: first }
      tests: { from: $authoredFiles, where: $item.added and $item.file matches $fileKinds.tests, pick: $item.file, take: first }
      tech-spec: $techSpec.path
      tasks: $taskFiles.first.path
      full-specs: { if: $userSpec and $techSpec and $taskFiles, then: "a user spec, a tech spec and tasks" }
      deploy: { if: $deploy != 'none', then: "a {{deploy}} deploy in deploy-log.md" }
      ux: { if: $ux.screens, then: "ux_heavy {{ux.key}}" }
      ui: { first: [$uiFiles.first.file, $designedUi.path, { if: $ux.screens, then: "ux_heavy {{ux.key}}" }] }
      multi-screen: { if: $uiSurfaces > 1, then: "{{uiSurfaces}} UI surfaces" }
      interactive: $traces.first.path

  firedTriggers: { from: $triggersWithEvidence, where: not $item.isHint }
  hintedTriggers: { from: $triggersWithEvidence, where: $item.isHint }
  triggersWithEvidence:
    from: { from: [$triggerRows, { rowsOf: $triggerHints, with: { isHint: true } }], where: $item.key in $matrixRows.when }
    as: trigger
    with:
      candidates: { lookup: $fileSets, key: { first: [$trigger.among, code] } }
      evidence:
        first:
          - { lookup: $observedTriggers, key: $trigger.key }
          - { from: $trigger.candidates, where: $item.file matches $trigger.paths, pick: $item.file, take: first }
          - search:
              from: $trigger.candidates
              where: not $trigger.linesIn or $item.file matches $trigger.linesIn
            pattern: $trigger.lines
            pick: "{{item.file}}:{{item.line}}"
          - { matches: $criteria, pattern: $trigger.criteria, pick: "criteria.md:{{item.line}}", take: first }
          - { if: $trigger.key in $declaredTriggers, then: a trigger declared in criteria.md }
    where: $trigger.evidence
