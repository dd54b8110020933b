id: orifice-partly-drowned
version: 1.0.0
title: {en: Flow through a partly drowned orifice, es: Caudal de un orificio parcialmente sumergido}
source: {id: uncuyo-2021, at: §2.5}
gives: {quantity: flow, unit: l/s}
arguments:
  coefficient: {range: [0, null], meaning: {en: discharge coefficient m, es: coeficiente de gasto m}}
  free_area: {unit: m2, range: [0, null], meaning: {en: area above the tailwater, es: sección sobre el nivel de aguas abajo}}
  free_head: {unit: m, range: [0, null], meaning: {en: head over the centre of that area, es: carga sobre el baricentro de esa sección}}
  drowned_area: {unit: m2, range: [0, null], meaning: {en: area under the tailwater, es: sección bajo el nivel de aguas abajo}}
  drowned_head: {unit: m, range: [0, null], meaning: {en: difference between the two levels, es: desnivel entre ambos lados}}
  approach_velocity: {unit: m/s, range: [0, null], default: 0 m/s, meaning: {en: velocity of approach, es: velocidad de llegada}}
expression: >-
  lookup("orifice-flow", coefficient=coefficient, area=free_area, head=free_head, approach_velocity=approach_velocity)
  + lookup("orifice-flow", coefficient=coefficient, area=drowned_area, head=drowned_head, approach_velocity=approach_velocity)
examples:
  - {coefficient: 0.6, free_area: 1.5, free_head: 4.625, drowned_area: 1.5, drowned_head: 5, expect: 17.48}  # exercise 5.1
