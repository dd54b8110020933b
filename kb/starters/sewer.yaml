hidrocheck: 1
project: ""
rules: [es-sewer-practice]

elements:
  - id: T1
    type: sewer
    material: concrete
    manning_n: 0.013
    diameter: 400 mm
    slope: 0.7 %
    flow: 85 l/s
