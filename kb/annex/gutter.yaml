title: {en: gutters and inlets, es: caces y sumideros}
data: [manning_n]
results: [received_flow, total_flow, spread, depth, velocity, efficiency, captured_flow, bypass_flow]
governs: spread

symbols:
  flow: Q_e
  received_flow: Q_r
  total_flow: Q
  slope: S_L
  cross_slope: S_x
  strip_slope: S_w
  equivalent_slope: S_e
  gutter_width: W
  strip_width: W
  offset: x
  depression: a
  flow_spread: T
  flow_depth: d
  flow_area: A
  strip_flow: Q_w
  pavement_flow: Q_s
  inlet_length: L
  inlet_width: W_g
  inlet_height: h
  splash_velocity: V_0
  frontal_share: E_0
  frontal_capture: R_f
  side_capture: R_s
  full_capture_length: L_T
  length_ratio: L_r
  clogging: c
  efficiency: E
  captured_flow: Q_i
  bypass_flow: Q_b
  weir_coefficient: C_w
  weir_length: P
  weir_head: d_w
  open_share: p
  open_area: A_g
  orifice_head: d_o
  ponded_depth: d_p
  ponded_spread: T_p

methods:
  - title: {en: Flow in gutters, es: Flujo en los caces}
    text:
      en: Each gutter carries its own runoff and the flow that passes the inlets above it. The spread is the width of water that carries this flow in uniform motion, by Manning's equation integrated across a shallow triangular section.
      es: Cada caz lleva su propia escorrentía y el caudal que dejan pasar los sumideros de aguas arriba. El ancho inundado es el que transporta ese caudal en régimen uniforme, según la ecuación de Manning integrada en una sección triangular de poco calado.
    source: {id: hec-22, at: chapter 5}
    equations: [total_flow, strip_slope, flow_depth, strip_flow, pavement_flow, flow_spread, velocity]
  - title: {en: Inlets on a grade, es: Sumideros en pendiente}
    text:
      en: A grate captures most of the flow that reaches its front, and part of the flow at its side. A kerb opening captures a share that depends on its length. The rest of the flow goes on to the next gutter.
      es: Una reja capta la mayor parte del caudal que le llega de frente y una parte del lateral. Un sumidero lateral capta una fracción que depende de su longitud. El resto del caudal pasa al caz siguiente.
    source: {id: hec-22, at: §7.2}
    when: inlet != "none" and not sag
    equations: [frontal_capture, side_capture, equivalent_slope, full_capture_length, efficiency, captured_flow]
  - title: {en: Inlets in a sag, es: Sumideros en punto bajo}
    text:
      en: An inlet at a low point must capture all the flow. The water rises until the inlet passes that flow, as a weir at small depths and as an orifice at greater depths.
      es: Un sumidero en un punto bajo debe captar todo el caudal. El agua sube hasta que el sumidero lo evacua, como vertedero con calados pequeños y como orificio con calados mayores.
    source: {id: hec-22, at: §7.3}
    when: sag
    equations: [weir_length, weir_head, open_area, orifice_head, ponded_depth, ponded_spread]
