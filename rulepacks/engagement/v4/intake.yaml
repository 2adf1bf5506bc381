# yaml-language-server: $schema=../../../schemas/pack.json
# What `agency init` suggests from a brief. A pattern matches from the start of a word, in English or Russian.
tables:
  # `names` matches work of that domain, and can make it the secondary. `hints` only helps to choose the primary.
  domainSigns:
    dev:
      names: |
        (?x)
        bugs?\b|bugfix|refactor|api\b|endpoints?\b|back-?end|migrat(e|ion)|database|deploy|ci/cd|ci\b|unit tests?
        |architecture|infrastructure|webhooks?|tech[- ]spec|баг|рефактор|б[эе]кенд|миграци|баз[а-я]+ данных|деплой
        |архитектур|инфраструктур|эндпоинт|тех-?спек|фич[аиуе]
      hints: |
        (?x)
        fix|implement|feature|tests?\b|code\b|function|script|crash|error|front-?end|dashboard|export|server|cli\b
        |css\b|login|retry|cache|typo|исправ|почин|реализ|тест|код[ае]?\b|функци|скрипт|ошибк|фронт|дашборд|экспорт
        |сервер|опечатк
    design:
      names: |
        (?x)
        logos?\b|(re)?brand(ing| ?book| identity)|rebrand|design[- ]system|illustrations?|icon set|mock-?ups?
        |wireframes?|(slide|pitch) deck
        |(design|build|make|create|new)( an?| the)?( \w+)? landing
        |(re)?design (an?|the|our|my)\b(?! (\w+ )?(api|database|schema|architecture))|лого|ребрендинг|брендбук
        |фирменн[а-я]+ стил|дизайн-систем|иллюстраци|макет|презентаци|(сдела|созда|нарису|нов)[а-я]* лендинг|редизайн
      hints: |
        (?x)
        (re)?design|brand|ui\b|ux\b|icons?\b|landing|typograph|palette|layout|presentation|дизайн|бренд|иконк|лендинг
        |типографик|палитр|интерфейс
    marketing:
      names: |
        (?x)
        seo\b|ppc\b
        |(ad|ads|marketing|e-?mail|launch|run)( an?| the)?( \w+)? campaigns?|copywriting|keyword research|google ads
        |yandex direct|wordstat|ai visibility|сео|копирайт|семантик|директ(?!ор)|вордстат
        |(рекламн|запус)[а-я]* кампани|контекстн[а-я]+ реклам
      hints: |
        (?x)
        campaign|marketing|ads?\b|banners?\b|traffic|newsletter|copy\b|conversion|metrika|audience|blog|кампани
        |маркетинг|реклам|баннер|трафик|рассылк|конверси|метрик[аиуе]|аудитори
  # Where the brief shows no domain, a project with one of these files has this one.
  projectDomains:
    dev: [package.json, pyproject.toml, setup.py, requirements.txt, go.mod, Cargo.toml, Gemfile, pom.xml, "build.gradle*", composer.json, mix.exs, CMakeLists.txt, Makefile, "*.{sln,csproj}", "{.,src,src/*,lib,app}/*.{js,mjs,ts,tsx,py,rb,go,rs,java,c,cpp,php,sh}"]
  # The first is the default.
  reviewModes: [lean, full, solo]
  # Work that has an intake of its own.
  foreignWork: 'game ?dev|геймдев'

  # The first that matches decides. With none, ux_heavy is the lowest level.
  uxSigns:
    - { level: minor, pattern: '(fix|change|tweak|adjust|update|correct)\b.{0,40}\b(padding|margin|colou?r|font|spacing|css|button (text|label))|(поправ|исправ|помен|измен)[а-я]*.{0,40}(отступ|цвет|шрифт|css|текст кнопк)', unless: 'redesign|new (page|screen)|редизайн|нов[а-я]+ (страниц|экран)' }
    - { level: "true", pattern: 'ui\b|ux\b|front-?end|dashboard|landing|screens?\b|screenshot|mock-?up|layout|animation|modal|(new|settings|checkout|login|home) page|onboarding|looks? like|интерфейс|фронт|дашборд|лендинг|экран|скриншот|макет|в[её]рстк|анимаци|страниц[ау] ' }
    - { level: "true", pattern: '(look|feel)s? (clean|modern|professional|minimal)|typograph|spacing|visual|типографик|визуал|вкусн|удобн', unless: 'logo|brand|api\b|лого|бренд' }

  sizeSigns:
    S: |
      (?x)
      typo|tweak|one[- ]line|small|tiny|quick|rename|hotfix|bump|swap|fix (an?|the|one)\b|опечатк|мелк|небольш|быстр
      |переимен|поправ|исправ|хотфикс
    L: |
      (?x)
      redesign|rebrand|rewrite|from scratch|design[- ]system|multi-wave|(to|in) production|overhaul|редизайн
      |ребрендинг|с нуля|перепис|дизайн-систем|(в|на) прод
  # The most criteria that a tier suggests.
  criteriaPerTier: { S: 4, M: 12 }

  # A tool is suggested where the brief matches, or for `domain` work where the project has one of the files.
  toolSigns:
    node: { files: [package.json], domain: dev }
    python: { files: [pyproject.toml, requirements.txt], domain: dev }
    docker: { pattern: 'docker|докер' }
    postgres: { pattern: 'postgres|постгрес' }
    redis: { pattern: 'redis|редис' }
    playwright: { pattern: playwright, forScreens: true }
    yandex-tokens: { pattern: 'yandex|wordstat|metrika|яндекс|директ(?!ор)|вордстат' }

  vagueWords: |
    (?x)
    looks?\b|feels?\b|clean\b|nice|good\b|better|modern|professional|intuitive|user-friendly|fast(er)?\b|properly
    |correctly|as expected|improved?|optimi[sz]ed|works( well)?\W*$|etc\b|красив|хорош|лучше|удобн|современн|быстр
    |нормальн|корректн|понятн|работает\W*$|и т\.? ?д
  measurableSigns: '\d|https?:|\w[/.]\w|[`"«]'
  openCounts: '\b\d+\s*[-–]\s*\d+ [a-zа-я]{4}'

references:
  domainSigns: domains
  projectDomains: domains
  sizeSigns: tiers
  criteriaPerTier: tiers
  toolSigns: tools

facts:
  brief:
    first:
      - $options.input.brief
      - { join: [{ sections: $criteriaFile, named: '^scope$', pick: $item.text }, $deliverables.text], by: "\n" }
  briefCriteria: { first: [$options.input.items, $criteria.text] }
  wordStart: '(?<![\wа-яё])'

  suggestedDomains:
    rowsOf: $domainSigns
    as: candidate
    with:
      named: { matches: $brief, pattern: "({{wordStart}}(?:{{candidate.names}})[\\wа-яё]*)", pick: $item.value }
      hinted: { matches: $brief, pattern: "({{wordStart}}(?:{{candidate.hints}})[\\wа-яё]*)", pick: $item.value }
      words: { from: [$candidate.named, $candidate.hinted], unique: $item }
    where: $candidate.words
  projectDomain:
    rowsOf: $projectDomains
    with: { sign: { files: $item.value, in: project, take: first } }
    where: $item.sign
    pick: { record: { value: $item.key, reason: "the project has {{item.sign.file}}" } }
    take: first
  foreignSign: { match: $brief, pattern: $foreignWork }

  suggestedUx:
    first:
      - from: $uxSigns
        with: { word: { match: $brief, pattern: "({{wordStart}}(?:{{item.pattern}})[\\wа-яё]*)" } }
        where: $item.word and $brief not matches $item.unless
        pick: { record: { value: $item.level, reason: 'the brief says "{{item.word}}"' } }
        take: first
      - record: { value: $uxRows.first.key, reason: nothing in the brief is about a screen }

  briefUx: { lookup: $uxLevels, key: { first: [$options.input.ux, $settingValues.ux, $suggestedUx.value] } }
  sizeWords: { rowsOf: $sizeSigns, with: { word: { match: $brief, pattern: "({{wordStart}}(?:{{item.value}})[\\wа-яё]*)" } }, where: $item.word }
  tierByCount:
    from: $tierRows
    with: { most: { lookup: $criteriaPerTier, key: $item.key } }
    where: not $item.most or $briefCriteria.count <= $item.most
    take: first
  suggestedSize:
    first:
      - { if: $options.input.secondary or $secondaryDomain, then: { record: { value: L, reason: it has two domains } } }
      - { if: $briefUx.traces, then: { record: { value: L, reason: ux_heavy is true } } }
      - { from: $sizeWords, having: { key: L }, pick: { record: { value: L, reason: 'the brief says "{{item.word}}", which suggests a large job' } }, take: first }
      - { if: $tierByCount.position > 1, then: { record: { value: $tierByCount.key, reason: "it has {{briefCriteria.count}} criteria" } } }
      - { from: $sizeWords, having: { key: S }, pick: { record: { value: S, reason: 'the brief says "{{item.word}}", which suggests a small job' } }, take: first }
      - record: { value: $usualSize, reason: nothing in the brief marks it as small or large }

  suggestedTools:
    rowsOf: $toolSigns
    as: tool
    with:
      word: { match: $brief, pattern: { if: $tool.pattern, then: "({{wordStart}}(?:{{tool.pattern}}))" } }
      reason:
        first:
          - { if: $tool.word, then: 'the brief says "{{tool.word}}"' }
          - { if: $tool.forScreens and $briefUx.screens, then: screens have to be captured }
          - if: $tool.files and $tool.domain == $options.input.domain
            then: { files: $tool.files, in: project, pick: "the project has {{item.name}}", take: first }
    where: $tool.reason
    pick: { record: { value: $tool.key, reason: $tool.reason } }

  vagueCriteria:
    from: [$briefCriteria]
    with:
      word: { match: $item.value, pattern: "({{wordStart}}(?:{{vagueWords}})[\\wа-яё]*)" }
      reason:
        first:
          - if: $item.word and $item.value not matches $measurableSigns
            then: '"{{item.word}}" cannot be observed; name a path, a URL, an element or a number'
          - { if: $item.value matches $openCounts, then: "a range is given instead of a list; name the items" }
    where: $item.reason
    pick: { record: { text: $item.value, reason: $item.reason } }
