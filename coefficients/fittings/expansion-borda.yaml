id: expansion-borda
version: 1.0.0
title: {en: Sudden expansion (Borda), es: Ensanchamiento brusco (Borda)}
source: {id: uncuyo-2021, at: eq. 5.61, after: Borda}
topic: sudden-expansion
gives: {quantity: loss_coefficient, velocity: upstream}
arguments:
  diameter_ratio:
    meaning: {en: downstream diameter over upstream, es: diámetro de aguas abajo entre el de aguas arriba}
    range: [1, null]
    from_line: downstream_diameter / upstream_diameter
expression: (1 - 1 / diameter_ratio^2)^2
examples:
  - {diameter_ratio: 1.41421, expect: 0.25}  # the source's, for twice the area
