# This file computes the headwater that the barrel and the tailwater need (HDS-5, chapter III).

inputs:
  entrance_coefficient:
    title: {en: entrance loss coefficient, es: coeficiente de pérdida en la embocadura}
    range: [0, 2]
    sourced: true
    equation: lookup("culvert-entrance-loss", edge=entrance_edge)

quantities:
  entrance_edge:
    title: {en: edge of the inlet, es: borde de la embocadura}
    kind: text
    internal: true
    equation:
      - {when: 'inlet in ("groove_headwall", "groove_projecting")', value: '"groove"'}
      - {when: 'inlet in ("bevelled_45", "bevelled_33", "wingwalls_45_bevelled")', value: '"bevelled"'}
      - {when: inlet == "mitred", value: '"mitred"'}
      - {when: inlet == "projecting", value: '"projecting"'}
      - {when: inlet == "wingwalls_flared", value: '"flared"'}
      - {when: inlet == "wingwalls_parallel", value: '"parallel"'}
      - '"square"'  # The table has no row for chamfers, or for a bevel between narrow wingwalls.
  barrel_loss:
    title: {en: head lost through the full barrel, es: pérdida de carga a sección llena}
    unit: m
    equation: >-
      lookup("culvert-barrel-loss", entrance=entrance_coefficient, manning_n=manning_n, length=length,
      hydraulic_radius=full_radius, velocity_head=(barrel_flow / full_area)^2 / (2 * g))
  outlet_head:
    title: {en: height of the grade line at the outlet, es: altura de la línea piezométrica en la salida}
    unit: m
    internal: true
    equation: max(tailwater_depth, (critical_depth + rise) / 2)
  full_barrel_level:
    title: {en: headwater level with a full barrel, es: cota aguas arriba con el conducto lleno}
    kind: level
    unit: m
    internal: true
    equation: downstream_invert + outlet_head + barrel_loss
  approximate_level:
    title: {en: headwater level by the approximate method, es: cota aguas arriba por el método aproximado}
    kind: level
    unit: m
    internal: true
    equation: max(inlet_control_level, full_barrel_level)
  needs_backwater:
    title: {en: the headwater is too low for the approximate method, es: la carga es demasiado baja para el método aproximado}
    kind: flag
    internal: true
    equation: approximate_level < upstream_invert + lookup("culvert-method-limits", term="backwater") * rise
  open_length:
    title: {en: length of barrel with a free surface, es: longitud del conducto en lámina libre}
    unit: m
    internal: true
    equation:
      - {when: tailwater_depth <= open_depth, value: length}
      - length - (tailwater_depth - open_depth) / (slope - (barrel_flow / (full_area * lookup("manning-velocity", manning_n=manning_n, hydraulic_radius=full_radius, slope=1)))^2)
  friction_curve:
    title: {en: friction slope against depth, es: pendiente motriz frente a calado}
    kind: curve
    internal: true
    equation: sampled(depth, friction_slope, critical_depth / 30, open_depth)
  barrel_surface:
    title: {en: water surface in the barrel, es: lámina de agua en el conducto}
    kind: curve
    internal: true
    equation:
      - when: shape == "box"
        value: backwater(reach(friction_curve, barrel_flow, width, 0, slope, open_length, critical_depth, g), min(tailwater_depth, open_depth))
      - backwater(pipe_reach(friction_curve, barrel_flow, diameter, slope, open_length, critical_depth, g), min(tailwater_depth, open_depth))
  entrance_depth:
    title: {en: depth just inside the inlet, es: calado tras la embocadura}
    unit: m
    internal: true
    equation: depth_along(barrel_surface, 0)
  outlet_control_level:
    title: {en: headwater level in outlet control, es: cota aguas arriba con control de salida}
    kind: level
    unit: m
    equation:
      - {when: not needs_backwater, value: full_barrel_level}
      - when: has_normal_depth and normal_depth < critical_depth and entrance_depth < 1.001 * critical_depth
        value: min(full_barrel_level, inlet_control_level)
        note:
          en: the barrel is steep and the tailwater does not reach the inlet, so outlet control cannot govern
          es: el conducto tiene pendiente fuerte y el agua de aguas abajo no llega a la embocadura, así que no puede haber control de salida
      - value: upstream_invert + entrance_depth + (1 + entrance_coefficient) * at(velocity_head, depth=entrance_depth)
        note:
          en: the headwater is low, so outlet control comes from the backwater profile in the barrel
          es: la carga es baja, así que el control de salida se obtiene de la curva de remanso en el conducto
