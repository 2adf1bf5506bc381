# yaml-language-server: $schema=../../../../schemas/cases.json
from: medium
checks: [handoff-sections, handoff-paths]
cases:
  no handoff: { remove: [engagement/handoff.md], fails: [handoff-written] }
  the handoff of another iteration: { replace: { engagement/handoff.md: { iteration 1: iteration 2 } }, fails: [other-iteration] }
  a handoff with no number is due: { mode: progress, replace: { engagement/handoff.md: { " — iteration 1": "" } } }
  sections by title, in bold and with other numbering:
    replace: { engagement/handoff.md: { "## 5. Validation log": "## **VALIDATION LOG**", "## 9. Docs diff": "## §9 Manuals", "## 11. ": "## 11) " } }
  a section in a comment: { replace: { engagement/handoff.md: { "## 11. Known deferrals": "<!-- ## 11. Known deferrals -->" } }, fails: [absent] }
  the number of one section on the title of another: { replace: { engagement/handoff.md: { "## 5. Validation log": "## 5. Docs diff" } }, fails: [absent] }
  an empty section: { replace: { engagement/handoff.md: { "All are clear.": "<!-- later -->" } }, fails: [empty] }
  src/ needs a docs diff: { replace: { engagement/handoff.md: { "## 9. Docs diff\nN/A": "" } }, fails: [absent], says: a change under src/ }
  no deploy needs no deploy log: { replace: { engagement/handoff.md: { "## 8. Deploy log\nN/A": "" } } }
  a deploy needs one:
    { write: { engagement/deploy-log.md: "- Sent to preview\n" }, replace: { engagement/handoff.md: { "## 8. Deploy log\nN/A": "" } }, fails: [absent] }
  a minor UX change needs §6: { replace: { engagement/criteria.md: { "ux_heavy: false": "ux_heavy: minor" } }, fails: [absent], says: §6 }
  a gap of the draft: { replace: { engagement/handoff.md: { "All are clear.": "TODO(agency): sum up the runs" } }, fails: [gap] }
  an ordinary to-do is no gap: { replace: { engagement/handoff.md: { "All are clear.": "No TODO is left at the agency." } } }

  a missing path in plain text: { replace: { engagement/handoff.md: { "the function": "tested in test/fine.test.js." } }, fails: [missing], says: "handoff.md:7" }
  a missing link target: { replace: { engagement/handoff.md: { "the function": "see [the notes](docs/fines.md#cap)" } }, fails: [missing] }
  a missing bare name: { replace: { engagement/handoff.md: { "the function": "see `tariffs.csv`" } }, fails: [missing] }
  a bare name anywhere, and backslashes: { replace: { engagement/handoff.md: { "the function": 'fine.js, or `src\fine.js`' } } }
  what is no path:
    replace:
      engagement/handoff.md:
        the function: GET /fines/1.json as application/json, https://example.com/a.html, @acme/money, origin/main, 3/4, and/or src/**/*.js, tasks/{name}.md, Node.js
  a file that the change deletes: { trunk: { src/old.js: "x\n" }, remove: [src/old.js], replace: { engagement/handoff.md: { "the function": replaces src/old.js } } }
  a missing path among the deferrals: { replace: { engagement/handoff.md: { None: "- `docs/fines.md` comes later" } }, warns: [missing] }
  an emoji before the number:
    { replace: { engagement/handoff.md: { "## 5. Validation log\nAll are clear.": "## 📦 5. Validation log\nClear." } } }
  a table with no rows:
    { replace: { engagement/handoff.md: { "## 5. Validation log\nAll are clear.": "## 5. Validation log\n| Validator | Verdict |\n|---|---|" } }, fails: [empty] }
  a file in a folder that is named like a branch:
    { replace: { engagement/handoff.md: { "## 5. Validation log\nAll are clear.": "## 5. Validation log\nSee `release/notes.md`, on fix/cap." } }, fails: [missing] }
