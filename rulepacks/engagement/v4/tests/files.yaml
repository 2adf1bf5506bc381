# yaml-language-server: $schema=../../../../schemas/cases.json
from: small
checks: [whitelist]
cases:
  litter and the extra logs: { write: { engagement/.gitkeep: "", engagement/Thumbs.db: x, engagement/events.jsonl: "{}" } }
  a summary belongs in the handoff: { write: { engagement/Summary.md: x }, fails: [forbidden], says: into handoff.md }
  a sidecar for one wave: { write: { engagement/wave-2-recap.md: x }, fails: [forbidden], says: into validation-log.md }
  a stray picture: { write: { engagement/desk.png: x }, fails: [unlisted], says: into screens/ }
  a stray folder: { write: { engagement/scratch/a.txt: x }, fails: [unlisted] }
  a deliverable that the criteria name:
    write: { engagement/tariffs.csv: x }
    replace: { engagement/criteria.md: { A capped fine function: The table in engagement/tariffs.csv. } }
  the criteria cannot allow a forbidden name:
    write: { engagement/report.md: x }
    replace: { engagement/criteria.md: { A capped fine function: "`engagement/report.md`" } }
    fails: [forbidden]
  a name in the out-of-scope list allows nothing:
    write: { engagement/tariffs.csv: x }
    append: { engagement/criteria.md: "- `engagement/tariffs.csv`\n" }
    fails: [unlisted]
