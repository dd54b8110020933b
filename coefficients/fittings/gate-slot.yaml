id: gate-slot
version: 1.0.0
title: {en: Gate slot, es: Ranura de compuerta}
source: {id: mostrakas, at: §4.1.1.2}
topic: gate-slot
gives: {quantity: loss_coefficient, velocity: pipe}
arguments:
  area: {unit: m2, range: [0, null], meaning: {en: section of the conduit, es: sección de la conducción}}
  slot_length: {unit: m, range: [0, null], meaning: {en: length along the flow, es: longitud en el sentido de la corriente}}
  slot_breadth: {unit: m, range: [0, null], meaning: {en: length across the flow, es: longitud normal a la corriente}}
  slot_depth: {unit: m, range: [0, null], meaning: {en: depth of the slot, es: profundidad de la ranura}}
  angle: {unit: deg, range: [0, 90], meaning: {en: slope of its downstream face, es: inclinación del paramento de aguas abajo}}
where:
  elongation: slot_length / slot_depth
  widening: 1 + (0.25 * slot_length if elongation < 4 else slot_depth) * slot_breadth / area
  impact: ((widening^1.8 - 1) / (1.43 * widening^1.8 + 1))^2 * sin(angle)
expression:
  - {when: elongation <= 6, value: impact}
  - impact + (1 - 20 / exp(0.5 * elongation)) * (1 - 1 / widening)^2
errata:
  - status: corrected
    printed: e^(0,5 · 1/p)
    evidence:
      en: For a long slot the exponent is printed as 0.5/p. Read as 0.5 l/p, it has no dimension, and the added term starts from zero at l/p = 6.
      es: En la ranura larga el exponente es 0,5 l/p y no 0,5/p; así no tiene dimensión y el término añadido parte de cero en l/p = 6.
examples:
  - {area: 6.25, slot_length: 0.4, slot_breadth: 5, slot_depth: 0.2, angle: 90, expect: 0.003162}  # §4.1.2
