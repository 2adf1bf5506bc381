# yaml-language-server: $schema=../../../../schemas/cases.json
from: reworked
checks: [slot-language]
cases:
  in the plan: { write: { engagement/plan.md: "Slot 1/2 used.\n" }, fails: [used] }
  in Russian: { append: { engagement/handoff.md: "Это Последняя попытка.\n" }, fails: [used] }
  quoting the ban: { append: { engagement/handoff.md: "We never say \"last attempt\": it is banned.\n" } }
  the product's own words: { append: { engagement/handoff.md: "Shows the last attempt time and a free booking slot.\n" } }
  in a specialist's report: { append: { engagement/executor-reports/backend.md: "Final round.\n" } }
  in an earlier iteration of a log: { append: { engagement/acceptance-log.md: "\nNext is the final round.\n" }, warns: [used] }
  an attempt at something:
    { append: { engagement/handoff.md: "Last attempt at the cap: we are not using streams.\n" }, fails: [used] }
  a retry that gives up:
    { append: { engagement/handoff.md: "It throws after the last attempt fails.\n" } }
