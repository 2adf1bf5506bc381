# yaml-language-server: $schema=../../../../schemas/cases.json
from: change
checks: [ticked-tasks]
cases:
  a task that was done: { replace: { openspec/changes/renewals/tasks.md: { "[ ] 1.1": "[x] 1.1" } }, append: { src/loans.js: "renew();\n" }, passes: [ticked-tasks], says: 1 task ticked }
  its file does not exist: { replace: { openspec/changes/renewals/tasks.md: { "[ ] 1.2": "[x] 1.2" } }, fails: [no-file], says: src/notices.js }
  its file is not touched: { replace: { openspec/changes/renewals/tasks.md: { "[ ] 1.1": "[x] 1.1" } }, warns: [untouched] }
  one of two files is missing: { write: { openspec/changes/renewals/tasks.md: "- [x] 1.1 Add it in `src/loans.js` and `src/notices.js`\n" }, append: { src/loans.js: "renew();\n" }, fails: [no-file] }
  one or the other: { write: { openspec/changes/renewals/tasks.md: "- [x] 1.1 Add it in `src/loans.js` or `src/notices.js`\n" }, append: { src/loans.js: "renew();\n" }, passes: [ticked-tasks] }
  a bare name beside it: { write: { openspec/changes/renewals/tasks.md: "- [x] 1.1 Build `src/loans.js`, `notices.js`\n" }, append: { src/loans.js: "renew();\n" }, warns: [no-sibling] }
  a file that the program writes: { write: { openspec/changes/renewals/tasks.md: "- [x] 1.1 Have `src/loans.js` write `.cache/loans.json`\n" }, append: { src/loans.js: "renew();\n" }, passes: [ticked-tasks] }
  a removal: { write: { openspec/changes/renewals/tasks.md: "- [x] 1.1 Delete `src/old.js`\n" }, passes: [ticked-tasks] }
  a path from a package: { write: { openspec/changes/renewals/tasks.md: "- [x] 1.1 Add `lib/renew.js`\n", packages/web/lib/renew.js: x }, passes: [ticked-tasks] }
  an old tick with a new number: { trunk: { openspec/changes/renewals/tasks.md: "- [x] 1.1 Add `src/gone.js`\n" }, replace: { openspec/changes/renewals/tasks.md: { "1.1": "1.2" } }, passes: [ticked-tasks], says: 0 tasks }
  a feature that deletes: { write: { openspec/changes/renewals/tasks.md: "- [x] 1.1 Add a delete button in src/button.js, shown if the loan is not late\n" }, fails: [no-file] }
  a feature that validates: { write: { openspec/changes/renewals/tasks.md: "- [x] 1.1 Validate the address in src/address.js\n" }, fails: [no-file] }
  a rename that was not made: { write: { openspec/changes/renewals/tasks.md: "- [x] 1.1 Rename src/old.js to src/new.js\n" }, fails: [no-file], says: "but src/new.js does" }
  its file in an item below it: { write: { openspec/changes/renewals/tasks.md: "- [x] 1.1 Create the model\n  - File: `src/model.js`\n" }, fails: [no-file] }
  what a generator puts out: { write: { openspec/changes/renewals/tasks.md: "- [x] 1.1 Have src/loans.js emit `src/index.js`\n" }, append: { src/loans.js: "renew();\n" }, passes: [ticked-tasks] }
  the legend of a template: { write: { openspec/changes/renewals/tasks.md: "- [P] tasks may run side by side\n" }, passes: [ticked-tasks], says: 0 tasks }
