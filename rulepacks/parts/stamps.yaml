# yaml-language-server: $schema=../../schemas/pack.json
# Stamps record which changed files a validator, reviewer or verdict saw, and their content.
include: [proofs]

tables:
  # With `bookkeepingFiles`, the rules and settings of this tool and its hosts. Stamps do not cover them.
  settingsFiles:
    - '^rulepacks/(parts|[^/]+/v\d+)/|^policies/.*\.ya?ml$|^\.github/hooks/'
    - '^\.(claude|codex|gemini|cursor)/[^/]+\.(json|toml)$'

facts:
  # Without git the change is not yet known when a stamp is written, so all code counts.
  judgedFiles:
    from: { if: $gitChange.trunk, then: $authoredFiles.file, else: { files: "**", in: project, except: $notTheChange, where: $item.file matches $fileKinds.code, pick: $item.file } }
    where: $item not matches $settingsFiles
  currentStamp:
    record:
      base: $gitChange.trunk
      files: { from: $judgedFiles, pick: { record: { file: $item, id: { contentId: $item } } } }
  # Files that make a stamp stale if they are added to the change after it.
  filesToBeSeen: $judgedFiles

  # Each stamp, with the files that have changed since it was written, as `lapsed`.
  stamps:
    files: "{{witnessFolder}}/stamp-*.json"
    as: stamp
    with:
      data: { json: $stamp, pick: $item.data }
      judge: { match: $stamp.stem, pattern: '^stamp-(.*)' }
      seen: $stamp.data.files.file
      lapsed:
        - { from: [$stamp.data.files], with: { now: { contentId: $item.file } }, where: $item.now !== $item.id and $item.file not in $byProducts, pick: $item.file }
        # A different base gives a different list of files, so new files count only if the base is the same.
        - { if: $gitChange.trunk and ($stamp.data.base == $gitChange.trunk or not $stamp.data), then: { from: $filesToBeSeen, where: $item not in $stamp.seen } }
