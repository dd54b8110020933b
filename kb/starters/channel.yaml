hidrocheck: 1
project: ""
rules: [es-canal-practice]

elements:
  - id: C1
    type: channel
    lining: concrete
    bottom_width: 1 m
    side_slope: 1
    height: 0.9 m
    slope: 0.1 %
    flow: 0.8 m3/s
