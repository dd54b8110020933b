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

  - id: energy-loss
    title: {en: Water loses energy along the line, es: El agua pierde energía a lo largo de la línea}
    applies_to: pipeline
    value: head_loss
    min: 0
    source: {id: mechanics}
    examples:
      - {given: {head_loss: 0.4 m}, expect: pass}
      - {given: {head_loss: -0.1 m}, expect: fail}

  - id: head-available
    title: {en: The levels drive the stated flow, es: Los niveles bastan para el caudal indicado}
    applies_to: pipeline
    when: known(available_head) and (given(flow) or flow == 0) and not (given(pumped) and pumped)
    value: required_head
    max: available_head
    source: {id: mechanics}
    examples:
      - {given: {upstream_level: 10 m, outlet_level: 8 m, flow: 1 m3/s, required_head: 2 m}, expect: pass}
      - {given: {upstream_level: 10 m, downstream_level: 8 m, flow: 1 m3/s, required_head: 2.1 m}, expect: fail}
      - {given: {required_head: 2 m}, expect: not_applicable}

  - id: spillway-capacity
    title: {en: The spillway can pass its flow, es: El aliviadero puede evacuar su caudal}
    applies_to: spillway
    value: max(flow, extreme_flow) if given(extreme_flow) else flow
    max: capacity
    source: {id: mechanics}
    examples:
      - {given: {flow: 16 m3/s, capacity: 20 m3/s}, expect: pass}
      - {given: {flow: 16 m3/s, extreme_flow: 21 m3/s, capacity: 20 m3/s}, expect: fail}

  - id: crest-overtopping
    title: {en: Still water stays below the crest, es: El agua en reposo queda bajo la coronación}
    applies_to: reservoir
    when: not designed_to_overtop
    value: crest_level
    min:
      - normal_level
      - design_flood_level if given(spillway) or given(design_flood_level) else normal_level
      - extreme_flood_level if given(spillway) or given(extreme_flood_level) else normal_level
    source: {id: mechanics}
    examples:
      - {given: {crest_level: 11 m, normal_level: 10 m}, expect: pass}
      - {given: {crest_level: 11 m, normal_level: 10 m, extreme_flood_level: 11.1 m}, expect: fail}

  - id: spillway-lip
    title: {en: A free spillway holds the normal level, es: Un aliviadero de labio fijo retiene el nivel normal}
    applies_to: reservoir
    when: known(spillway_lip) and not spillway_gated
    value: normal_level
    max: spillway_lip
    source: {id: mechanics}
    examples:
      - {given: {normal_level: 474 m, spillway_lip: 474 m, spillway_gated: no}, expect: pass}
      - {given: {normal_level: 474 m, spillway_lip: 473.9 m, spillway_gated: no}, expect: fail}

  - id: outlet-empties
    title: {en: The bottom outlet can empty the reservoir, es: El desagüe de fondo puede vaciar la balsa}
    applies_to: reservoir
    when: given(bottom_outlet) or known(stall_level)
    value: stall_level
    max: bottom_level
    source: {id: mechanics}
    examples:
      - {given: {stall_level: 462.5 m, bottom_level: 468.2 m}, expect: pass}
      - {given: {stall_level: 470 m, bottom_level: 468.2 m}, expect: fail}

quantities:
  sewer:
    flows_by_gravity:
      {title: {en: flows by gravity, es: circula por gravedad}, kind: flag, internal: true, equation: role != "force_main"}
  channel:
    flows_by_gravity: {title: {en: flows by gravity, es: circula por gravedad}, kind: flag, internal: true, equation: true}
