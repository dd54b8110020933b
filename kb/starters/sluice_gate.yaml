hidrocheck: 1
project: ""
rules: [physics]

elements:
  - id: G1
    type: sluice_gate
    width: 2 m
    opening: 0.3 m
    upstream_depth: 1.5 m
    downstream_depth: 0.6 m
