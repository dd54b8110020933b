title: {en: spillways, es: aliviaderos}
results: [flow, discharge_coefficient, effective_length, head, approach_velocity, water_level, extreme_water_level]
governs: flow

symbols: {crest_level: z_0, approach_depth: P, contraction: K, effective_length: L_e, discharge: Q_v, water_level: z_w, approach_velocity: V_a}

methods:
  - title: {en: Flow over the spillway, es: Vertido por el aliviadero}
    text:
      en: The spillway is an ogee crest that discharges freely. Its coefficient depends on the depth of the approach, and the piers and abutments shorten its length.
      es: El aliviadero es un vertedero de perfil estricto en descarga libre. Su coeficiente depende de la profundidad de aproximación, y las pilas y los estribos reducen su longitud útil.
    equations: [discharge_coefficient, contraction, effective_length, discharge, head, water_level, approach_velocity]
