# This file computes how deep the water ponds at an inlet in a sag, which must capture all the flow (HEC-22, §7.3).

inputs:
  open_share:
    title: {en: open share of the grate, es: proporción de huecos de la reja}
    unit: "%"
    range: [5, 100]
    equation:
      - {when: inlet != "grate", note: {en: only a grate has one, es: solo la tiene una reja}}
      - {when: given(grate), value: 'lookup("grate-open-share", grate=grate)'}
      - when: sag
        value: lookup("grate-open-share", grate="tilt_bar_30")
        note:
          en: the grate is taken as the kind with the least open area; give `grate` or `open_share`
          es: la reja se toma del tipo con menos huecos; indique `grate` u `open_share`

quantities:
  is_depressed_weir:
    title: {en: the depression lengthens the weir, es: la depresión alarga el vertedero}
    kind: flag
    internal: true
    equation: inlet == "kerb" and depression > 0 and inlet_length <= lookup("hec-22-inlet-lengths", term="depressed_weir")
  weir_length:
    title: {en: length of the inlet as a weir, es: longitud del sumidero como vertedero}
    unit: m
    internal: true
    equation:
      - {when: inlet == "grate", value: (1 - clogging) * (inlet_length + 2 * inlet_width)}
      - {when: is_depressed_weir, value: '(1 - clogging) * (inlet_length + lookup("hec-22-weirs-and-orifices", term="depressed_widths") * gutter_width)'}
      - (1 - clogging) * inlet_length
  weir_coefficient:
    title: {en: weir coefficient, es: coeficiente de vertedero}
    internal: true
    equation: lookup("hec-22-weirs-and-orifices", term="slot_weir" if inlet == "slot" else "depressed_weir" if is_depressed_weir else "inlet_weir")
  weir_head:
    title: {en: head on the inlet as a weir, es: carga del sumidero como vertedero}
    unit: m
    internal: true
    equation: (total_flow / (weir_coefficient * sqrt(2 * g) * weir_length))^(2/3)
  open_area:
    title: {en: open area of the inlet, es: superficie libre del sumidero}
    unit: m2
    internal: true
    equation:
      - {when: inlet == "grate", value: (1 - clogging) * open_share * inlet_length * inlet_width}
      - (1 - clogging) * inlet_length * (inlet_height if inlet == "kerb" else inlet_width)
  orifice_head:
    title: {en: head on the inlet as an orifice, es: carga del sumidero como orificio}
    unit: m
    internal: true
    equation: (total_flow / (open_area * lookup("hec-22-weirs-and-orifices", term="slot_orifice" if inlet == "slot" else "inlet_orifice")))^2 / (2 * g)
  ponded_depth:
    title: {en: depth of the ponded water at the kerb, es: calado del agua embalsada junto al bordillo}
    unit: m
    internal: true
    equation:
      - {when: total_flow == 0, value: 0}
      # The head on a grate or a slot is the mean depth over its width.
      - {when: inlet != "kerb", value: "max(weir_head, orifice_head) + strip_slope * inlet_width / 2"}
      - {when: not given(inlet_height) or weir_head + depression <= inlet_height, value: weir_head + depression}
      - max(weir_head + depression, orifice_head + inlet_height / 2)
  ponded_spread:
    title: {en: spread of the ponded water, es: ancho del agua embalsada}
    unit: m
    internal: true
    equation: max(ponded_depth / strip_slope, (ponded_depth - depression) / cross_slope)
