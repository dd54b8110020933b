# This file computes what an inlet on a grade captures (HEC-22, §7.2).

inputs:
  inlet:
    title: {en: inlet, es: sumidero}
    default: none
    headings: [inlet type, tipo de sumidero, tipo de imbornal]
    choices:
      none: {en: none, es: ninguno}
      grate: {en: grate, es: reja, aliases: [rejilla, horizontal]}
      kerb: {en: kerb opening, es: lateral, aliases: [curb, curb opening, buzón, ventana]}
      slot: {en: slotted drain, es: ranura, aliases: [slotted]}
  sag: {title: {en: in a sag, es: en punto bajo}, kind: flag, default: false, headings: [sump, low point, punto bajo]}
  inlet_length: {title: {en: length of the inlet, es: longitud del sumidero}, unit: m, range: [0.1, 50], headings: [grate length, opening length, longitud de reja, largo de reja]}
  inlet_width: {title: {en: width of the inlet, es: ancho del sumidero}, unit: m, range: [0.01, 10], headings: [grate width, ancho de reja]}
  inlet_height: {title: {en: height of the kerb opening, es: altura de la abertura lateral}, unit: mm, range: [20, 1000]}
  grate:
    title: {en: kind of grate, es: tipo de reja}
    choices:
      parallel_bar: {en: "parallel bars, P-1-7/8", es: "barras longitudinales, P-1-7/8"}
      close_parallel_bar: {en: "close parallel bars, P-1-1/8", es: "barras longitudinales juntas, P-1-1/8"}
      curved_vane: {en: curved vanes, es: álabes curvos}
      tilt_bar_45: {en: bars tilted at 45°, es: barras inclinadas a 45°}
      crossed_bar: {en: "parallel bars with cross rods, P-1-7/8-4", es: "barras longitudinales con travesaños, P-1-7/8-4"}
      tilt_bar_30: {en: bars tilted at 30°, es: barras inclinadas a 30°}
      reticuline: {en: reticuline, es: reticular}
  splash_velocity:
    title: {en: splash-over velocity, es: velocidad de salto sobre la reja}
    unit: m/s
    range: [0.1, 6]
    sourced: true
    equation:
      - {when: inlet != "grate" or sag, note: {en: only a grate on a grade has one, es: solo la tiene una reja en pendiente}}
      - {when: given(grate), value: 'lookup("grate-splash-velocity", grate=grate, length=splash_length)'}
      - value: lookup("grate-splash-velocity", grate="reticuline", length=splash_length)
        note:
          en: the grate is taken as the kind that water splashes over soonest; give `grate` or `splash_velocity`
          es: la reja se toma del tipo sobre el que antes salta el agua; indique `grate` o `splash_velocity`
  clogging: {title: {en: clogging, es: obstrucción}, unit: "%", range: [0, 95], default: 0 %}
  allowed_bypass: {title: {en: allowed bypass flow, es: caudal no captado admisible}, unit: l/s, range: [0, 20000]}

quantities:
  splash_length:
    title: {en: length of grate that counts against splashing, es: longitud de reja que cuenta frente al salto}
    unit: m
    internal: true
    equation:
      - {when: 'inlet_length <= lookup("hec-22-inlet-lengths", term="longest_grate")', value: inlet_length}
      - when: inlet == "grate" and not sag and not given(splash_velocity)
        value: lookup("hec-22-inlet-lengths", term="longest_grate")
        note:
          en: the grate is longer than those that were tested, so it gets the splash-over velocity of the longest
          es: la reja es más larga que las ensayadas, así que se le da la velocidad de salto de la más larga
  frontal_share:
    title: {en: share of the flow that reaches the grate's front, es: parte del caudal que llega de frente a la reja}
    internal: true
    equation: 1 - (at(strip_flow, offset=inlet_width, flow_spread=flow_spread) + at(pavement_flow, offset=inlet_width, flow_spread=flow_spread)) / total_flow
  frontal_capture:
    title: {en: share of the frontal flow captured, es: parte captada del caudal frontal}
    internal: true
    equation: lookup("grate-frontal-capture", velocity=velocity, splash_velocity=splash_velocity)
  side_capture:
    title: {en: share of the side flow captured, es: parte captada del caudal lateral}
    internal: true
    equation: lookup("grate-side-capture", velocity=velocity, cross_slope=cross_slope, length=inlet_length)
  equivalent_slope:
    title: {en: equivalent cross slope, es: pendiente transversal equivalente}
    unit: "%"
    internal: true
    equation: cross_slope + (strip_slope - cross_slope) * strip_flow / total_flow
  full_capture_length:
    title: {en: length that would capture all the flow, es: longitud que captaría todo el caudal}
    unit: m
    equation:
      when: inlet in ("kerb", "slot") and not sag
      value: lookup("kerb-opening-length", flow=total_flow, slope=slope, manning_n=manning_n, cross_slope=equivalent_slope)
  efficiency:
    title: {en: share of the flow captured, es: eficiencia de captación}
    unit: "%"
    equation:
      - {when: inlet == "none", value: 0}
      - {when: sag or total_flow == 0, value: 100 %}
      - {when: inlet == "grate", value: (1 - clogging) * (frontal_capture * frontal_share + side_capture * (1 - frontal_share))}
      - (1 - clogging) * lookup("kerb-opening-efficiency", length_ratio=inlet_length / full_capture_length)
  captured_flow: {title: {en: captured flow, es: caudal captado}, unit: l/s, equation: efficiency * total_flow}
  bypass_flow: {title: {en: bypass flow, es: caudal no captado}, unit: l/s, equation: "max(total_flow - captured_flow, 0)"}
