# yaml-language-server: $schema=<schemas>/cases.json
fixtures:
  planned:
    write:
      <protocol>/plan.md: |
        ## Steps
        1. Write it
        2. Test it

from: planned
cases:
  two steps are enough: {}
  one step is too few:
    replace: { <protocol>/plan.md: { "2. Test it": "" } }
    fails: [too-few]
