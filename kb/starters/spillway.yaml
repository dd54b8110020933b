hidrocheck: 1
project: ""
rules: [physics]

elements:
  - id: aliviadero
    type: spillway
    crest_level: 106 m
    length: 6 m
    approach_depth: 1.5 m
    abutments: square
    flow: 1.2 m3/s
