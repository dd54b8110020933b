id: expansion-gibson-formula
version: 1.0.0
title: {en: Gradual expansion (Gibson's formula), es: Ensanchamiento gradual (fórmula de Gibson)}
source: {id: mostrakas, at: §4.1.1.2, after: Gibson}
topic: gradual-expansion
gives: {quantity: loss_coefficient, velocity: upstream}
arguments:
  diameter_ratio:
    meaning: {en: downstream diameter over upstream, es: diámetro de aguas abajo entre el de aguas arriba}
    range: [1, null]
    from_line: downstream_diameter / upstream_diameter
  angle: {unit: deg, range: [7, 35], meaning: {en: whole angle of the cone, es: ángulo total del cono}}
expression: 0.011 * (angle / 1 deg)^1.22 * (1 - 1 / diameter_ratio^2)^2
errata:
  - status: corrected
    printed: "0.0011"
    expression: 0.0011 * (angle / 1 deg)^1.22 * (1 - 1 / diameter_ratio^2)^2
    evidence:
      en: "As printed it gives a tenth of Gibson's own table: 0.039 against 0.44 for a diameter ratio of 2 at 30°. With 0.011 it gives 0.39."
      es: "Tal como se imprimió da la décima parte de la tabla del propio Gibson: 0,039 frente a 0,44 con relación de diámetros 2 y 30°. Con 0,011 da 0,39."
examples:
  - {diameter_ratio: 2, angle: 10, expect: 0.10269}  # 0.011 · 16.596 · 0.5625
  - {diameter_ratio: 2, angle: 30, expect: 0.44, tolerance: 0.15}  # Gibson's own table, expansion-gibson
