title: {en: sluice gates, es: compuertas}
results: [regime, opening, upstream_depth, contraction_coefficient, jet_depth, conjugate_depth, discharge]
governs: flow

symbols: {opening: a, upstream_depth: y_1, downstream_depth: y_3, contraction_coefficient: C_c, jet_depth: y_v, free_flow: Q_l, submerged_flow: Q_s}

methods:
  - title: {en: Flow under a gate, es: Desagüe bajo compuerta}
    text:
      en: The gate discharges freely while the tailwater stays below the conjugate depth of the jet, and is submerged otherwise.
      es: La compuerta descarga libremente mientras el calado de aguas abajo no alcanza el conjugado de la vena contraída; en otro caso funciona anegada.
    equations: [jet_depth, free_flow, conjugate_depth, submerged_flow]
