# yaml-language-server: $schema=../../../schemas/pack.json
# A validator's run, a review and an ACCEPT are valid only for the files that they saw.
tables:
  # The name under which an ACCEPT is stamped. No validator can have it.
  acceptStampName: _accept
  # In dev work, a document that is added after the validators ran does not make their runs stale.
  documentFiles: '\.(mdx?|txt|rst|adoc)$(?<!requirements[^/]*\.txt|CMakeLists\.txt)'

facts:
  filesToBeSeen: { from: $judgedFiles, where: $domain != $testProof.domain or $item not matches $documentFiles }
  acceptStamp: { if: $closingVerdict.kind == 'ACCEPT', then: { from: $stamps, having: { judge: $acceptStampName }, where: $item.data.iteration == $iteration, take: first } }
  # A later engagement may have changed a file again, and had that accepted.
  acceptedVersions:
    files: ["engagement*/**/{{witnessFolder}}/stamp-{{acceptStampName}}.json"]
    in: project
    pick: { json: $item, pick: $item.data.files }
  editsAfterAccept:
    from: [$acceptStamp.lapsed]
    as: edit
    with: { now: { contentId: $edit.value }, accepted: { from: $acceptedVersions, where: $item.file === $edit.value and $item.id === $edit.now } }
    where: not $edit.accepted
    pick: $edit.value
  # After an ACCEPT, the other stamps are no longer checked.
  openStamps: { from: { if: $acceptStamp, then: [], else: $stamps }, where: $item.judge != $acceptStampName }
  lapsedRuns: { from: $openStamps, where: $item.lapsed and $item.judge not in $reviewerRows.key and $item.judge not in $waivedValidators }
  stampedOutputs: { from: $runs, where: $item.validator in $stamps.judge, pick: $item.output.file }
  lapsedReviews: { from: $openStamps, where: $item.lapsed and $item.judge in $reviewerRows.key and $item.data.iteration == $iteration }

gates:
  stamped:
    when: $stamps
    otherwise: no run is stamped

checks:
  stale-evidence:
    about: The validators and reviewers must have seen the current files.
    why: An approval says nothing of code that was changed after it.
    excusedBy: nothing
    group: witness
    needs: [stamped, due]
    at: $validationLog
    pass: "{{stamps.count|judgement}} stamped, none lapsed"
    rules:
      run-lapsed:
        each: $lapsedRuns
        forbid: $item.lapsed
        warnWhen: $item.judge not in $mandatoryValidators
        at: { first: [{ from: $latestRuns, as: run, having: { validator: $item.judge } }, $validationLog] }
        message: "{{item.judge}} has not seen the changes to {{item.lapsed}}"
        fix: Run it again, on those files at least, and record that with `agency validators record {{item.judge}} FILE`.
      review-lapsed:
        each: $lapsedReviews
        forbid: $item.lapsed
        at: $summaryFile
        message: "the review by {{item.judge}} has not seen the changes to {{item.lapsed}}"
        fix: Have it reviewed again with `agency adversary --resume`.
      not-new:
        each: { from: $latestRuns, with: { stamp: { from: $openStamps, as: stamp, having: { judge: $item.validator }, take: first } } }
        forbid: $item.stamp.data.iteration < $item.iteration
        severity: warn
        message: "{{item.validator}} is logged for iteration {{item.iteration}}, but the last run that agency itself recorded is from iteration {{item.stamp.data.iteration}}"
        fix: Run it again, and record that with `agency validators record {{item.validator}} FILE`.
      after-accept:
        forbid: $editsAfterAccept
        severity: warn
        at: $acceptanceLog
        message: "{{editsAfterAccept}} changed after the ACCEPT"
        fix: Revert the edits, or start a separate engagement for them.
