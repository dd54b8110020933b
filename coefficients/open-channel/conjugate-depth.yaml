id: conjugate-depth
version: 1.0.0
title: {en: Conjugate depth by momentum, es: Calado conjugado por cantidad de movimiento}
source: {id: uncuyo-2021, at: ec. 5.32}
topic: conjugate-depth
gives: {quantity: conjugate_depth, unit: m}
arguments:
  unit_flow: {unit: m2/s, range: [0, null], meaning: {en: flow per unit of width, es: caudal por unidad de ancho}}
  depth: {unit: m, range: [0, null], meaning: {en: depth on one side of the jump, es: calado a un lado del resalto}}
expression: -depth / 2 + sqrt(depth^2 / 4 + 2 * unit_flow^2 / (g * depth))
examples:
  - {unit_flow: 1.132, depth: 0.244, expect: 0.92}  # exercise 5.9
