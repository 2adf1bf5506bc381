# yaml-language-server: $schema=../../schemas/pack.json
# The change: everything that differs from the base commit.
tables:
  # Patterns on a file's path.
  fileKinds:
    generated:
      - '(^|/)(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|go\.sum|[^/]+\.lockb?|[^/]*\.lock\.(json|hcl))$'
      - '^(dist|build|out|coverage|vendor)/|(^|/)(dist|node_modules|__generated__|generated|__snapshots__|\.next)/'
      - '\.(min\.(js|css)|(js|css)\.map|snap|pb\.go|(gen|generated|g)\.\w+)$|_pb2(_grpc)?\.py$'
    tests:
      - '(^|/)(tests?|__tests__|spec|e2e|cypress|fixtures|__fixtures__|__mocks__|testdata)/'
      - '[._-](test|spec)\.\w+$|(^|/)(test_[^/]+|conftest)\.py$'
    code: |
      (?x)
      \.([cm]?[jt]sx?|vue|svelte|astro|html?|s?css|sass|less|py|rb|erb|go|rs|java|kts?|scala|swift|cs|c|cc|cpp|h|hpp
      |php|exs?|dart|lua|sh|bash|zsh|ps1|sql|prisma)$
    ui: '\.(tsx|jsx|vue|svelte|astro|html?|s?css|sass|less)$'
    pages: '\.html?$|(^|/)(pages|views|screens)/[^_][^/]*\.(tsx|jsx|vue|svelte|astro)$|(^|/)\+?page\.(tsx|jsx|svelte)$'
    source: '(^|/)src/'

  # The state of a protocol, and the settings of this tool and its host.
  bookkeepingFiles:
    - '^\.dynos/|^\.workflow/(\.team/|\.spec/|versions/|index\.yml$)'
    - '^agency\.(config|baseline)\.ya?ml$|^\.claude/settings(\.local)?\.json$'
    - '^\.(vscode/|cursor/)?mcp\.json$|^\.github/hooks/agency\.json$|^\.(codex|cursor)/hooks\.json$|^\.codex/config\.toml$|^\.gemini/settings\.json$|^\.(claude|agents)/skills/agency-'

  generatedMark: '^\W*(@generated\b|(this file (is|was) )?(code |auto-?|automatically )generated\b.*do not (edit|modify))'

published:
  change: Every changed file.
  authoredFiles: The changed files that someone wrote, without generated files and bookkeeping.
  productFiles: The authored files that are not tests.
  productCode: The product files that are source code.

facts:
  notTheChange: ["{{folder.path}}/**"]
  baseNamed: $options.base
  gitChange:
    if: $baseNamed != 'none'
    then: { gitChange: $baseNamed, except: $notTheChange }

  change:
    if: $gitChange.trunk
    then: $gitChange.files
    else:
      error: { if: $baseNamed == 'none', then: the change cannot be measured with no base, else: the change cannot be measured without git and a trunk }
      fix: Commit the project, or name the base with --base.

  # Files that running the project has left behind.
  byProducts: []
  authoredFiles:
    from:
      from: $change
      where:
        - not $item.imported and $item.file not matches $fileKinds.generated and $item.file not matches $bookkeepingFiles
        - $item.file matches $fileKinds.code or $item.file not in $byProducts
    with:
      mark: { search: $item, pattern: $generatedMark }
      # A host's instruction file whose only new lines are those that `agency setup` writes.
      isSetUp: { if: $item.added <= 11 and $item.file matches '\.md$', then: { search: $item, pattern: '^<!-- agency:begin' } }
    where: not ($item.mark.line <= 5) and not $item.isSetUp
  productFiles: { from: $authoredFiles, where: $item.file not matches $fileKinds.tests }
  productCode: { from: $productFiles, where: $item.file matches $fileKinds.code }
  removedPaths: [{ from: $change, having: { status: deleted }, pick: $item.file }, $change.renamedFrom]

gates:
  # A check that needs this gate fails once, instead of once for each rule that reads the change.
  change-known:
    when: $gitChange.trunk
    otherwise: the change cannot be measured without git and a trunk
    fix: Commit the project, or name the base with --base.
