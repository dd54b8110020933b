id: orifice-thick-wall
version: 1.0.0
title: {en: Discharge coefficient of a thick wall or short tube, es: Coeficiente de gasto en pared gruesa o tubo corto}
source: {id: uncuyo-2021, at: ec. 5.39 y 5.43}
gives: {quantity: discharge_coefficient}
empirical: true
arguments:
  thickness: {unit: m, range: [0, null], meaning: {en: thickness of the wall, es: espesor de la pared}}
  hydraulic_radius: {unit: m, range: [0, null], meaning: {en: a quarter of the diameter, es: un cuarto del diámetro}}
  chezy_c: {range: [0, null], default: 50, meaning: {en: Chézy's C; 50 for concrete, es: C de Chézy; 50 para hormigón}}
  contraction: {range: [0, 1], default: 0.60, meaning: {en: contraction at the inlet; 1 if rounded, es: contracción a la entrada; 1 si es redondeada}}
where:
  inlet_loss: (1 / contraction - 1)^2
  friction_loss: 2 * g * thickness / (chezy_c^2 * hydraulic_radius)
expression: 1 / sqrt(1 + inlet_loss + friction_loss)
errata:
  - status: corrected
    printed: 0,487
    evidence:
      en: The worked sum of §3.1 takes the hydraulic radius as D/2 and gets 0.487. With D/4, as the text says, it is 0.534.
      es: La suma de §3.1 toma el radio hidráulico como D/2 y da 0,487. Con D/4, como dice el texto, es 0,534.
examples:
  - {thickness: 0.35, hydraulic_radius: 0.025, expect: 0.80, tolerance: 0.005}  # exercise 5.28
  - {thickness: 0.5, hydraulic_radius: 0.025, contraction: 1, expect: 0.93}  # exercise 5.29
