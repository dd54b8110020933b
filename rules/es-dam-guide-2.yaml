id: es-dam-guide-2
version: 1.1.0
title: {en: "Spanish dam safety guide 2, freeboards of embankment dams", es: "Guía Técnica de Seguridad de Presas 2, resguardos en presas de materiales sueltos"}
jurisdiction: ES
status: guidance
status_checked: 2026-12-18
note:
  en: Known only as the Mostrakas annex quotes and applies it.
  es: Solo se conoce tal como la cita y aplica el anejo de Mostrakas.

scope:
  reservoir:
    when: dam_kind == "embankment"
    meaning: {en: embankment dams and dikes, es: presas y diques de materiales sueltos}

quantities:
  reservoir:
    abnormal_settlement:
      title: {en: allowance for abnormal settlement, es: resguardo por asientos anómalos}
      kind: level
      unit: m
      equation: 1 % * dike_height
    normal_other_wave:
      title: {en: wave of an earthquake or landslide, es: ola por sismo o deslizamiento}
      kind: level
      unit: m
      internal: true
      equation: max(extreme_seismic_wave if category == "a" else 0, landslide_wave if given(landslide_wave) else 0)
    spare_freeboard:
      title: {en: smallest freeboard margin, es: resguardo sobrante mínimo}
      kind: level
      unit: m
      equation: >-
        min(freeboard_normal - max(extreme_wind_rise + abnormal_settlement, normal_other_wave),
        freeboard_design - max(design_wind_rise + abnormal_settlement, seismic_wave),
        freeboard_extreme - (frequent_wind_rise + abnormal_settlement))

rules:
  - id: freeboard-normal
    title: {en: Freeboard at the normal level, es: Resguardo normal}
    problem: {en: Not enough freeboard at the normal level, es: Resguardo normal insuficiente}
    applies_to: reservoir
    value: freeboard_normal
    min: [extreme_wind_rise + abnormal_settlement, normal_other_wave]
    source: {id: mostrakas, at: §6.1.7, after: Guía Técnica 2}
    examples:
      - given: &normal {category: C, dike_height: 10 m, extreme_setup: 0.0238 m, extreme_runup: 0.4495 m, freeboard_normal: 0.5733 m}
        expect: pass
      - {given: {<<: *normal, freeboard_normal: 0.573 m}, expect: fail}
      - {given: {<<: *normal, category: A, extreme_seismic_wave: 0.6 m}, expect: fail}
      - {given: {<<: *normal, category: A, basic_acceleration: 0.04 g}, expect: unknown}
      - {given: {<<: *normal, category: A, basic_acceleration: 0.03 g}, expect: pass}

  - id: freeboard-design
    title: {en: Freeboard in the design flood, es: Resguardo de proyecto}
    problem: {en: Not enough freeboard in the design flood, es: Resguardo insuficiente en la avenida de proyecto}
    applies_to: reservoir
    value: freeboard_design
    min: [design_wind_rise + abnormal_settlement, seismic_wave]
    source: {id: mostrakas, at: §6.1.7, after: Guía Técnica 2}
    examples:
      - given: &design {dike_height: 10 m, design_setup: 0.0208 m, design_runup: 0.4166 m, basic_acceleration: 0 g, freeboard_design: 0.5374 m}
        expect: pass
      - {given: {<<: *design, freeboard_design: 0.518 m}, expect: fail}
      - {given: {<<: *design, seismic_wave: 0.6 m}, expect: fail}

  - id: freeboard-extreme
    title: {en: Freeboard in the extreme flood, es: Resguardo mínimo o extremo}
    problem: {en: Not enough freeboard in the extreme flood, es: Resguardo insuficiente en la avenida extrema}
    applies_to: reservoir
    value: freeboard_extreme
    min: frequent_wind_rise + abnormal_settlement
    source: {id: mostrakas, at: §6.1.7, after: Guía Técnica 2}
    examples:
      - {given: {dike_height: 10 m, frequent_wind_rise: 0.2231 m, freeboard_extreme: 0.3231 m}, expect: pass}
      - {given: {dike_height: 10 m, frequent_wind_rise: 0.2231 m, freeboard_extreme: 0.32 m}, expect: fail}

  - id: freeboard-additional
    title: {en: Additional freeboard for uncertainties, es: Resguardo adicional por las imprecisiones del estudio}
    problem: {en: Not enough additional freeboard, es: Resguardo adicional insuficiente}
    applies_to: reservoir
    level: recommended
    value: spare_freeboard
    min: lookup("additional-freeboard", category=category)
    too_low:
      en: the freeboard left over is {value}, and {limit} is required
      es: el resguardo sobrante es de {value}, y se exigen {limit}
    source: {id: mostrakas, at: §6.1.1, after: Guía Técnica 2}
    examples:
      - {given: {category: C, spare_freeboard: 0.5 m}, expect: pass}
      - {given: {category: B, spare_freeboard: 0.5 m}, expect: warn}

  - id: camber
    title: {en: Camber for settlement beyond the allowance, es: Contraflecha para el asiento que supera al previsto}
    problem: {en: Settlement needs a camber, es: El asiento exige contraflecha}
    applies_to: reservoir
    level: recommended
    when: given(settlement)
    when_means: {en: "`settlement` is given", es: se indica `settlement`}
    value: settlement
    max: abnormal_settlement
    too_high:
      en: the settlement of {value} is {by} more than the allowance of {limit}
      es: el asiento de {value} supera en {by} el previsto, de {limit}
    source: {id: mostrakas, at: §6.1.3, after: Guía Técnica 2}
    note:
      en: The guide's freeboards assume a camber that makes up for normal settlement. Give the crest level after settlement.
      es: Los resguardos de la guía suponen una contraflecha que compensa el asiento normal. Indique la cota de coronación tras los asientos.
    examples:
      - {given: {dike_height: 10 m, settlement: 10 cm}, expect: pass}
      - {given: {dike_height: 10 m, settlement: 11 cm}, expect: warn}

not_checked:
  - clause: "3.7.1"
    subject: {en: "The wave from a landslide, unless it is given (`landslide_wave`)", es: "La ola por deslizamiento, salvo que se indique (`landslide_wave`)"}
