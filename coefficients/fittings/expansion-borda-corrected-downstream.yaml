id: expansion-borda-corrected-downstream
version: 1.0.0
title:
  en: "Sudden expansion (Borda, plus 1/9 of the downstream head)"
  es: "Ensanchamiento brusco (Borda, más 1/9 de la altura de aguas abajo)"
source: {id: uncuyo-2021, at: eq. 5.63}
topic: sudden-expansion
gives: {quantity: loss_coefficient, velocity: downstream}
arguments:
  diameter_ratio:
    meaning: {en: downstream diameter over upstream, es: diámetro de aguas abajo entre el de aguas arriba}
    range: [1, null]
    from_line: downstream_diameter / upstream_diameter
expression: (1 - diameter_ratio^2)^2 + 1 / 9
errata:
  - status: suspect
    evidence:
      en: "Eqs. 5.63 and 5.64 add the same 1/9 to two different velocity heads, so they cannot both hold. Eq. 5.64 gives the larger loss."
      es: "Las ecs. 5.63 y 5.64 suman el mismo 1/9 a dos alturas de velocidad distintas, así que no pueden valer ambas. La 5.64 da la pérdida mayor."
examples:
  - {diameter_ratio: 1.41421, expect: 1.1111}  # 1 + 1/9
