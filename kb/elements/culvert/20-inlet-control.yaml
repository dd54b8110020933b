# This file computes the headwater that the inlet needs (HDS-5, Appendix A).

inputs:
  inlet:
    title: {en: inlet, es: embocadura}
    headings: [entrance, inlet type]
    choices:
      square_headwall: {en: square edge in a headwall, es: arista viva en muro frontal, aliases: [headwall, square edge with headwall, muro frontal, cabezal]}
      groove_headwall: {en: groove end in a headwall, es: campana en muro frontal, aliases: [groove end with headwall]}
      groove_projecting: {en: projecting groove end, es: campana saliente, aliases: [groove end projecting]}
      projecting: {en: projecting, es: saliente, aliases: [exenta]}
      mitred: {en: mitred to the slope, es: ataluzada, aliases: [mitered, mitered to slope, pico de flauta]}
      bevelled_45: {en: 45° bevels, es: biseles a 45°, aliases: [beveled_45]}
      bevelled_33: {en: 33.7° bevels, es: "biseles a 33,7°", aliases: [beveled_33]}
      chamfered: {en: chamfers in a headwall, es: chaflanes en muro frontal}
      wingwalls_flared: {en: wingwalls at 30° to 75°, es: aletas de 30° a 75°}
      wingwalls_15: {en: wingwalls at 15°, es: aletas a 15°}
      wingwalls_parallel: {en: parallel wingwalls, es: aletas paralelas}
      wingwalls_45_bevelled: {en: wingwalls at 45° with a top bevel, es: aletas a 45° con dintel biselado}
      wingwalls_18_bevelled: {en: wingwalls at 18° to 33.7° with a top bevel, es: "aletas de 18° a 33,7° con dintel biselado"}

quantities:
  is_corrugated:
    title: {en: the barrel is corrugated, es: el conducto es corrugado}
    kind: flag
    internal: true
    equation: is_a(material, "corrugated_metal") or is_a(material, "corrugated_hdpe")
  entrance:
    title: {en: row of the inlet constants, es: fila de las constantes de la embocadura}
    internal: true
    choices:
      concrete_square_headwall: {en: "concrete pipe, square edge in a headwall", es: "tubo de hormigón, arista viva en muro frontal"}
      concrete_groove_headwall: {en: "concrete pipe, groove end in a headwall", es: "tubo de hormigón, campana en muro frontal"}
      concrete_groove_projecting: {en: "concrete pipe, projecting groove end", es: "tubo de hormigón, campana saliente"}
      metal_headwall: {en: corrugated pipe in a headwall, es: tubo corrugado en muro frontal}
      metal_mitred: {en: corrugated pipe mitred to the slope, es: tubo corrugado ataluzado}
      metal_projecting: {en: projecting corrugated pipe, es: tubo corrugado saliente}
      ring_45: {en: pipe with 45° bevels, es: tubo con biseles a 45°}
      ring_33: {en: pipe with 33.7° bevels, es: "tubo con biseles a 33,7°"}
      box_flared: {en: box with wingwalls at 30° to 75°, es: marco con aletas de 30° a 75°}
      box_square: {en: box with a headwall or wingwalls at 15°, es: marco con muro frontal o aletas a 15°}
      box_parallel: {en: box with parallel wingwalls, es: marco con aletas paralelas}
      box_45_top_bevel: {en: box with wingwalls at 45° and a top bevel, es: marco con aletas a 45° y dintel biselado}
      box_18_top_bevel: {en: box with wingwalls at 18° to 33.7° and a top bevel, es: "marco con aletas de 18° a 33,7° y dintel biselado"}
      box_chamfered: {en: box with a headwall and chamfers, es: marco con muro frontal y chaflanes}
      box_bevelled_45: {en: box with a headwall and 45° bevels, es: marco con muro frontal y biseles a 45°}
      box_bevelled_33: {en: box with a headwall and 33.7° bevels, es: "marco con muro frontal y biseles a 33,7°"}
    equation:
      - {when: shape == "box", value: box_entrance}
      - {when: inlet == "bevelled_45", value: '"ring_45"'}
      - {when: inlet == "bevelled_33", value: '"ring_33"'}
      - {when: inlet == "square_headwall", value: '"metal_headwall" if is_corrugated else "concrete_square_headwall"'}
      - {when: inlet == "groove_headwall" and not is_corrugated, value: '"concrete_groove_headwall"'}
      - {when: inlet == "groove_projecting" and not is_corrugated, value: '"concrete_groove_projecting"'}
      - {when: inlet == "mitred" and is_corrugated, value: '"metal_mitred"'}
      - {when: inlet == "projecting" and is_corrugated, value: '"metal_projecting"'}
      - note:
          en: >-
            HDS-5 has no constants for a pipe of {material} with this inlet ({inlet}); choose the nearest `inlet`:
            `square_headwall`, `bevelled_45` or `bevelled_33` for any pipe, `groove_headwall` or `groove_projecting` for a
            smooth pipe, and `mitred` or `projecting` for a corrugated pipe
          es: >-
            HDS-5 no da constantes para un tubo de {material} con esta embocadura ({inlet}); elija el `inlet` más parecido:
            `square_headwall`, `bevelled_45` o `bevelled_33` para cualquier tubo, `groove_headwall` o `groove_projecting`
            para un tubo liso, y `mitred` o `projecting` para un tubo corrugado
  box_entrance:
    title: {en: row of the inlet constants for a box, es: fila de las constantes de la embocadura de un marco}
    kind: text
    internal: true
    equation:
      - when: given(material) and is_corrugated
        note:
          en: the constants of inlet control are for concrete boxes, and this box is corrugated
          es: las constantes del control de entrada son para marcos de hormigón, y este marco es corrugado
      - {when: 'inlet in ("square_headwall", "wingwalls_15")', value: '"box_square"'}
      - {when: inlet == "wingwalls_flared", value: '"box_flared"'}
      - {when: inlet == "wingwalls_parallel", value: '"box_parallel"'}
      - {when: inlet == "wingwalls_45_bevelled", value: '"box_45_top_bevel"'}
      - {when: inlet == "wingwalls_18_bevelled", value: '"box_18_top_bevel"'}
      - {when: inlet == "chamfered", value: '"box_chamfered"'}
      - {when: inlet == "bevelled_45", value: '"box_bevelled_45"'}
      - {when: inlet == "bevelled_33", value: '"box_bevelled_33"'}
      - note:
          en: HDS-5 has no constants for a box with this inlet ({inlet}); choose the nearest `inlet` that it covers
          es: HDS-5 no da constantes para un marco con esta embocadura ({inlet}); elija el `inlet` más parecido de los que recoge
  inlet_form: {title: {en: form of the unsubmerged equation, es: forma de la ecuación con entrada libre}, internal: true, equation: 'lookup("culvert-inlet-constants", entrance=entrance, term="form")'}
  inlet_k: {title: {en: inlet constant K, es: constante K de la embocadura}, internal: true, equation: 'lookup("culvert-inlet-constants", entrance=entrance, term="k")'}
  inlet_m: {title: {en: inlet constant M, es: constante M de la embocadura}, internal: true, equation: 'lookup("culvert-inlet-constants", entrance=entrance, term="m")'}
  inlet_c: {title: {en: inlet constant c, es: constante c de la embocadura}, internal: true, equation: 'lookup("culvert-inlet-constants", entrance=entrance, term="c")'}
  inlet_y: {title: {en: inlet constant Y, es: constante Y de la embocadura}, internal: true, equation: 'lookup("culvert-inlet-constants", entrance=entrance, term="y")'}
  slope_factor: {title: {en: slope factor, es: factor de pendiente}, internal: true, equation: 'lookup("culvert-inlet-constants", entrance=entrance, term="slope_factor")'}
  discharge_intensity:
    title: {en: discharge intensity, es: intensidad de descarga}
    equation: lookup("culvert-discharge-intensity", flow=barrel_flow, area=full_area, rise=rise)
  unsubmerged_limit: {title: {en: greatest unsubmerged intensity, es: mayor intensidad con entrada libre}, internal: true, equation: 'lookup("culvert-method-limits", term="unsubmerged")'}
  submerged_limit: {title: {en: least submerged intensity, es: menor intensidad con entrada sumergida}, internal: true, equation: 'lookup("culvert-method-limits", term="submerged")'}
  critical_head:
    title: {en: specific energy at critical depth, es: energía específica con el calado crítico}
    unit: m
    internal: true
    equation: critical_depth + at(velocity_head, depth=critical_depth)
  unsubmerged_ratio:
    title: {en: headwater over rise with an unsubmerged inlet, es: carga entre altura con la entrada libre}
    internal: true
    equation:
      - {when: inlet_form == 1, value: critical_head / rise + inlet_k * discharge_intensity^inlet_m + slope_factor * slope}
      - inlet_k * discharge_intensity^inlet_m
  submerged_ratio:
    title: {en: headwater over rise with a submerged inlet, es: carga entre altura con la entrada sumergida}
    internal: true
    equation: inlet_c * discharge_intensity^2 + inlet_y + slope_factor * slope
  transition_share:
    title: {en: position within the transition, es: posición dentro de la transición}
    internal: true
    equation: (discharge_intensity - unsubmerged_limit) / (submerged_limit - unsubmerged_limit)
  inlet_control_ratio:
    title: {en: headwater over rise in inlet control, es: carga entre altura con control de entrada}
    internal: true
    equation:
      - {when: discharge_intensity >= submerged_limit, value: submerged_ratio}
      # The slope term would put a trickle in a steep barrel below its own critical depth.
      - {when: discharge_intensity <= unsubmerged_limit, value: "max(unsubmerged_ratio, critical_depth / rise)"}
      - value: >-
          (1 - transition_share) * at(unsubmerged_ratio, barrel_flow=barrel_flow * unsubmerged_limit / discharge_intensity)
          + transition_share * at(submerged_ratio, discharge_intensity=submerged_limit)
        note:
          en: the inlet is between unsubmerged and submerged flow, where HDS-5 gives no equation, so the two curves are joined by a straight line
          es: la embocadura está entre el flujo libre y el sumergido, donde HDS-5 no da ecuación, así que las dos curvas se unen con una recta
  inlet_control_level:
    title: {en: headwater level in inlet control, es: cota aguas arriba con control de entrada}
    kind: level
    unit: m
    equation: upstream_invert + inlet_control_ratio * rise
