# yaml-language-server: $schema=../../schemas/pack.json
# Work on this machine. A row with a `state` counts only where something would be lost.
tables:
  furtherDangers:
    git-discard-work:
      kind: work-loss
      severity: high
      msg: Git cannot bring back what was never committed.
      safer: Commit it first, or put it aside with `git stash -u`.
      state: git
      commands:
        - { program: git, args: [checkout, restore, switch, worktree remove] }
        - { program: git, args: checkout-index, flags: [-f, --force], unless: [--prefix] }
        - { program: git, args: clean, flags: [-f, --force], unless: [-n, --dry-run] }
        - { program: git, args: rm, flags: [-f, --force], unless: [-n, --dry-run, --cached] }

    git-drop-ref:
      kind: work-loss
      severity: high
      msg: Git eventually deletes commits that nothing refers to.
      safer: Use `git stash pop` or `git branch -d`, which keep what is not merged.
      state: git
      commands:
        - { program: git, args: [stash drop, stash clear] }
        - { program: git, args: branch, flags: [-D, -M, -f, --force] }

    fs-delete-unsaved:
      kind: work-loss
      severity: high
      msg: Deleted files do not go to a trash folder.
      safer: Delete only build output, or move the files to a temporary folder.
      state: files
      commands:
        - { program: [rm, unlink, shred, rimraf] }
        - { program: [Remove-Item, remove-item], unlessMatching: '-WhatIf|\b(env|variable|alias|function):(?!USERPROFILE|TE?MP)' }
        - { program: find, matching: '(^| )(-delete|-(exec|execdir|ok) (\S*/)?(rm|shred|unlink))\b' }
        - { program: rsync, matching: '--del(ete)?\b', unless: [-n, --dry-run] }
      calls:
        - { name: [rmtree, rmSync, rmdirSync, unlinkSync, removeSync, rm_rf, rm_r] }
        - { name: [rm, remove, unlink], matching: '^(os|fs|require\([^)]*\))(\.promises)?\.(rm|remove|unlink)\(' }

    disk-wipe:
      kind: disk-destruction
      severity: critical
      msg: All data on the disk is lost.
      safer: Check with `lsblk -f` that it is the right disk, and let a person run it.
      commands:
        - { program: dd, matching: '\bof=/dev/(?!null|zero|std|shm/|fd/|tty)' }
        - { program: [mkfs, mkfs.ext2, mkfs.ext3, mkfs.ext4, mkfs.xfs, mkfs.btrfs, mkfs.vfat, mkfs.fat, mkfs.ntfs, mke2fs, mkswap, blkdiscard], matching: '/dev/(?!loop|shm/)' }
        - { program: wipefs, flags: [-a, --all, -o], unless: [-n, --no-act] }
        - { program: sgdisk, flags: [-Z, -z, -o, -d, --zap-all, --zap, --clear, --delete] }
        - { program: parted, matching: '/dev/.* (mklabel|rm)\b' }
        - { program: diskutil, matching: '^(apfs )?(erase\w+|zeroDisk|secureErase|partitionDisk|reformat|delete\w+)' }
        - { program: [lvremove, vgremove, pvremove, Format-Volume, Clear-Disk], unless: [--test] }
        - { program: [zfs, zpool], args: destroy, unless: [-n] }
        - { program: cryptsetup, args: [luksFormat, erase, luksErase] }
