hidrocheck: 1
project: ""
rules: [es-canal-practice]

elements:
  - id: R1
    type: hydraulic_jump
    width: 2 m
    flow: 3 m3/s
    upstream_depth: 0.25 m
    downstream_depth: 1 m
    basin_length: 9 m
    step_height: 0.4 m
