# This file routes flood hydrographs over the spillway, starting from the normal level. The routed peaks are the flows
# that the spillway must pass.

inputs:
  hydrograph:
    title: {en: hydrograph of the design flood, es: hidrograma de la avenida de proyecto}
    kind: curve
    axes: &axes
      - {title: {en: time, es: tiempo}, unit: h, range: [0, 10000]}
      - {title: {en: flow, es: caudal}, unit: m3/s, range: [0, 200000]}
  extreme_hydrograph: {title: {en: hydrograph of the extreme flood, es: hidrograma de la avenida extrema}, kind: curve, axes: *axes}

quantities:
  hydrographs: {title: {en: gives a hydrograph, es: indica un hidrograma}, kind: count, internal: true, equation: 1 if given(hydrograph) else 0}
  spillway_curve:
    title: {en: flow over the spillway against level, es: caudal del aliviadero frente a cota}
    kind: curve
    internal: true
    equation: tabulated(level, at(spillway.pool_flow, pool_level=level - approach_loss), normal_level, highest_level(storage))
  routed_flood:
    title: {en: routed design flood, es: avenida de proyecto laminada}
    kind: curve
    internal: true
    equation: route(storage, spillway_curve, hydrograph, normal_level, steady_inflow)
  routed_extreme_flood:
    title: {en: routed extreme flood, es: avenida extrema laminada}
    kind: curve
    internal: true
    equation: route(storage, spillway_curve, extreme_hydrograph if given(extreme_hydrograph) else hydrograph, normal_level, steady_extreme_inflow)
  peak_outflow:
    title: {en: routed peak of the design flood, es: punta laminada de la avenida de proyecto}
    unit: m3/s
    equation: {when: given(hydrograph) and has_peaked(routed_flood), value: greatest_routed_outflow(routed_flood)}
  extreme_peak_outflow:
    title: {en: routed peak of the extreme flood, es: punta laminada de la avenida extrema}
    unit: m3/s
    equation: {when: routes_extreme_flood and has_peaked(routed_extreme_flood), value: greatest_routed_outflow(routed_extreme_flood)}
  routes_extreme_flood:
    title: {en: the extreme flood is routed, es: se lamina la avenida extrema}
    kind: flag
    internal: true
    equation: given(extreme_hydrograph) or given(hydrograph) and given(extreme_rain)

doubts:
  - rule: unrouted-flood
    title: {en: The hydrograph can be routed, es: El hidrograma puede laminarse}
    problem: {en: The hydrograph cannot be routed, es: El hidrograma no puede laminarse}
    when: given(hydrograph) and not known(peak_outflow) or routes_extreme_flood and not known(extreme_peak_outflow)
    at: hydrograph
    weight: question
    say:
      en: the flood cannot be routed to its peak; name a `spillway`, extend `storage` above the flood level, and extend the hydrograph until the water falls
      es: la avenida no puede laminarse hasta su punta; nombre un `spillway`, prolongue `storage` por encima del nivel de avenida, y prolongue el hidrograma hasta que el agua baje

notes:
  - when: given(hydrograph) and steady_inflow > 0
    say:
      en: the filling flow and the rain on the water surface are added to the hydrograph as a steady flow
      es: el caudal de llenado y la lluvia sobre la lámina se suman al hidrograma como un caudal constante
