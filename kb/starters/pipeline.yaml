hidrocheck: 1
project: ""
rules: [es-pipeline-practice]

elements:
  - id: P1
    type: pipeline
    role: supply
    material: ductile_iron
    temperature: 15 °C
    flow: 100 l/s
    line:
      - {fitting: entrance, shape: sharp}
      - {pipe: 850 m, diameter: 300 mm}
      - {fitting: bend-weisbach, radius: 0.6 m, angle: 45°, count: 2}
      - {fitting: exit}
