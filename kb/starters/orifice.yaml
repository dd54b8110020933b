hidrocheck: 1
project: ""
rules: [orifice-conditions]

elements:
  - id: O1
    type: orifice
    diameter: 10 cm
    wall_thickness: 1 cm
    head: 2 m
