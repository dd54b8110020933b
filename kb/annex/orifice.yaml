title: {en: orifices, es: orificios}
results: [diameter, width, height, area, regime, head, discharge_coefficient, discharge, reynolds]
governs: flow

symbols: {height: a, count: N, approach_velocity: V_a, discharge: Q_o, upstream_level: z_1, base_level: z_0, free_area: A_l, free_centre: z_l, tailwater_rise: h_s}

methods:
  - title: {en: Flow through an orifice, es: Desagüe por un orificio}
    text:
      en: The head is measured to the centre of the opening, or to the water downstream if the opening is submerged.
      es: La carga se mide hasta el centro del orificio, o hasta la lámina de aguas abajo si el orificio está sumergido.
    equations: [area, head, discharge_coefficient, discharge]
