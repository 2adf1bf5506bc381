# yaml-language-server: $schema=../../schemas/cases.json
cases:
  a check of the set fails: { from: small, write: { engagement/notes.md: x }, fails: [forbidden] }
  size S leaves out the counter: { from: small, write: { engagement/iteration: "7" } }
  size M has it: { from: medium, write: { engagement/iteration: "7" }, fails: [iteration-counter/wrong] }
