hidrocheck: 1
project: ""
rules: [orifice-conditions]

elements:
  - id: V1
    type: venturi
    diameter: 300 mm
    throat_diameter: 150 mm
    manometer_reading: 0.3 m
    manometer_density: 13.6
    flow: 152 l/s
    convergent_angle: 20°
    divergent_angle: 5°
    straight_run: 2 m
