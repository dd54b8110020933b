title: {en: channels, es: canales}
data: [manning_n]
results: [slope, depth, velocity, froude, critical_depth, shear_stress, surface_profile, greatest_depth, jump_distance, freeboard, full_flow]
governs: flow

symbols: {bottom_width: b, side_slope: m_1, right_side_slope: m_2, uniform_velocity: V_u, greatest_depth: y_max, freeboard: r}

methods:
  - title: {en: Uniform flow in channels, es: Régimen uniforme en canales}
    text:
      en: The normal depth is the depth at which the section carries the design flow with the friction slope equal to the slope of the bed. The Froude number tells whether the flow is subcritical or supercritical.
      es: El calado normal es aquel con el que la sección transporta el caudal de cálculo con la pendiente de la línea de energía igual a la de la solera. El número de Froude indica si el régimen es lento o rápido.
    equations: [slope, top_width, area, wetted_perimeter, hydraulic_radius, uniform_velocity, depth, velocity, froude, shear_stress, freeboard]
  - title: {en: Gradually varied flow, es: Régimen gradualmente variado}
    text:
      en: The water surface is integrated along each reach from the depth that controls it, upstream in subcritical flow and downstream in supercritical flow. A hydraulic jump forms where the two surfaces have the same momentum.
      es: La lámina de agua se integra a lo largo de cada tramo desde el calado que la controla, hacia aguas arriba en régimen lento y hacia aguas abajo en régimen rápido. El resalto hidráulico se sitúa donde ambas láminas tienen la misma fuerza específica.
    when: known(upstream_depth)
    equations: [specific_energy]
