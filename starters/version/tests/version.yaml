# yaml-language-server: $schema=<schemas>/cases.json
# `agency pack test` wants a failing case for each rule that this version adds.
from: <fixture>
cases:
  clean work still passes: {}
