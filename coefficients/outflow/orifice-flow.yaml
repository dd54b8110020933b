id: orifice-flow
version: 1.0.0
title: {en: Flow through a free or drowned orifice, es: Caudal de un orificio libre o ahogado}
source: {id: uncuyo-2021, at: "ec. 5.9, 5.11 y 5.14"}
gives: {quantity: flow, unit: l/s}
arguments:
  coefficient: {range: [0, null], meaning: {en: discharge coefficient m, es: coeficiente de gasto m}}
  area: {unit: m2, range: [0, null], meaning: {en: area of the opening, es: sección del orificio}}
  head: {unit: m, range: [0, null], meaning: {en: "over its centre, or over the tailwater if drowned", es: "sobre su centro, o sobre el nivel de aguas abajo si está ahogado"}}
  approach_velocity: {unit: m/s, range: [0, null], default: 0 m/s, meaning: {en: velocity of approach, es: velocidad de llegada}}
expression: coefficient * area * sqrt(2 * g * head + approach_velocity^2)
examples:  # exercise 5.1
  - {coefficient: 0.6, area: 3, head: 5, expect: 17.83}
  - {coefficient: 0.6, area: 3, head: 3, approach_velocity: 2, expect: 14.27}
