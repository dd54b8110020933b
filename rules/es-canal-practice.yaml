id: es-canal-practice
version: 1.2.0
title: {en: Spanish practice for canals, es: Práctica española en canales}
jurisdiction: ES
status: practice
status_checked: 2026-12-18

inputs:
  channel:
    carries_sand: {title: {en: carries sand, es: arrastra arena}, kind: flag}

rules:
  - id: velocity-max
    title: {en: Maximum velocity for the lining, es: Velocidad máxima según el revestimiento}
    problem: {en: Velocity erodes the lining, es: Velocidad excesiva para el revestimiento}
    applies_to: channel
    value: greatest_velocity
    max: >-
      first_known(
        min(lookup("canal-max-velocity", lining=lining), max_velocity),
        lookup("canal-max-velocity", lining=lining),
        max_velocity)
    source: {id: hidraulica-basica, at: §14}
    note:
      en: The designer's limit (`max_velocity`) applies where the table has no value. It can lower the table's limit, but not raise it.
      es: El límite del proyectista (`max_velocity`) se aplica donde la tabla no da valor. Puede rebajar el de la tabla, pero no aumentarlo.
    examples:
      - {given: {lining: clay, velocity: 0.6 m/s}, expect: pass}
      - {given: {lining: clay, velocity: 0.61 m/s}, expect: fail}
      - {given: {lining: clay, velocity: 0.61 m/s, max_velocity: 3 m/s}, expect: fail}
      - {given: {lining: riprap, velocity: 2 m/s}, expect: unknown}
      - {given: {lining: riprap, velocity: 2 m/s, max_velocity: 3 m/s}, expect: pass}

  - id: slope-recommended
    title: {en: Usual slope, es: Pendiente habitual}
    problem: {en: Slope outside the usual range, es: Pendiente fuera del intervalo habitual}
    applies_to: channel
    level: recommended
    value: slope
    min: 0.00005
    max: 0.005
    source: {id: hidraulica-basica, at: §14}
    examples:
      - {given: {slope: 0.005}, expect: pass}
      - {given: {slope: 0.0051}, expect: warn}
      - {given: {slope: 0.00004}, expect: warn}

  - id: freeboard
    title: {en: Usual freeboard, es: Resguardo habitual}
    problem: {en: Not enough freeboard, es: Resguardo insuficiente}
    applies_to: channel
    level: recommended
    value: freeboard
    min: usual_freeboard
    source: {id: canal-freeboard-sheet}
    note:
      en: The source of this pack gives no value. A canal with no lining given is taken as unlined.
      es: La fuente de este paquete no da ningún valor. Si no se indica revestimiento, el canal se supone sin revestir.
    examples:
      - {given: {lining: concrete, flow: 2 m3/s, freeboard: 0.3 m}, expect: pass}
      - {given: {lining: concrete, flow: 2 m3/s, freeboard: 0.29 m}, expect: warn}
      - {given: {lining: clay, flow: 2 m3/s, freeboard: 0.59 m}, expect: warn}

  - id: near-critical
    title: {en: Flow clear of critical depth, es: Régimen alejado del crítico}
    problem: {en: Near-critical flow, es: Régimen próximo al crítico}
    applies_to: channel
    level: recommended
    when: not (known(slope) and slope <= 0 or known(flow) and flow == 0)
    when_means: {en: the channel has a normal depth, es: el canal tiene régimen uniforme}
    require: froude <= 0.9 or froude >= 1.1
    otherwise:
      en: the Froude number is {froude}, so the flow is unstable; change the slope or the section
      es: el número de Froude es {froude}, así que el flujo es inestable; cambie la pendiente o la sección
    source: {id: hidraulica-basica, at: §15.1}
    note:
      en: The source finds flow near critical unstable, and gives no value. A tenth on either side is hidrocheck's own criterion.
      es: La fuente señala la inestabilidad cerca del régimen crítico, sin dar ningún valor. Una décima a cada lado es un criterio propio de hidrocheck.
    examples:
      - {given: {froude: 0.9}, expect: pass}
      - {given: {froude: 0.95}, expect: warn}
      - {given: {froude: 1.1}, expect: pass}

  - id: velocity-min
    title: {en: Minimum velocity against silting, es: Velocidad mínima para evitar la sedimentación}
    problem: {en: Velocity too low, es: Velocidad insuficiente}
    applies_to: channel
    level: recommended
    value: least_velocity
    min: 0.5 m/s if given(carries_sand) and carries_sand else 0.25 m/s
    source: {id: drainage-course}
    note:
      en: "Hidráulica básica, §14, requires no silting and gives no value. These limits keep silt moving, or sand if the canal carries it (`carries_sand: true`)."
      es: "Hidráulica básica, §14, exige que no haya sedimentación y no da valores. Estos límites arrastran limos, o arenas si el canal las transporta (`carries_sand: true`)."
    examples:
      - {given: {velocity: 0.25 m/s}, expect: pass}
      - {given: {velocity: 0.24 m/s}, expect: warn}
      - {given: {velocity: 0.49 m/s, carries_sand: yes}, expect: warn}

  - id: basin-length-min
    title: {en: Minimum length of the stilling basin, es: Longitud mínima del cuenco amortiguador}
    problem: {en: Stilling basin too short, es: Cuenco amortiguador demasiado corto}
    applies_to: hydraulic_jump
    value: basin_length
    min: lowest("jump-length-ratio", section="rectangular") * conjugate_depth
    source: {id: hidraulica-basica, at: §15.2}
    examples:
      - {given: {conjugate_depth: 2 m, basin_length: 10 m}, expect: pass}
      - {given: {conjugate_depth: 2 m, basin_length: 9.9 m}, expect: fail}

  - id: basin-length-recommended
    title: {en: Recommended length of the stilling basin, es: Longitud recomendada del cuenco amortiguador}
    problem: {en: Stilling basin shorter than recommended, es: Cuenco más corto que el recomendado}
    applies_to: hydraulic_jump
    level: recommended
    value: basin_length
    min: highest("jump-length-ratio", section="rectangular") * conjugate_depth
    source: {id: hidraulica-basica, at: §15.2}
    examples:
      - {given: {conjugate_depth: 2 m, basin_length: 14 m}, expect: pass}
      - {given: {conjugate_depth: 2 m, basin_length: 13 m}, expect: warn}

  - id: basin-step
    title: {en: Step height for the conjugate depth, es: Altura del escalón para el calado conjugado}
    problem: {en: Step too low to hold the jump, es: Escalón insuficiente para fijar el resalto}
    applies_to: hydraulic_jump
    when: required_step > 0
    when_means: {en: the tailwater is below the conjugate depth, es: el calado aguas abajo no llega al conjugado}
    value: step_height
    min: required_step
    source: {id: hidraulica-basica, at: §15.2}
    examples:
      - {given: {conjugate_depth: 2 m, downstream_depth: 1.5 m, step_height: 0.5 m}, expect: pass}
      - {given: {conjugate_depth: 2 m, downstream_depth: 1.5 m, step_height: 0.4 m}, expect: fail}
      - {given: {conjugate_depth: 2 m, downstream_depth: 2 m}, expect: not_applicable}

not_checked:
  - {clause: §14, subject: {en: "The alignment, the ground conditions and the bends", es: "El trazado, las condiciones del terreno y las curvas"}}
