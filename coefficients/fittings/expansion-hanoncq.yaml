id: expansion-hanoncq
version: 1.0.0
title: {en: Sudden expansion (Hanoncq), es: Ensanchamiento brusco (Hanoncq)}
source: {id: uncuyo-2021, at: eq. 5.65, after: Hanoncq}
topic: sudden-expansion
gives: {quantity: loss_coefficient, velocity: downstream}
arguments:
  diameter_ratio:
    meaning: {en: downstream diameter over upstream, es: diámetro de aguas abajo entre el de aguas arriba}
    range: [1, null]
    from_line: downstream_diameter / upstream_diameter
expression: (1 - diameter_ratio^2)^2 + 0.20 * (1 - diameter_ratio^2)
valid:
  - holds: loss_coefficient >= 0
    otherwise:
      en: it would give a negative loss; use expansion-borda
      es: daría una pérdida negativa; use expansion-borda
errata:
  - status: suspect
    evidence:
      en: "Its second term is negative, so it lowers Borda's loss, and below an area ratio of 1.2 the loss itself is negative."
      es: "Su segundo término es negativo, así que rebaja la pérdida de Borda, y con una relación de áreas menor de 1,2 la propia pérdida es negativa."
examples:
  - {diameter_ratio: 1.41421, expect: 0.8}  # 1 - 0.2
  - {diameter_ratio: 1.05, expect: null}
