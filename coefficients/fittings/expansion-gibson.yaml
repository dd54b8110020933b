id: expansion-gibson
version: 1.0.0
title: {en: Gradual expansion (Gibson), es: Ensanchamiento gradual (Gibson)}
source: {id: uncuyo-2021, at: Tabla 11, after: Gibson}
topic: gradual-expansion
gives: {quantity: loss_coefficient, velocity: upstream}
axes:
  diameter_ratio:
    meaning: {en: downstream diameter over upstream, es: diámetro de aguas abajo entre el de aguas arriba}
    from_line: downstream_diameter / upstream_diameter
  angle: {unit: deg, meaning: {en: of the cone, es: de conicidad}}
monotonic: {diameter_ratio: increasing, angle: increasing}
columns:   [2,    10,   20,   30,   50]
rows:
  - [1.10,  0.01, 0.03, 0.10, 0.15, 0.21]
  - [1.60,  0.02, 0.07, 0.26, 0.42, 0.52]
  - [2.00,  0.03, 0.07, 0.29, 0.44, 0.63]
  - [3.00,  0.03, 0.08, 0.31, 0.48, 0.66]
examples:
  - {diameter_ratio: 1.8, angle: 25, expect: 0.3525}  # the mean of 0.26, 0.42, 0.29 and 0.44
  - {diameter_ratio: 1.8, angle: 60, expect: null}
