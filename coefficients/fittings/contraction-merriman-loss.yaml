id: contraction-merriman-loss
version: 1.0.0
title: {en: Sudden contraction (Merriman), es: Estrechamiento brusco (Merriman)}
source: {id: uncuyo-2021, at: eq. 5.67, after: Merriman}
topic: sudden-contraction
gives: {quantity: loss_coefficient, velocity: downstream}
arguments:
  diameter_ratio:
    meaning: {en: downstream diameter over upstream, es: diámetro de aguas abajo entre el de aguas arriba}
    range: [0.1, 1]
    from_line: downstream_diameter / upstream_diameter
expression: (1 - 1 / lookup("contraction-merriman", diameter_ratio=diameter_ratio))^2
examples:
  - {diameter_ratio: 0.5, expect: 0.28994}  # (1 - 1 / 0.65)²
