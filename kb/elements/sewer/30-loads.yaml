# This file gives the loads that enter a sewer at its upstream node, and adds up the population and the area that drain
# to the sewer.

inputs:
  local_population: {title: {en: own population, es: población propia}, range: [0, 50000000]}
  daily_demand: {title: {en: demand per person, es: dotación por habitante}, unit: l/day, range: [5, 5000]}
  return_factor: {title: {en: return factor, es: coeficiente de retorno}, range: [0.05, 1.5]}
  peak_formula:
    title: {en: formula of the peak factor, es: fórmula del factor de mayoración}
    choices:
      babbitt: {en: Babbitt, es: Babbitt}
      harmon: {en: Harmon, es: Harmon}
      gifft: {en: Gifft, es: Gifft}
  least_peak_factor: {title: {en: minimum peak factor, es: factor de mayoración mínimo}, range: [1, 20]}
  greatest_peak_factor: {title: {en: maximum peak factor, es: factor de mayoración máximo}, range: [1, 20]}
  infiltration: {title: {en: infiltration per unit length, es: infiltración por unidad de longitud}, unit: l/s/km, range: [0, 100]}
  local_flow: {title: {en: point flow, es: caudal puntual}, unit: l/s, range: [0, 2000000]}
  least_flow: {title: {en: minimum design flow, es: caudal mínimo de diseño}, unit: l/s, range: [0, 10]}
  local_area: {title: {en: own area, es: área propia}, unit: ha, range: [0, 10000000]}
  runoff_coefficient: {title: {en: runoff coefficient, es: coeficiente de escorrentía}, range: [0, 1]}
  inlet_time: {title: {en: inlet time, es: tiempo de entrada}, unit: min, range: [0, 1440]}
  least_concentration_time: {title: {en: minimum time of concentration, es: tiempo de concentración mínimo}, unit: min, range: [0, 60]}
  rain: {title: {en: design storm, es: lluvia de diseño}, kind: rain}
  initial_local_population: {title: {en: own population at the start, es: población propia inicial}, range: [0, 50000000]}
  initial_daily_demand: {title: {en: initial demand per person, es: dotación inicial}, unit: l/day, range: [5, 5000]}
  initial_peak_factor: {title: {en: peak factor at the start, es: factor de mayoración inicial}, range: [1, 20]}
  initial_local_flow: {title: {en: point flow at the start, es: caudal puntual inicial}, unit: l/s, range: [0, 2000000]}
  initial_local_area: {title: {en: own area at the start, es: área propia inicial}, unit: ha, range: [0, 10000000]}

quantities:
  is_fed:
    title: {en: another sewer discharges into it, es: le llega otro colector}
    kind: flag
    internal: true
    equation: given(upstream_node) and incoming_count > 0
  is_in_loop:
    title: {en: it lies in a loop, es: está en un bucle}
    kind: flag
    internal: true
    equation: in_loop()
  takes_flow:
    title: {en: it takes flow from its upstream node, es: toma caudal de su pozo de aguas arriba}
    kind: count
    internal: true
    equation: 0 if given(share) and share == 0 else 1
  flow_share:
    title: {en: share that it takes, es: parte que toma}
    unit: "%"
    internal: true
    equation: share if is_fed and upstream.outlet_count > 1 else 100 %
  stated_share:
    title: {en: share that it is known to take, es: parte que consta que toma}
    unit: "%"
    internal: true
    equation: first_known(flow_share, 0)
  claimed_share:
    title: {en: share that it states, es: parte que indica}
    unit: "%"
    internal: true
    equation: share if given(share) else flow_share
  typed_population:
    title: {en: given population, es: población indicada}
    internal: true
    equation: stated(population)
  own_population:
    title: {en: own population, es: población propia}
    internal: true
    equation: first_known(local_population, 0)
  gives_people:
    title: {en: it gives its own population, es: indica su población propia}
    kind: flag
    internal: true
    equation: given(local_population) or given(population) and given(daily_demand)
  counts_people:
    title: {en: it or a sewer upstream gives its own population, es: él o un colector de aguas arriba indica su población propia}
    kind: flag
    internal: true
    equation: upmost(gives_people)
  people_share:
    title: {en: share of the population that it takes, es: parte de la población que toma}
    unit: "%"
    internal: true
    equation: flow_share if counts_people else stated_share
  carried_population:
    title: {en: population that it carries, es: población acumulada}
    internal: true
    equation: carried(own_population, people_share, typed_population)
  added_population:
    title: {en: population that it adds, es: población que añade}
    internal: true
    equation: max(population - people_share * total(incoming.carried_population), 0) if given(population) else own_population
  typed_area:
    title: {en: given area, es: área indicada}
    unit: ha
    internal: true
    equation: stated(drained_area)
  own_area:
    title: {en: own area, es: área propia}
    unit: ha
    internal: true
    equation: first_known(local_area, 0)
  gives_area:
    title: {en: it gives its own area, es: indica su área propia}
    kind: flag
    internal: true
    equation: given(local_area) or given(drained_area) and (given(rain) or given(rain_intensity))
  counts_area:
    title: {en: it or a sewer upstream gives its own area, es: él o un colector de aguas arriba indica su área propia}
    kind: flag
    internal: true
    equation: upmost(gives_area)
  area_share:
    title: {en: share of the area that it takes, es: parte del área que toma}
    unit: "%"
    internal: true
    equation: flow_share if counts_area else stated_share
  carried_area:
    title: {en: area that it carries, es: área acumulada}
    unit: ha
    internal: true
    equation: carried(own_area, area_share, typed_area)
  upstream_area:
    title: {en: area that reaches it, es: área que le llega}
    unit: ha
    internal: true
    equation: area_share * total(incoming.carried_area)
  added_area:
    title: {en: area that it adds, es: área que añade}
    unit: ha
    internal: true
    equation: drained_area - upstream_area if given(drained_area) and drained_area > upstream_area else own_area

  # The next flags say which loads make up the flow. When the flow is typed, a population counts as a load only if a
  # demand is given too, and an area only if a rainfall is given too.
  gives_sewage:
    title: {en: it has a sanitary load, es: tiene carga sanitaria}
    kind: flag
    internal: true
    equation: gives_people and (given(daily_demand) or not given(flow))
  gives_runoff:
    title: {en: it has a storm load, es: tiene carga pluvial}
    kind: flag
    internal: true
    equation: gives_area and (given(rain) or given(rain_intensity) or not given(flow) and not (given(system) and system == "sanitary"))
  gives_point_flow:
    title: {en: it has a point flow, es: tiene caudal puntual}
    kind: flag
    internal: true
    equation: given(local_flow) or given(share) and share > 0 and not given(flow)
  has_sewage:
    title: {en: it carries a sanitary load, es: lleva carga sanitaria}
    kind: flag
    internal: true
    equation: upmost(gives_sewage)
  has_runoff:
    title: {en: it carries a storm load, es: lleva carga pluvial}
    kind: flag
    internal: true
    equation: upmost(gives_runoff)
  is_loaded:
    title: {en: it carries loads, es: lleva cargas}
    kind: flag
    internal: true
    equation: has_sewage or has_runoff or upmost(gives_point_flow)
