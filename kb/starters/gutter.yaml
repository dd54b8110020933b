hidrocheck: 1
project: ""
rules: [physics]

elements:
  - id: C1
    type: gutter
    flow: 30 l/s
    slope: 1.5 %
    cross_slope: 2 %
    manning_n: 0.016
    kerb_height: 150 mm
    allowed_spread: 2.5 m
    inlet: grate
    grate: curved_vane
    inlet_length: 0.9 m
    inlet_width: 0.6 m
