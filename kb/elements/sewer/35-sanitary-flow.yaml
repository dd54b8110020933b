# This file computes the sanitary flow from the population, the peak factor and the infiltration.

quantities:
  own_mean_flow:
    title: {en: mean flow that it adds, es: caudal medio que añade}
    unit: l/s
    internal: true
    equation: added_population * daily_demand * return_factor if has_sewage and added_population > 0 else 0
  mean_flow:
    title: {en: mean sewage flow, es: caudal medio de aguas residuales}
    unit: l/s
    equation: {when: has_sewage, value: "carried(own_mean_flow, flow_share)"}
  free_peak_factor:
    title: {en: peak factor by its formula, es: factor de mayoración de su fórmula}
    internal: true
    equation:
      - {when: peak_formula == "babbitt", value: 'lookup("peak-factor-babbitt", population=population)'}
      - {when: peak_formula == "harmon", value: 'lookup("peak-factor-harmon", population=population)'}
      - lookup("peak-factor-gifft", population=max(population, 1))
  formula_peak_factor:
    title: {en: "peak factor by its formula, within its limits", es: "factor de mayoración de su fórmula, acotado"}
    internal: true
    equation:
      - {when: given(greatest_peak_factor) and free_peak_factor > greatest_peak_factor, value: greatest_peak_factor}
      - {when: given(least_peak_factor) and free_peak_factor < least_peak_factor, value: least_peak_factor}
      - free_peak_factor
  peak_flow:
    title: {en: peak sewage flow, es: caudal punta de aguas residuales}
    unit: l/s
    equation: {when: has_sewage, value: peak_factor * mean_flow if mean_flow > 0 else 0}
  own_infiltration:
    title: {en: own infiltration, es: infiltración propia}
    unit: l/s
    internal: true
    equation: infiltration * length if is_loaded and given(infiltration) else 0
  passed_flow:
    title: {en: given flow that it hands to loaded sewers, es: caudal indicado que entrega a colectores con cargas}
    unit: l/s
    internal: true
    equation: 0 if is_loaded else max(stated(flow), upmost(typed_flow, stated_share))
  outside_flow:
    title: {en: given flows that reach it, es: caudales indicados que le llegan}
    unit: l/s
    internal: true
    equation: flow_share * total(incoming.passed_flow) if is_loaded and total(incoming.passed_flow) > 0 else 0
  own_steady_flow:
    title: {en: "infiltration and point flows that it adds", es: "infiltración y caudales puntuales que añade"}
    unit: l/s
    internal: true
    equation: own_infiltration + first_known(local_flow, 0) + outside_flow
  steady_flow:
    title: {en: infiltration and point flows, es: infiltración y caudales puntuales}
    unit: l/s
    equation: {when: is_loaded, value: "carried(own_steady_flow, flow_share)"}
