# This file divides the flow between the barrels and the road, and gives the headwater and the outlet velocity.

inputs:
  crest_level:
    title: {en: level of the road's crest, es: cota de coronación de la carretera}
    kind: level
    unit: m
    range: [-500, 9000]
    headings:
      [crest level, crest elevation, road level, road elev, road elevation, roadway elev, roadway elevation, rasante,
      cota de rasante, cota de coronación, cota de calzada]
  crest_length: {title: {en: length of road that can overflow, es: longitud de carretera que puede verter}, unit: m, range: [0.5, 5000]}
  road_width: {title: {en: width of the road, es: ancho de la carretera}, unit: m, range: [1, 200]}
  road_surface:
    title: {en: surface of the road, es: firme de la carretera}
    choices:
      paved: {en: paved, es: pavimentado, aliases: [asphalt, asfalto]}
      gravel: {en: gravel, es: grava, aliases: [zahorra, afirmado]}
  check_flow: {title: {en: flow of the check flood, es: caudal de la avenida de comprobación}, unit: m3/s, range: [0.001, 10000]}
  check_tailwater_depth: {title: {en: tailwater depth in the check flood, es: calado aguas abajo en la avenida de comprobación}, unit: m, range: [0, 50]}

quantities:
  overtops:
    title: {en: the water flows over the road, es: el agua vierte sobre la carretera}
    kind: flag
    internal: true
    equation: given(crest_level) and at(approximate_level, culvert_flow=flow) > crest_level
  road_head:
    title: {en: headwater above the road, es: lámina sobre la carretera}
    unit: m
    internal: true
    equation: max(approximate_level - crest_level, 0)
  road_coefficient:
    title: {en: discharge coefficient of the road, es: coeficiente de desagüe de la carretera}
    internal: true
    equation:
      - when: road_head / road_width > lookup("culvert-method-limits", term="deep_overtopping")
        value: >-
          lookup("road-deep-overtopping-paved", head_ratio=road_head / road_width) if road_surface == "paved"
          else lookup("road-deep-overtopping-gravel", head_ratio=road_head / road_width)
      - >-
        lookup("road-shallow-overtopping-paved", head=road_head) if road_surface == "paved"
        else lookup("road-shallow-overtopping-gravel", head=road_head)
  road_submergence:
    title: {en: submergence of the road, es: sumergencia de la carretera}
    internal: true
    equation: max(downstream_invert + tailwater_depth - crest_level, 0) / road_head
  submergence_factor:
    title: {en: submergence factor, es: factor de sumergencia}
    internal: true
    equation: >-
      lookup("road-submergence-paved", submergence=road_submergence) if road_surface == "paved"
      else lookup("road-submergence-gravel", submergence=road_submergence)
  weir_flow:
    title: {en: flow of the road as a weir, es: caudal de la carretera como vertedero}
    unit: m3/s
    internal: true
    equation:
      - {when: road_head == 0, value: 0}
      - submergence_factor * lookup("road-overtopping-flow", coefficient=road_coefficient, length=crest_length, head=road_head)
  culvert_flow:
    title: {en: flow through the barrels, es: caudal por los conductos}
    unit: m3/s
    equation:
      - {when: not given(crest_length) or not overtops, value: flow}
      - solve(culvert_flow, culvert_flow + weir_flow == flow, flow / 10000, flow)
  road_flow:
    title: {en: flow over the road, es: caudal sobre la carretera}
    unit: m3/s
    equation: {when: given(crest_length) or not overtops, value: flow - culvert_flow}
  headwater_level:
    title: {en: headwater level, es: cota de agua aguas arriba}
    kind: level
    unit: m
    equation: max(inlet_control_level, outlet_control_level)
  headwater_depth: {title: {en: headwater depth, es: carga en la entrada}, unit: m, equation: headwater_level - upstream_invert}
  headwater_ratio: {title: {en: headwater depth over rise, es: carga en la entrada entre altura libre}, equation: headwater_depth / rise}
  control:
    title: {en: governing control, es: control que gobierna}
    choices:
      inlet: {en: inlet control, es: control de entrada}
      outlet: {en: outlet control, es: control de salida}
    equation: '"outlet" if outlet_control_level > inlet_control_level else "inlet"'
  freeboard: {title: {en: freeboard to the road, es: resguardo hasta la carretera}, kind: level, unit: m, equation: crest_level - headwater_level}
  outlet_depth:
    title: {en: depth at the outlet, es: calado en la salida}
    unit: m
    equation:
      - {when: control == "inlet" and has_normal_depth, value: "min(normal_depth, max(critical_depth, tailwater_depth))"}
      - min(max(critical_depth, tailwater_depth), rise)
  outlet_velocity:
    title: {en: outlet velocity, es: velocidad en la salida}
    unit: m/s
    equation: barrel_flow / at(area, depth=outlet_depth)
  check_headwater_level:
    title: {en: headwater level in the check flood, es: cota aguas arriba en la avenida de comprobación}
    kind: level
    unit: m
    equation: {when: known(check_flow), value: "at(headwater_level, flow=check_flow, tailwater_depth=check_tailwater_depth)"}
