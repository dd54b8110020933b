id: es-reservoir-manual
version: 1.2.0
title: {en: CEDEX and SPANCOLD manual for off-stream reservoirs, es: Manual de balsas del CEDEX y SPANCOLD}
jurisdiction: ES
status: guidance
status_checked: 2026-12-18
note:
  en: Known only as the Mostrakas annex quotes it.
  es: Solo se conoce tal como lo cita el anejo de Mostrakas.

scope:
  reservoir:
    when: category == "c" and not on_watercourse and (dike_height < 10 m or dike_height <= 15 m and volume < 1 hm3)
    meaning:
      en: off-stream reservoirs of category C, lower than 10 m, or up to 15 m and under 1 hm³
      es: balsas fuera de cauce de categoría C, de menos de 10 m, o de hasta 15 m y menos de 1 hm³

quantities:
  reservoir:
    manual_flood_level:
      title: {en: flood level of the 500-year storm, es: nivel máximo extraordinario}
      kind: level
      unit: m
      internal: true
      equation:
        - {when: given(design_storm) and design_storm >= 500 yr, value: design_flood_level}
        - first_known(extreme_flood_level, design_flood_level)
    manual_freeboard:
      title: {en: freeboard over the spillway's flood, es: resguardo mínimo}
      kind: level
      unit: m
      internal: true
      equation: retaining_level - manual_flood_level
    rarest_storm:
      title: {en: longest return period checked, es: mayor periodo de retorno comprobado}
      unit: yr
      internal: true
      equation: extreme_storm if given(extreme_storm) else design_storm

rules:
  - id: freeboard-normal
    title: {en: Freeboard for the spillway's rise and the highest waves, es: Resguardo normal para la lámina de vertido y el oleaje máximo}
    problem: {en: Not enough freeboard at the normal level, es: Resguardo normal insuficiente}
    applies_to: reservoir
    value: freeboard_normal
    min: manual_flood_level - normal_level + extreme_wind_rise
    source: {id: mostrakas, at: §3.1, after: Manual de balsas}
    examples:
      - given: &small {category: C, dike_height: 8 m, normal_level: 10 m, design_flood_level: 10.5 m, extreme_wind_rise: 0.5 m, crest_level: 11 m}
        expect: pass
      - {given: {<<: *small, crest_level: 10.99 m}, expect: fail}
      - {given: {<<: *small, category: B}, expect: not_applicable}
      - {given: {<<: *small, dike_height: 12 m, volume: 1 hm3}, expect: not_applicable}

  - id: freeboard-minimum
    title: {en: Freeboard for the highest waves while spilling, es: Resguardo mínimo para el oleaje máximo durante el vertido}
    problem: {en: Not enough freeboard while spilling, es: Resguardo insuficiente durante el vertido}
    applies_to: reservoir
    value: manual_freeboard
    min: extreme_wind_rise
    source: {id: mostrakas, at: §3.1, after: Manual de balsas}
    examples:
      - {given: *small, expect: pass}
      - {given: {<<: *small, design_flood_level: 10.51 m}, expect: fail}

  - id: design-storm
    title: {en: Check for the 500-year storm, es: Comprobación con el aguacero de 500 años}
    problem: {en: Return period too short, es: Periodo de retorno insuficiente}
    applies_to: reservoir
    value: rarest_storm
    min: 500 yr
    too_low:
      en: the return period is {value}, and at least {limit} are required
      es: el periodo de retorno es de {value}, y se exigen al menos {limit}
    source: {id: mostrakas, at: §3.1, after: Manual de balsas}
    examples:
      - {given: {<<: *small, design_storm: 100 yr, extreme_storm: 500 yr}, expect: pass}
      - {given: {<<: *small, design_storm: 100 yr}, expect: fail}

not_checked:
  - clause: A3.5
    subject: {en: "Whether the spillway's flow includes the inflow and the rain, unless these are given", es: "Si el caudal del aliviadero incluye el llenado y la lluvia, salvo que estos se indiquen"}
