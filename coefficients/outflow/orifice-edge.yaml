id: orifice-edge
version: 1.0.0
title: {en: Discharge coefficient of a rounded or re-entrant opening, es: Coeficiente de gasto de un orificio redondeado o con tubo entrante}
source: {id: uncuyo-2021, at: §2.5 y ec. 5.44}
gives: {quantity: discharge_coefficient}
axes:
  edge:
    meaning: {en: shape of the inlet, es: forma de la entrada}
    choices:
      rounded: {en: rounded, es: redondeada}
      re_entrant: {en: re-entrant tube, es: tubo entrante}
rows:
  - [rounded, [0.92, 0.95]]
  - [re_entrant, 0.50]
examples:
  - {edge: tubo entrante, expect: 0.495, tolerance: 0.011}  # §3.2: 0.70 · 0.707
