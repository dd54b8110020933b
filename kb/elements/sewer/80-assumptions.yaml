# The calculation has to make these assumptions about a sewer. Each of the `doubts` is checked again with the inputs
# under `instead`, if it has any, and the `notes` are shown in the report.

doubts:
  - rule: high-outlet
    title: {en: The flow can split as it is typed, es: El caudal puede repartirse como se indica}
    when: >-
      is_fed and not simulated and not given(share) and upstream.outlet_count > 1 and is_low_outlet == 1
      and upstream.low_outlets == 1 and flow < 99 % * upstream.greatest_inflow
    instead: {flow: upstream.greatest_inflow}
    say:
      en: the other outlets of its node start above its crown, so it may take all that arrives; give each its `share`
      es: las demás salidas de su pozo arrancan por encima de su clave, así que puede llevarse todo lo que llega; dé a cada una su `share`
  - rule: short-length
    title: {en: It is long enough to join its nodes, es: Su longitud basta para unir sus pozos}
    when: not simulated and drawn_length > 110 % * length + 3 m and not is_drawn_to_scale  # the drawing may be a sketch
    at: length
    instead: {length: drawn_length}
    weight: nothing
    stands: true
    say:
      en: its nodes are {drawn_length} apart, more than its `length`
      es: sus pozos distan {drawn_length}, más que su `length`
  - rule: short-length
    title: {en: It is long enough to join its nodes, es: Su longitud basta para unir sus pozos}
    when: not simulated and drawn_length > 110 % * length + 3 m and is_drawn_to_scale
    at: length
    instead: {length: drawn_length}
    weight: reservation
    say:
      en: its nodes are {drawn_length} apart, more than its `length`, although the sewers beside it are drawn to scale; correct the length or the coordinates
      es: sus pozos distan {drawn_length}, más que su `length`, aunque los colectores contiguos están a escala; corrija la longitud o las coordenadas
  - rule: summed-inflows
    title: {en: Its flow includes all that enters it, es: Su caudal incluye todo lo que le llega}
    problem: {en: Flow less than the sum of its inflows, es: Caudal menor que la suma de sus entradas}
    when: not simulated and given(flow) and not is_loaded and is_fed and flow < 90 % * summed_inflow and flow >= 99 % * greatest_flow
    at: flow
    instead: {flow: summed_inflow}
    weight: nothing
    say:
      en: its `flow` is well under the {summed_inflow} that enter it; give that sum, or waive this if their peaks do not coincide
      es: su `flow` queda muy por debajo de los {summed_inflow} que le llegan; indique esa suma, o exímalo si sus puntas no coinciden
  - rule: backwater-filling
    title: {en: Its filling is that of uniform flow, es: Su llenado es el del régimen uniforme}
    problem: {en: Backwater fills the sewer, es: Un remanso llena el colector}
    # A tenth of the rise is the ordinary step between two sewers. Water above the crown is reported as surcharge.
    when: not simulated and flows_freely and depth + 10 % * rise < receiving_depth <= rise
    instead: {backwater_depth: receiving_depth}
    weight: nothing
    stands: true
    say:
      en: the water downstream stands {receiving_depth} deep in its end, against {depth} in uniform flow; raise its downstream invert, or lower that water
      es: el agua de aguas abajo alcanza un calado de {receiving_depth} en su extremo, frente a {depth} en régimen uniforme; suba su solera de aguas abajo, o baje esa agua
  - rule: smooth-without-material
    title: {en: Its low n suits its material, es: Su n baja corresponde a su material}
    problem: {en: Low Manning's n with no material, es: n de Manning baja sin material}
    when: not simulated and not given(material) and formula == "manning" and given(manning_n) and manning_n < 99.5 % * lowest("manning-any-finish", material="vitrified_clay")
    at: manning_n
    instead: {manning_n: 'lowest("manning-sewer", material="any")'}
    weight: nothing
    stands: true
    say:
      en: an n of {manning_n} suits only the smoothest pipes; give its `material`
      es: una n de {manning_n} solo corresponde a los tubos más lisos; indique su `material`
  - rule: partial-area
    title: {en: The whole area gives the greatest storm flow, es: El área total da el mayor caudal de lluvias}
    when: own_storm_flow > 102 % * storm_flow
    instead: {flow: 'max(flow, summed_flow - storm_flow + own_storm_flow)'}
    say:
      en: its own area alone, in its shorter storm, gives {own_storm_flow}, more than all its area does; type that as its `flow`
      es: su área propia, con su lluvia más corta, da {own_storm_flow}, más que toda su área; indique ese valor en `flow`
  - rule: nominal-size
    title: {en: The diameter is the bore, es: El diámetro es el interior}
    when: is_plastic and given(diameter) and not given(nominal_diameter) and bore_if_nominal < diameter
    at: diameter
    instead: {diameter: bore_if_nominal}
    say:
      en: its `diameter` {diameter} is a nominal size of {material}, whose bore is about {bore_if_nominal}; give it as `nominal_diameter` if that is what it is
      es: su `diameter` {diameter} es un tamaño nominal de {material}, cuyo interior ronda {bore_if_nominal}; indíquelo en `nominal_diameter` si lo es
  - rule: nominal-size
    title: {en: The diameter is the bore, es: El diámetro es el interior}
    when: given(nominal_diameter) and not given(diameter) and not given(material)
    at: nominal_diameter
    instead: {diameter: 'first_known(bore("pvc", nominal_diameter, pipe_class, pipe_use), nominal_diameter)'}
    say:
      en: its nominal diameter is taken as its bore, which in a plastic pipe is smaller; give its `material`
      es: su diámetro nominal se toma como interior, que en un tubo de plástico es menor; indique su `material`
  - rule: falling-flow
    title: {en: Its greatest flow is the one that is judged, es: Se juzga su mayor caudal}
    when: not simulated and given(initial_flow) and initial_flow > 102 % * flow
    at: initial_flow
    instead: {flow: initial_flow, initial_flow: flow}
    say:
      en: its `initial_flow` is more than its flow of {flow}; give the greater as `flow` and the lesser as `initial_flow`
      es: su `initial_flow` supera su caudal de {flow}; indique el mayor en `flow` y el menor en `initial_flow`
  - rule: narrow-bore
    title: {en: The bore is that of its nominal size, es: El diámetro interior es el de su tamaño nominal}
    when: given(nominal_diameter) and given(diameter) and diameter < 90 % * first_known(series_bore, 80 % * nominal_diameter)
    at: diameter
    instead: {nominal_diameter: diameter}
    weight: reservation
    say:
      en: its bore {diameter} is too narrow for a nominal {nominal_diameter}; mend whichever is wrong
      es: su diámetro interior {diameter} es demasiado pequeño para un nominal de {nominal_diameter}; corrija el que esté mal
  - rule: simulated-roughness
    title: {en: The simulation used a roughness of its material, es: La simulación ha usado una rugosidad propia de su material}
    when: simulated and flows_freely and manning_n < 99.5 % * first_known(lowest("manning-any-finish", material=material), lowest("manning", material=material))
    at: manning_n
    weight: question
    say:
      en: it was simulated with an n of {manning_n}, which is less than any source gives for {material}; raise it in the model, or waive this with the reason
      es: se ha simulado con una n de {manning_n}, menor que la de cualquier fuente para {material}; auméntela en el modelo, o exímalo con su motivo
  - rule: simulated-bore
    title: {en: The simulation used its real bore, es: La simulación ha usado su diámetro interior real}
    when: simulated and is_plastic and bore_if_nominal < diameter
    at: diameter
    weight: reservation
    say:
      en: it was simulated with {diameter}, which is a nominal size of {material}; if its bore is about {bore_if_nominal}, put that in the model
      es: se ha simulado con {diameter}, que es un tamaño nominal de {material}; si su diámetro interior es de unos {bore_if_nominal}, póngalo en el modelo
  - rule: excess-flow
    title: {en: The typed flow is no more than its loads give, es: El caudal indicado no supera el de sus cargas}
    when: >-
      given(flow) and is_loaded and role != "force_main" and stated(flow) > 102 % * pumped_inflow
      and stated(flow) > 102 % * first_known(max(load_flow, summed_flow - storm_flow + own_storm_flow), load_flow)
    at: flow
    instead: {flow: load_flow}
    say:
      en: its `flow` is more than the {load_flow} that its loads give; if a norm sets a floor, give it as `least_flow`
      es: su `flow` supera los {load_flow} que dan sus cargas; si una norma fija un mínimo, indíquelo en `least_flow`
  - rule: excess-initial-flow
    title: {en: The typed initial flow is no more than its loads give, es: El caudal inicial indicado no supera el de sus cargas}
    when: given(initial_flow) and has_initial_loads and initial_flow > 102 % * initial_load_flow
    at: initial_flow
    instead: {initial_flow: initial_load_flow}
    say:
      en: its `initial_flow` is more than the {initial_load_flow} that its loads give
      es: su `initial_flow` supera los {initial_load_flow} que dan sus cargas
  - rule: deflection
    title: {en: The turn at a manhole is known, es: Se conoce el giro en un pozo}
    when: not simulated and not known(deflection) and not ends_network and downstream.water_level > downstream_crown
    instead: {deflection: 90 deg}
    weight: nothing
    say:
      en: the flow is taken to run straight on from it, and a turn would raise the water; give `deflection`, or its nodes' `x` and `y`
      es: se supone que el flujo sigue recto al salir de él, y un giro elevaría el agua; indique `deflection`, o `x` e `y` en sus pozos
  - rule: missing-load
    title: {en: Its flow has the loads of its system, es: Su caudal tiene las cargas de su sistema}
    when: >-
      is_loaded and not given(flow) and not is_fed and given(system) and not given(local_flow)
      and (system != "storm" and not has_sewage or system != "sanitary" and not has_runoff)
    weight: question
    say:
      en: it is a {system} sewer, and its flow lacks a load of that system; give `local_population` for sewage and `local_area` for rain, as 0 if there is none
      es: es un colector {system}, y a su caudal le falta una carga de ese sistema; indique `local_population` para residuales y `local_area` para lluvias, con 0 si no hay

notes:
  - when: formula == "manning" and hydraulic_radius > 1 m
    say:
      en: "in sections this large, Torrent found that the n of small ones overstates the flow; `formula: torrent` allows for it"
      es: "en secciones tan grandes, Torrent halló que la n de las pequeñas exagera el caudal; `formula: torrent` lo tiene en cuenta"
  - when: is_loaded and is_fed and (has_sewage and not gives_people or has_runoff and not gives_area)
    say:
      en: where it gives no `local_population` or no `local_area`, it is taken to add none
      es: donde no indica `local_population` o `local_area`, se supone que no añade nada
  - when: given(flow) and not is_loaded and flow < 90 % * summed_inflow
    say:
      en: its `flow` is well under the sum of those that enter, so their peaks are taken not to coincide
      es: su `flow` queda muy por debajo de la suma de los que le llegan, así que se supone que sus puntas no coinciden
  - when: has_sewage and not given(infiltration)
    say:
      en: it gives no `infiltration`, so none is added
      es: no indica `infiltration`, así que no se añade ninguna
  - when: not simulated and not known(deflection) and not ends_network and known(downstream_energy_level)
    say:
      en: the flow is taken to run straight on from it; give `deflection`, or its nodes' `x` and `y`, if it turns
      es: se supone que el flujo sigue recto al salir de él; indique `deflection`, o `x` e `y` en sus pozos, si gira
  - when: given(formula) and (given(manning_n) and formula not in ("manning", "torrent") or given(kutter_m) and formula != "kutter" or given(roughness) and formula != "colebrook")
    say:
      en: it gives a friction coefficient that its formula, {formula}, does not use
      es: indica un coeficiente de rozamiento que su fórmula, {formula}, no usa
  - when: incoming_count == 0 and not known(upstream.other_inlets)
    say:
      en: no sewer names its upstream node as `downstream_node`, so it is taken as a head of the network
      es: ningún colector nombra su pozo de aguas arriba en `downstream_node`, así que se toma como cabecera de la red
