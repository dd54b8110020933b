id: physics
version: 1.0.0
title: {en: What any design must satisfy, es: Lo que todo diseño debe cumplir}
status: practice
status_checked: 2026-12-18

rules:
  - id: downhill
    title: {en: It falls in the direction of flow, es: Desciende en el sentido del flujo}
    applies_to: [sewer, channel]
    when: flows_by_gravity
    value: slope
    above: 0
    source: {id: mechanics}
    examples:
      - {given: {slope: 0.01 %}, expect: pass}
      - {given: {slope: 0}, expect: fail}
      - {type: channel, given: {slope: -1 %}, expect: fail}
      - {given: {slope: -1 %, role: force_main}, expect: not_applicable}

  - id: capacity
    title: {en: The flow fits in the pipe running full, es: El caudal cabe a sección llena}
    applies_to: sewer
    value: flow
    max: capacity
    source: {id: mechanics}
    examples:
      - {given: {flow: 60 l/s, capacity: 60 l/s}, expect: pass}
      - {given: {flow: 61 l/s, capacity: 60 l/s}, expect: fail}
      - {given: {capacity: 60 l/s}, expect: unknown}

  - id: overtopping
    title: {en: The water stays within the walls, es: El agua no rebosa los cajeros}
    applies_to: channel
    value: depth
    max: height
    source: {id: mechanics}
    examples:
      - {given: {depth: 1 m, height: 1 m}, expect: pass}
      - {given: {depth: 1.01 m, height: 1 m}, expect: fail}

quantities:
  sewer:
    flows_by_gravity:
      {title: {en: flows by gravity, es: circula por gravedad}, kind: flag, internal: true, equation: role != "force_main"}
  channel:
    flows_by_gravity: {title: {en: flows by gravity, es: circula por gravedad}, kind: flag, internal: true, equation: true}
