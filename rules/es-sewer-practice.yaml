id: es-sewer-practice
version: 1.2.0
title: {en: Spanish practice for gravity sewers, es: Práctica española en colectores por gravedad}
jurisdiction: ES
status: practice
status_checked: 2026-12-18

scope:
  sewer:
    when: role != "force_main"
    meaning: {en: "gravity sewers, not force mains", es: "colectores por gravedad, no impulsiones"}

inputs:
  sewer:
    sediment:
      title: {en: sediment, es: sedimento}
      default: ordinary
      choices:
        ordinary: {en: ordinary, es: ordinario, aliases: [none, ninguno, organic, orgánico]}
        sand: {en: sand or grit, es: arena o gravilla, aliases: [arena, arenas, grit, gravilla, gravel]}

rules:
  - id: velocity-min
    title: {en: Self-cleansing velocity, es: Velocidad de autolimpieza}
    problem: {en: Velocity too low, es: Velocidad insuficiente}
    applies_to: sewer
    value: velocity
    min: &cleansing 1 m/s if role == "inverted_siphon" else 0.7 m/s if sediment == "sand" else 0.6 m/s
    source: {id: saneamiento-urbano, at: Velocidades máximas y mínimas}
    examples:
      - {given: {velocity: 0.6 m/s}, expect: pass}
      - {given: {velocity: 0.59 m/s}, expect: fail}
      - {given: {velocity: 0.69 m/s, sediment: sand}, expect: fail}
      - {given: {velocity: 0.7 m/s, sediment: sand}, expect: pass}
      - {given: {velocity: 0.99 m/s, role: inverted_siphon}, expect: fail}
      - {given: {velocity: 1 m/s, role: inverted_siphon}, expect: pass}

  - id: velocity-min-initial
    title: {en: Self-cleansing velocity at the usual flow, es: Velocidad de autolimpieza con el caudal habitual}
    problem: {en: Velocity too low at the usual flow, es: Velocidad insuficiente con el caudal habitual}
    applies_to: sewer
    level: recommended
    when: known(initial_flow)
    when_means: {en: an initial flow is known, es: se conoce el caudal inicial}
    value: initial_velocity
    min: *cleansing
    source: {id: saneamiento-urbano, at: Velocidades máximas y mínimas}
    note:
      en: The source advises this velocity for many hours a day. The initial flow represents the flow during those hours.
      es: La fuente aconseja esa velocidad durante bastantes horas al día. Se toma el caudal inicial como representativo de esas horas.
    examples:
      - {given: {initial_flow: 5 l/s, initial_velocity: 0.6 m/s}, expect: pass}
      - {given: {initial_flow: 5 l/s, initial_velocity: 0.59 m/s}, expect: warn}

  - id: velocity-max
    title: {en: Maximum velocity for the material, es: Velocidad máxima según el material}
    problem: {en: Velocity too high, es: Velocidad excesiva}
    applies_to: sewer
    value: velocity
    max: >-
      first_known(
        min(lookup("sewer-max-velocity", material=material), max_velocity),
        lookup("sewer-max-velocity", material=material),
        max_velocity)
    source: {id: saneamiento-urbano, at: Tabla 2}
    note:
      en: The maker's limit (`max_velocity`) applies where the table has no value. It can lower the table's limit, but not raise it.
      es: El límite del fabricante (`max_velocity`) se aplica donde la tabla no da valor. Puede rebajar el de la tabla, pero no aumentarlo.
    examples:
      - {given: {material: concrete, velocity: 3.2 m/s}, expect: fail}
      - {given: {material: vitrified_clay, velocity: 3.2 m/s}, expect: pass}
      - {given: {material: pvc, velocity: 3 m/s}, expect: pass}  # as under every row of the table
      - {given: {material: pvc, velocity: 3.2 m/s}, expect: unknown}
      - {given: {material: pvc, velocity: 6.1 m/s}, expect: fail}
      - {given: {material: pvc, velocity: 3.2 m/s, max_velocity: 5 m/s}, expect: pass}
      - {given: {material: concrete, velocity: 3.2 m/s, max_velocity: 5 m/s}, expect: fail}

  - id: slope-min
    title: {en: Minimum slope, es: Pendiente mínima}
    problem: {en: Slope too flat, es: Pendiente insuficiente}
    applies_to: sewer
    value: slope
    min: >-
      lookup("service-connection-slope", limit="minimum") if role == "service_connection"
      else lookup("sewer-slope", diameter=round_diameter, limit="minimum")
    source: {id: saneamiento-urbano, at: Tabla 3}
    note:
      en: A diameter on the edge of two bands belongs to the smaller, as hidrocheck's own criterion.
      es: Un diámetro en el límite de dos bandas pertenece a la menor, por criterio propio de hidrocheck.
    examples:
      - {given: {diameter: 500 mm, slope: 1/500}, expect: pass}
      - {given: {diameter: 300 mm, slope: 1/500}, expect: fail}
      - {given: {diameter: 2500 mm, slope: 1/500}, expect: unknown}
      - {given: {role: service_connection, slope: 0.9 %}, expect: fail}

  - id: slope-max
    title: {en: Maximum slope, es: Pendiente máxima}
    problem: {en: Slope too steep, es: Pendiente excesiva}
    applies_to: sewer
    value: slope
    max: >-
      lookup("service-connection-slope", limit="maximum") if role == "service_connection"
      else lookup("sewer-slope", diameter=round_diameter, limit="maximum")
    source: {id: saneamiento-urbano, at: Tabla 3}
    examples:
      - {given: {diameter: 300 mm, slope: 1/15}, expect: pass}
      - {given: {diameter: 315 mm, slope: 1/15}, expect: fail}

  - id: slope-recommended
    title: {en: Recommended slope, es: Pendiente recomendada}
    problem: {en: Slope outside the recommended range, es: Pendiente fuera del intervalo recomendado}
    applies_to: sewer
    level: recommended
    value: slope
    min: >-
      lookup("service-connection-slope", limit="recommended") if role == "service_connection"
      else lowest("sewer-slope", diameter=round_diameter, limit="recommended")
    max: >-
      lookup("service-connection-slope", limit="maximum") if role == "service_connection"
      else highest("sewer-slope", diameter=round_diameter, limit="recommended")
    source: {id: saneamiento-urbano, at: Tabla 3}
    note:
      en: The single slope recommended for a service connection is taken as the advisable minimum.
      es: La única pendiente recomendada para una acometida se toma como la mínima aconsejable.
    examples:
      - {given: {diameter: 400 mm, slope: 1/200}, expect: pass}
      - {given: {diameter: 400 mm, slope: 1/201}, expect: warn}
      - {given: {diameter: 400 mm, slope: 1/99}, expect: warn}
      - {given: {role: service_connection, slope: 2 %}, expect: pass}

quantities:
  sewer:
    round_diameter:
      title: {en: diameter, es: diámetro}
      unit: mm
      internal: true
      equation:
        - {when: shape == "circular", value: commercial_size}
        - note:
            en: the source gives slopes for circular pipes only; waive the rule if you check the slope another way
            es: la fuente solo da pendientes para tubos circulares; si comprueba la pendiente de otro modo, justifíquelo con una exención

not_checked:
  - clause: Velocidades máximas y mínimas
    subject: {en: "Self-cleansing at the usual flow, unless the initial flow is given", es: "La autolimpieza con el caudal habitual, si no se indica el caudal inicial"}
  - clause: "…"
    subject: {en: "Minimum size, cover, filling and manholes, which the source does not cover", es: "Diámetro mínimo, recubrimiento, llenado y pozos, que la fuente no trata"}
