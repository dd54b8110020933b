id: contraction-sudden-formula
version: 1.0.0
title: {en: "Sudden contraction, by formula", es: "Estrechamiento brusco, por fórmula"}
source: {id: uncuyo-2021, at: eq. 5.70}
topic: sudden-contraction
gives: {quantity: loss_coefficient, velocity: downstream}
arguments:
  diameter_ratio:
    meaning: {en: downstream diameter over upstream, es: diámetro de aguas abajo entre el de aguas arriba}
    range: [0, 1]
    from_line: downstream_diameter / upstream_diameter
expression: 0.5 * (1 - diameter_ratio^2)^2
errata:
  - status: suspect
    evidence:
      en: "The outer square may be a slip: for half the area it gives 0.125, where Creager has 0.24 and Merriman 0.19. Without it, 0.25."
      es: "El cuadrado exterior puede ser un error: para la mitad del área da 0,125, donde Creager da 0,24 y Merriman 0,19. Sin él, 0,25."
examples:
  - {diameter_ratio: 0.5, expect: 0.28125}  # 0.5 · 0.75²
