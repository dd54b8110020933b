hidrocheck: 1
project: ""
rules: [usbr-impact-basin]

elements:
  - id: B1
    type: impact_basin
    inlet_diameter: 400 mm
    flow: 0.8 m3/s
    width: 2.5 m
    length: 3.4 m
    height: 1.9 m
    baffle_distance: 1.25 m
    baffle_height: 0.95 m
    sill_height: 0.42 m
    tailwater_depth: 0.6 m
    level_approach: 1.5 m
