# This file gives the barrel, its flow and its limits, and the hydraulics of the barrel at any depth.

inputs:
  shape:
    title: {en: shape, es: forma}
    choices:
      circular: {en: circular, es: circular, aliases: [pipe, round, tubo, caño]}
      box: {en: box, es: marco, aliases: [rectangular, cajón]}
    equation: '"box" if given(width) or given(height) else "circular"'
  diameter: {title: {en: diameter, es: diámetro}, unit: mm, range: [100, 15000]}
  width: {title: {en: width, es: ancho}, unit: m, range: [0.1, 30], headings: [span, luz]}
  height: {title: {en: height, es: altura}, unit: m, range: [0.1, 15], headings: [rise]}
  barrels: {title: {en: barrels, es: número de conductos}, kind: count, range: [1, 50], default: 1, headings: [número de tubos, nº de tubos, tubos, celdas, número de celdas, nº de celdas, cells]}
  material: {title: {en: material, es: material}, vocabulary: materials}
  manning_n:
    title: {en: Manning's n, es: n de Manning}
    range: [0.005, 0.3]
    source_range:
      - lowest("manning", material=material)
      - highest("manning", material=material)
      - lowest("manning-any-finish", material=material)
      - highest("manning-any-finish", material=material)
      - lowest("manning-new-pipe", material=material)
      - highest("manning-new-pipe", material=material)
    equation:
      when: given(material)
      value: lookup("manning", material=material)
      note:
        en: Manning's n {manning_n} comes from the table `manning`, for {material}
        es: la n de Manning {manning_n} se toma de la tabla `manning`, para {material}
  length: {title: {en: length, es: longitud}, unit: m, range: [0.5, 2000]}
  upstream_invert:
    title: {en: inlet invert, es: cota de solera en la entrada}
    headings: [cota de entrada]
    kind: level
    unit: m
    range: [-500, 9000]
  downstream_invert:
    title: {en: outlet invert, es: cota de solera en la salida}
    headings: [cota de salida]
    kind: level
    unit: m
    range: [-500, 9000]
    equation: {when: given(slope), value: upstream_invert - slope * length}
  slope:
    title: {en: slope, es: pendiente}
    kind: slope
    unit: "%"
    range: [-20, 100]
    prefer_computed: true
    equation: {when: given(downstream_invert), value: (upstream_invert - downstream_invert) / length}
  flow: {title: {en: design flow, es: caudal de diseño}, unit: m3/s, range: [0.001, 5000]}
  tailwater_depth:
    title: {en: tailwater depth, es: calado aguas abajo}
    unit: m
    range: [0, 50]
    headings: [tailwater, TW]
  allowed_level:
    title: {en: allowed headwater level, es: cota admisible aguas arriba}
    kind: level
    unit: m
    range: [-500, 9000]
    headings:
      [allowed level, allowable headwater, allowable headwater elevation, allowable HW, allowable HW elev,
      allowable HW elevation, AHW, cota admisible, cota máxima admisible]
  allowed_velocity: {title: {en: allowed outlet velocity, es: velocidad admisible en la salida}, unit: m/s, range: [0.1, 20]}
  depth: {title: {en: depth in the barrel, es: calado en el conducto}, unit: m, internal: true, equation: outlet_depth}

quantities:
  rise: {title: {en: rise, es: altura libre}, unit: m, internal: true, equation: height if shape == "box" else diameter}
  has_inch_size:
    title: {en: the barrel has a size in inches, es: el conducto tiene un tamaño en pulgadas}
    kind: flag
    internal: true
    equation: abs(sin(rise / 3 in * 180 deg)) < 0.001  # The sine is zero at each multiple of 3 in.
  barrel_flow: {title: {en: flow of one barrel, es: caudal de un conducto}, unit: m3/s, internal: true, equation: culvert_flow / barrels}
  full_area: {title: {en: area of one barrel, es: sección de un conducto}, unit: m2, equation: width * height if shape == "box" else pi * diameter^2 / 4}
  full_radius:
    title: {en: hydraulic radius of the full barrel, es: radio hidráulico a sección llena}
    unit: m
    internal: true
    equation: full_area / (2 * (width + height)) if shape == "box" else diameter / 4
  wetted_angle: {title: {en: wetted angle, es: ángulo mojado}, unit: deg, internal: true, equation: 2 * acos(1 - 2 * depth / diameter)}
  area:
    title: {en: flow area, es: sección mojada}
    unit: m2
    internal: true
    equation: width * depth if shape == "box" else diameter^2 / 8 * (wetted_angle / 1 rad - sin(wetted_angle))
  wetted_perimeter:
    title: {en: wetted perimeter, es: perímetro mojado}
    unit: m
    internal: true
    equation: width + 2 * depth if shape == "box" else diameter / 2 * wetted_angle / 1 rad
  velocity_head: {title: {en: velocity head, es: altura de velocidad}, unit: m, internal: true, equation: (barrel_flow / area)^2 / (2 * g)}
  friction_slope:
    title: {en: friction slope, es: pendiente motriz}
    unit: "%"
    internal: true
    equation: (barrel_flow / (area * lookup("manning-velocity", manning_n=manning_n, hydraulic_radius=area / wetted_perimeter, slope=1)))^2
  open_depth:
    title: {en: greatest depth with a free surface, es: mayor calado en lámina libre}
    unit: m
    internal: true
    equation: height if shape == "box" else 0.93 * diameter  # A circle carries most at 0.938 of its diameter.
  critical_depth:
    title: {en: critical depth, es: calado crítico}
    unit: m
    equation:
      - {when: shape == "box", value: "min(((barrel_flow / width)^2 / g)^(1/3), height)"}
      - solve(depth, g * area^3 == barrel_flow^2 * 2 * sqrt(depth * (diameter - depth)), diameter / 100000, diameter)
  has_normal_depth:
    title: {en: the slope carries the flow with a free surface, es: la pendiente lleva el caudal en lámina libre}
    kind: flag
    internal: true
    equation: slope > at(friction_slope, depth=open_depth)
  normal_depth:
    title: {en: normal depth, es: calado uniforme}
    unit: m
    equation: {when: has_normal_depth, value: "solve(depth, ln(friction_slope / slope) == 0, rise / 10000, open_depth)"}
