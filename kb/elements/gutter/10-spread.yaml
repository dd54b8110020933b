# This file computes the flow that reaches a gutter, and how far that flow spreads over the road (HEC-22, chapter 5).

inputs:
  flow: {title: {en: runoff that enters the gutter, es: escorrentía que entra en el caz}, unit: l/s, range: [0, 20000], headings: [runoff, escorrentía]}
  bypass_to:
    title: {en: gutter that receives the bypass flow, es: caz que recibe el caudal no captado}
    kind: reference
    of: gutter
    headings: [next, siguiente, vierte a, bypass target, bypass inlet, downstream inlet, next inlet, sumidero siguiente]
  slope: {title: {en: longitudinal slope, es: pendiente longitudinal}, kind: slope, unit: "%", range: [0, 40], headings: [grade]}
  cross_slope: {title: {en: cross slope, es: pendiente transversal}, kind: slope, unit: "%", range: [0.1, 50], headings: [crossfall, bombeo, Sx]}
  manning_n: {title: {en: Manning's n, es: n de Manning}, range: [0.005, 0.1]}
  gutter_width: {title: {en: width of the depressed strip, es: ancho de la franja deprimida}, unit: m, range: [0.05, 5], headings: [gutter width, ancho del caz]}
  depression: {title: {en: depression, es: depresión}, unit: mm, range: [0, 500], default: 0 mm}
  kerb_height: {title: {en: height of the kerb, es: altura del bordillo}, unit: mm, range: [20, 1500], headings: [curb height]}
  crown_distance: {title: {en: distance from the kerb to the crown, es: distancia del bordillo a la limatesa}, unit: m, range: [0.5, 50]}
  allowed_spread: {title: {en: allowed spread, es: ancho inundado admisible}, unit: m, range: [0.1, 50], headings: [allowable spread, spread limit, ancho admisible, ancho de inundación admisible]}
  offset: {title: {en: distance from the kerb, es: distancia al bordillo}, unit: m, internal: true, default: 0 m}

quantities:
  received_flow:
    title: {en: bypass flow received, es: caudal recibido de aguas arriba}
    unit: l/s
    equation: passed_on(received_flow, bypass_flow, bypass_to)
  total_flow: {title: {en: total flow, es: caudal total}, unit: l/s, equation: flow + received_flow}
  strip_width: {title: {en: depressed width, es: ancho deprimido}, unit: m, internal: true, equation: gutter_width if depression > 0 else 0}
  strip_slope:
    title: {en: cross slope at the kerb, es: pendiente transversal junto al bordillo}
    unit: "%"
    internal: true
    equation: cross_slope + depression / gutter_width if depression > 0 else cross_slope
  flow_depth:
    title: {en: depth of the flow at the kerb, es: calado del flujo junto al bordillo}
    unit: m
    internal: true
    equation: min(flow_spread * strip_slope, flow_spread * cross_slope + depression)
  # The flow over a strip is the difference between two triangles, which is what eqs. 5.4 to 5.7 of HEC-22 express.
  strip_flow:
    title: {en: flow over the depressed strip, es: caudal sobre la franja deprimida}
    unit: l/s
    internal: true
    equation:
      - {when: offset >= strip_width, value: 0}
      - >-
        lookup("gutter-flow", manning_n=manning_n, cross_slope=strip_slope, slope=slope, spread=max(flow_depth / strip_slope - offset, 0))
        - lookup("gutter-flow", manning_n=manning_n, cross_slope=strip_slope, slope=slope, spread=max(flow_depth / strip_slope - strip_width, 0))
  pavement_flow:
    title: {en: flow over the pavement, es: caudal sobre la calzada}
    unit: l/s
    internal: true
    equation: lookup("gutter-flow", manning_n=manning_n, cross_slope=cross_slope, slope=slope, spread=max(flow_spread - max(offset, strip_width), 0))
  flow_spread:
    title: {en: spread of the flow along the gutter, es: ancho del flujo a lo largo del caz}
    unit: m
    internal: true
    equation:
      - {when: total_flow == 0, value: 0}
      - {when: slope > 0, value: "solve(flow_spread, strip_flow + pavement_flow == total_flow, 0 m, 1000 m)"}
      - note:
          en: "a level gutter has no uniform flow; give its `slope`, or write `sag: true` if it is a low point"
          es: "un caz horizontal no tiene régimen uniforme; indique su `slope`, o escriba `sag: true` si es un punto bajo"
  flow_area:
    title: {en: flow area, es: sección mojada}
    unit: m2
    internal: true
    equation:
      - {when: flow_spread <= strip_width, value: strip_slope * flow_spread^2 / 2}
      - (cross_slope * flow_spread^2 + depression * strip_width) / 2
  spread: {title: {en: spread, es: ancho inundado}, unit: m, equation: ponded_spread if sag else flow_spread}
  depth: {title: {en: depth at the kerb, es: calado junto al bordillo}, unit: m, equation: ponded_depth if sag else flow_depth}
  has_approach:
    title: {en: the flow along the gutter is computed, es: se calcula el flujo a lo largo del caz}
    kind: flag
    internal: true
    equation: not sag or given(slope) and slope > 0
  velocity:
    title: {en: velocity, es: velocidad}
    unit: m/s
    equation: {when: has_approach, value: 0 if total_flow == 0 else total_flow / flow_area}
  greatest_spread:
    title: {en: spread, es: ancho inundado}
    unit: m
    internal: true
    equation: max(spread, flow_spread) if sag and has_approach else spread
  greatest_depth:
    title: {en: depth at the kerb, es: calado junto al bordillo}
    unit: m
    internal: true
    equation: max(depth, flow_depth) if sag and has_approach else depth
