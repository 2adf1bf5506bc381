# yaml-language-server: $schema=../../../schemas/pack.json
# Overrides of the part `change`: if git cannot show the change, §1 of the handoff lists it.
tables:
  engagementFolders: ["engagement/**", "engagement-secondary/**", "engagement-archived/**"]

  # A line of §1 that reports a removal.
  removalWords: |
    (?x)
    ^\W*(removed|deleted?|удал\S+)( files?| mode \d+)?\W+\S+[./]|^\s*D\s+\S
    |[(—–-]\s*(removed|deleted|удал[её]н\S*)\s*([),:;—–]|$)

facts:
  notTheChange: [$engagementFolders, "{{folder.path}}/**"]
  baseNamed: { first: [$options.base, $settingValues.base] }
  changeIsOddlyEmpty:
    test: $gitChange.trunk and not $gitChange.files and $domain == 'dev' and $due and $handoff.exists
  # When working on the trunk itself, work that is already on it does not show in the diff.
  changeMayBeHidden: { test: $gitChange.isOwnBranch and not $gitChange.files and $due and $handoff.exists }
  measuredByGit: { test: $gitChange.trunk and not $changeIsOddlyEmpty and not $changeMayBeHidden }

  listedPaths: { citedPaths: $everySection.diff, bases: $citationBases, fences: true }
  listedRemovals: { labelled: $everySection.diff, label: '(?:removed|deleted)(?: files?)?' }
  listedFiles:
    listedChange:
      from: { from: $listedPaths, where: $item.exists }
      as: listed
      # A folder stands for all its files only if none of them is listed.
      with:
        inner:
          if: $listed.resolved not matches '\.\w+$'
          then:
            from: $listedPaths.resolved
            where: $item != $listed.resolved and $listed.resolved leadsTo $item
      where: not $listed.inner
      pick: $listed.resolved
    deleted:
      from: $listedPaths
      where: not $item.exists and ($item.text matches $removalWords or $item within $listedRemovals)
      pick: $item.path
    except: $notTheChange

  change: { if: $measuredByGit, then: $gitChange.files, else: $listedFiles }

  mergedTrunkHint:
    if: not $options.base and $baseNamed matches '^[\da-f]{7,}$'
    then: "If others' commits were merged in, set `base:` in criteria.md to the trunk instead."
  changeNote:
    if: not $measuredByGit
    then:
      first:
        - { if: $changeIsOddlyEmpty or $changeMayBeHidden, then: "git shows no change, so the change is the files that §1 lists" }
        - { if: $gitChange, then: "the repository has no trunk, so the change is the files that §1 lists" }
        - { if: $baseNamed == 'none', then: "the base is none, so the change is the files that §1 lists" }
        - there is no git repository, so the change is the files that §1 lists

gates:
  change-known=:
    when: $measuredByGit or $handoff.exists
    otherwise: "{{changeNote}}, and there is no handoff yet"
