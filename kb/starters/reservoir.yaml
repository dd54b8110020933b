hidrocheck: 1
project: ""
rules: [es-reservoir-manual]

elements:
  - id: desague
    type: pipeline
    role: bottom_outlet
    material: ductile_iron
    temperature: 15 °C
    upstream_level: 106 m
    outlet_level: 98.5 m
    line:
      - {fitting: entrance, shape: sharp}
      - {pipe: 80 m, diameter: 400 mm}
      - {fitting: bend-weisbach, radius: 1 m, angle: 45°}
      - {fitting: gate-valve-cedex, opening: 100 %}

  - id: aliviadero
    type: spillway
    crest_level: 106 m
    length: 6 m
    approach_depth: 1.5 m
    abutments: square
    flow: 1.2 m3/s

  - id: balsa
    type: reservoir
    category: C
    dike_height: 8 m
    normal_level: 106 m
    crest_level: 107.3 m
    storage: [[100 m, 0 m3], [103 m, 24000 m3], [106 m, 60000 m3]]
    bottom_outlet: desague
    spillway: aliviadero
    approach_loss: 5 cm
    settlement: 5 cm
    design_storm: 500 yr
    basic_acceleration: 0 g
    wind:
      extreme: {setup: 2 cm, runup: 0.6 m}
