# Each of these doubts warns of a value that no real design is likely to have. The thresholds are editorial: no source
# gives them. They are listed in docs/plausibility.md.

doubts:
  - rule: pond-crest
    title: {en: Plausible crest of the pond, es: Coronación del estanque verosímil}
    problem: {en: Implausible crest of the pond, es: Coronación del estanque inverosímil}
    when: crest_level - highest_level(storage) > max(highest_level(storage) - bottom_level, 2 m)
    at: crest_level
    weight: reservation
    say:
      en: the crest at {crest_level} is far above the top of the storage curve; check the crest and the curve
      es: la coronación, a {crest_level}, queda muy por encima del final de la curva de embalse; revise la coronación y la curva
  - rule: pond-flood
    title: &flood_title {en: Plausible flood for the pond, es: Avenida verosímil para el estanque}
    problem: &flood_problem {en: Implausible flood for the pond, es: Avenida inverosímil para el estanque}
    when: inflow_duration < 5 min or inflow_volume < 2 % * (volume_at(storage, highest_level(storage)) - volume_at(storage, initial_level))
    at: hydrograph
    weight: reservation
    say:
      en: a flood of {inflow_volume} in {inflow_duration} is very small for this pond; check the units of the hydrograph and of the storage curve
      es: una avenida de {inflow_volume} en {inflow_duration} es muy pequeña para este estanque; revise las unidades del hidrograma y de la curva de embalse
  - rule: pond-flood
    title: *flood_title
    problem: *flood_problem
    when: allowed_outflow > 3 * peak_inflow
    at: allowed_outflow
    weight: reservation
    say:
      en: the allowed outflow of {allowed_outflow} is far more than the peak inflow of {peak_inflow}; check both values and their units
      es: el caudal de salida admisible, {allowed_outflow}, es mucho mayor que la punta de entrada, {peak_inflow}; revise ambos valores y sus unidades
  - rule: pond-outlet
    title: {en: Plausible level of the orifice, es: Cota del orificio verosímil}
    problem: {en: Implausible level of the orifice, es: Cota del orificio inverosímil}
    when: orifice.centre_level < bottom_level - 3 m or upper_orifice.centre_level < bottom_level - 3 m
    at: orifice
    weight: reservation
    say:
      en: an orifice lies far below the floor at {bottom_level}; give its level on the datum of the storage curve
      es: un orificio queda muy por debajo del fondo, a {bottom_level}; indique su cota con la referencia de la curva de embalse
