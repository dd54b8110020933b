id: us-hec-22
version: 1.2.0
title: {en: "FHWA Urban Drainage Design Manual, 4th edition", es: "Manual de drenaje urbano de la FHWA, 4.ª edición"}
jurisdiction: US
status: guidance
status_checked: 2026-12-18
note:
  en: Federal guidance for highway drainage, so every rule is a recommendation; `--strict` enforces them.
  es: Es una guía federal de drenaje de carreteras, así que todas sus reglas son recomendaciones; `--strict` las exige.

scope:
  sewer:
    when: role != "force_main" and not (given(system) and system == "sanitary")
    meaning: {en: gravity storm drains, es: colectores de pluviales por gravedad}
  reservoir:
    when: not on_watercourse
    meaning: {en: "detention ponds, not dams", es: "estanques de laminación, no presas"}

inputs:
  sewer:
    highway:
      title: {en: class of highway, es: clase de carretera}
      choices:
        major_urban: {en: major urban highway, es: vía urbana principal}
        interstate: {en: interstate, es: autopista}
        sag: {en: sag point, es: punto bajo}
    protected_crossing:
      title: {en: shallow stretch with structural protection, es: tramo somero con protección estructural}
      kind: flag
      default: false
  channel:
    temporary_lining:
      title: {en: temporary lining, es: revestimiento provisional}
      kind: flag
      default: false

rules:
  - id: velocity-min
    title: {en: Self-cleansing velocity running full, es: Velocidad de autolimpieza a sección llena}
    problem: {en: Full-pipe velocity too low, es: Velocidad a sección llena insuficiente}
    applies_to: sewer
    level: recommended
    value: full_velocity
    min: 3 ft/s
    source: {id: hec-22, at: §9.2.3}
    examples:
      - {given: {full_velocity: 0.9144 m/s}, expect: pass}
      - {given: {full_velocity: 0.91 m/s}, expect: warn}
      - {given: {full_velocity: 0.5 m/s, system: sanitary}, expect: not_applicable}

  - id: cover-min
    title: {en: Minimum cover, es: Recubrimiento mínimo}
    problem: {en: Too little cover, es: Recubrimiento insuficiente}
    applies_to: sewer
    level: recommended
    when: not protected_crossing
    when_means: {en: the sewer has no structural protection, es: el tramo no tiene protección estructural}
    require: known(cover) or not known(least_end_cover) or least_end_cover >= 3.0 ft
    otherwise: {en: "one end has only {least_end_cover} of cover", es: "un extremo solo tiene {least_end_cover} de recubrimiento"}
    value: cover
    min: 3.0 ft
    source: {id: hec-22, at: §9.2.4}
    note:
      en: Declare a protected crossing (`protected_crossing`) if a shallower pipe has been checked structurally.
      es: Declare un tramo protegido (`protected_crossing`) si un tubo más somero se ha comprobado estructuralmente.
    examples:
      - {given: {cover: 36 in}, expect: pass}
      - {given: {cover: 35 in}, expect: warn}
      - {given: {least_end_cover: 35 in}, expect: warn}

  - id: no-smaller-downstream
    title: {en: No reduction in size downstream, es: Sin reducción de sección aguas abajo}
    problem: {en: The sewer narrows downstream, es: Reducción de sección aguas abajo}
    applies_to: sewer
    level: recommended
    when: known(incoming_count) and incoming_count > 0 or given(linked_size)
    when_means: {en: "another sewer discharges into its `upstream_node`", es: "otro colector llega a su `upstream_node`"}
    value: size_step
    min: 0
    too_low:
      en: the sewer is {by} smaller than the largest sewer upstream
      es: el colector es {by} menor que el mayor de los que le llegan
    source: {id: hec-22, at: "§9, Table 9.3"}
    examples:
      - {given: {incoming_count: 2, size_step: 0 mm}, expect: pass}
      - {given: {incoming_count: 2, size_step: -100 mm}, expect: warn}

  - id: access-spacing
    title: {en: Spacing of access holes, es: Separación de los pozos de registro}
    problem: {en: Manholes too far apart, es: Pozos demasiado separados}
    applies_to: sewer
    level: recommended
    value: length
    max: lookup("hec-22-access-spacing", diameter=commercial_size)
    too_high:
      en: the manholes are {value} apart, more than the maximum of {limit}
      es: los pozos distan {value}, más del máximo de {limit}
    source: {id: hec-22, at: Table 8.1}
    note: {en: The table is an example; a local rule prevails., es: La tabla es un ejemplo; prevalece la norma local.}
    examples:
      - {given: {diameter: 24 in, length: 300 ft}, expect: pass}
      - {given: {diameter: 24 in, length: 301 ft}, expect: warn}
      - {given: {diameter: 72 in, length: 1000 ft}, expect: pass}

  - id: energy-line
    title: {en: Energy grade line below the ground at structures, es: Línea de energía por debajo del terreno en los pozos}
    problem: {en: Energy grade line above the ground, es: Línea de energía por encima del terreno}
    applies_to: node
    kinds: [manhole, inlet]
    level: recommended
    when: known(energy_level) and known(ground)
    when_means: {en: the energy level and the ground level are known, es: se conocen la cota de energía y la del terreno}
    value: energy_level
    max: ground
    too_high:
      en: the energy grade line is {by} above the ground
      es: la línea de energía queda {by} por encima del terreno
    source: {id: hec-22, at: "§9.4 (9)"}
    examples:
      - {given: {energy_level: 100 m, ground: 100 m}, expect: pass}
      - {given: {energy_level: 100.1 m, ground: 100 m}, expect: warn}

  - id: return-period
    title: {en: Design storm of a highway drain, es: Lluvia de diseño de un colector de carretera}
    problem: {en: Return period too short, es: Periodo de retorno insuficiente}
    applies_to: sewer
    level: recommended
    when: given(highway)
    when_means: {en: "`highway` is given", es: se indica `highway`}
    value: return_period
    min: 10 yr if highway == "major_urban" else 50 yr  # annual probabilities of 0.1 and 0.02
    too_low:
      en: the return period is {value}, and at least {limit} are required
      es: el periodo de retorno es de {value}, y se exigen al menos {limit}
    source: {id: hec-22, at: §9.2.1}
    examples:
      - {given: {highway: major_urban, return_period: 10 yr}, expect: pass}
      - {given: {highway: sag, return_period: 25 yr}, expect: warn}

  - id: channel-return-period
    title: {en: Design storm of a roadside channel, es: Lluvia de diseño de una cuneta}
    problem: {en: Return period too short, es: Periodo de retorno insuficiente}
    applies_to: channel
    level: recommended
    value: return_period
    min: 2 yr if temporary_lining else 5 yr  # annual probabilities of 0.5 and 0.2
    too_low:
      en: the return period is {value}, and at least {limit} are required
      es: el periodo de retorno es de {value}, y se exigen al menos {limit}
    source: {id: hec-22, at: §6.2.1}
    examples:
      - {given: {return_period: 5 yr}, expect: pass}
      - {given: {return_period: 2 yr}, expect: warn}
      - {given: {return_period: 2 yr, temporary_lining: yes}, expect: pass}

  - id: pond-freeboard
    title: {en: Freeboard of a detention pond, es: Resguardo de un estanque de laminación}
    problem: {en: Not enough freeboard, es: Resguardo insuficiente}
    applies_to: reservoir
    level: recommended
    value: freeboard_design
    min: 1 ft if given(surface_area) and surface_area < 1 acre else 2 ft
    source: {id: hec-22, at: §10.3.3.4}
    note:
      en: The manual allows 1 ft for ponds under 1 to 2 acres; the smaller size is used.
      es: El manual admite 1 pie en estanques de menos de 1 a 2 acres; se usa el tamaño menor.
    examples:
      - {given: {freeboard_design: 2 ft}, expect: pass}
      - {given: {freeboard_design: 1.9 ft}, expect: warn}
      - {given: {freeboard_design: 1 ft, surface_area: 0.9 acre}, expect: pass}

not_checked:
  - {clause: "6.2.4", subject: {en: "Freeboard of channels, for which no general figure is given", es: "Resguardo de las cunetas, para el que no se da cifra general"}}
  - {clause: "9.2.1", subject: {en: "The check storm, and the design storm unless the class of highway is given", es: "La lluvia de comprobación, y la de diseño si no se indica la clase de carretera"}}
  - {clause: "9.2.4", subject: {en: Curved alignments, es: Trazados en curva}}
  - {clause: "…", subject: {en: "Gutters, inlets and pond routing", es: "Caces, sumideros y laminación"}}
