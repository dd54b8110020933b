id: acme-sewers
version: 1.0.0
title: {en: ACME's rules for sewers, es: Reglas de ACME para colectores}
status: practice
status_checked: 2026-12-18
extends: es-sewer-practice

overrides:
  - rule: velocity-min
    min: 0.75 m/s
    reason: {en: Our catchments carry silt., es: Nuestras cuencas arrastran limo.}
    examples:
      - {given: {velocity: 0.75 m/s}, expect: pass}
      - {given: {velocity: 0.7 m/s}, expect: fail}
  - rule: slope-recommended
    disabled: true
    reason: {en: The town is flat., es: El municipio es llano.}

inputs:
  sewer:
    growth: {title: {en: growth allowed for, es: crecimiento previsto}, unit: "%", range: [0, 200]}

quantities:
  sewer:
    future_flow:
      title: {en: future flow, es: caudal futuro}
      unit: l/s
      equation: flow * (1 + growth)

rules:
  - id: future-capacity
    title: {en: Room for growth, es: Margen para el crecimiento}
    applies_to: sewer
    value: future_flow
    max: capacity
    source: {title: Invented design manual for this example, at: §4.2}
    examples:
      - {given: {flow: 80 l/s, growth: 25 %, capacity: 100 l/s}, expect: pass}
      - {given: {flow: 81 l/s, growth: 25 %, capacity: 100 l/s}, expect: fail}
