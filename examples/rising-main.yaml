# A pumping station and its main, over a ridge to a tank.
hidrocheck: 1
project: Impulsión al depósito de La Loma
rules: [es-pipeline-practice]

elements:
  - id: impulsion
    type: pipeline
    role: supply
    material: ductile_iron
    temperature: 15 °C
    upstream_level: 412 m       # the sump's lowest level
    downstream_level: 468 m
    start_elevation: 410 m
    pressure_rating: 16 bar
    closure_time: 25 s          # the pumps are ramped down
    rundown_time: 8 s           # flywheels; without them a power failure parts the water column
    line:
      - {fitting: entrance, shape: sharp}
      - {pipe: 6 m, diameter: 300 mm, thickness: 6.2 mm, end_elevation: 410 m}
      - pump: [[0 l/s, 82 m], [20 l/s, 78 m], [35 l/s, 70 m], [45 l/s, 61 m], [55 l/s, 49 m]]
        count: 2
        efficiency: 76 %
        npsh_required: [[20 l/s, 2.4 m], [35 l/s, 3.1 m], [55 l/s, 5.6 m]]
      - {fitting: check-valve-degremont, angle: 60°, diameter: 250 mm}
      - {profile: rising-main.csv, diameter: 250 mm, thickness: 5.5 mm}
      - {fitting: exit}
