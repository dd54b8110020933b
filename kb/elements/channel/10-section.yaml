# This file gives the section, lining, levels, flow and boundary conditions of a channel.

inputs:
  shape:
    title: {en: shape, es: forma}
    choices:
      rectangular: {en: rectangular, es: rectangular, aliases: [rect_open]}
      trapezoidal: {en: trapezoidal, es: trapecial}
      triangular: {en: triangular, es: triangular}
      other: {en: other, es: otra}
  bottom_width:
    title: {en: bottom width, es: ancho de solera}
    unit: m
    range: [0, 500]
    equation: {when: given(shape) and shape == "triangular", value: 0}
  side_slope:
    title: {en: side slope (H/V), es: talud (H/V)}
    kind: batter
    range: [0, 100]
    equation: {when: given(shape) and shape == "rectangular", value: 0}
  right_side_slope:
    title: {en: right side slope (H/V), es: talud derecho (H/V)}
    kind: batter
    range: [0, 100]
    equation: side_slope
  height:
    title: {en: wall height, es: altura de cajero}
    unit: m
    range: [0.02, 50]
  barrels:
    title: {en: parallel channels, es: canales en paralelo}
    kind: count
    range: [1, 100]
    default: 1
  lining:
    title: {en: lining, es: revestimiento}
    vocabulary: linings
  length:
    title: {en: horizontal length, es: longitud en planta}
    unit: m
    range: [0.01, 1000000]
  upstream_invert:
    title: {en: upstream invert, es: cota de solera aguas arriba}
    kind: level
    unit: m
    range: [-500, 9000]
  downstream_invert:
    title: {en: downstream invert, es: cota de solera aguas abajo}
    kind: level
    unit: m
    range: [-500, 9000]
  slope:
    title: {en: slope, es: pendiente}
    kind: slope
    unit: "%"
    range: [-100, 100]
    prefer_computed: true
    equation:
      when: given(upstream_invert) or given(downstream_invert)
      value: (upstream_invert - downstream_invert) / length
  flow:
    title: {en: flow, es: caudal}
    unit: m3/s
    range: [0, 20000]
  upstream_node: {title: {en: upstream node, es: nudo aguas arriba}, kind: text}
  downstream_node: {title: {en: downstream node, es: nudo aguas abajo}, kind: text}
  receiver: {title: {en: receiving node, es: nudo receptor}, kind: reference, of: node, internal: true}
  downstream_depth:
    title: {en: depth at the downstream end, es: calado en el extremo de aguas abajo}
    unit: m
    range: [0, 100]
  entry_depth:
    title: {en: supercritical entry depth, es: calado de entrada en régimen rápido}
    unit: m
    range: [0.002, 50]
