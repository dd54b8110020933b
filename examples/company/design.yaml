# A design checked against a company's own pack and valve table. docs/knowledge.md builds it step by step.
hidrocheck: 1
project: Polígono ACME
kb: [kb]
rules: [acme-sewers]

defaults:
  sewer: {material: concrete, manning_n: 0.013, growth: 25 %}

elements:
  - {id: C1, type: sewer, diameter: 400 mm, slope: 0.4 %, flow: 80 l/s}
  - {id: C2, type: sewer, diameter: 300 mm, slope: 0.4 %, flow: 13 l/s}
  - id: bypass
    type: pipeline
    material: ductile_iron
    temperature: 15 °C
    upstream_level: 52 m
    outlet_level: 44 m
    line:
      - {pipe: 120 m, diameter: 200 mm}
      - {fitting: acme-needle-valve, opening: 60 %}

waivers:
  - rule: es-sewer-practice/velocity-min
    element: C2
    reason: Flushed monthly until the second phase is connected
    until: 2099-12-31
