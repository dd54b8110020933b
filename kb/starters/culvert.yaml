hidrocheck: 1
project: ""
rules: [us-hds-5]

elements:
  - id: ODT-1
    type: culvert
    material: concrete
    diameter: 1500 mm
    inlet: square_headwall
    length: 24 m
    upstream_invert: 100 m
    downstream_invert: 99.75 m
    flow: 3.5 m3/s
    tailwater_depth: 0.8 m
    allowed_level: 101.8 m
    crest_level: 103 m
