id: conjugate-depth-civil-engineering
version: 1.0.0
title: {en: Conjugate depth (Civil Engineering), es: Calado conjugado (Civil Engineering)}
source: {id: hidraulica-basica, at: §15.2, after: Civil Engineering}
topic: conjugate-depth
gives: {quantity: conjugate_depth, unit: m}
empirical: true
arguments:
  unit_flow: {unit: m2/s, range: [0, null], meaning: {en: flow per unit of width, es: caudal por unidad de ancho}}
  depth: {unit: m, range: [0, null], meaning: {en: depth before the jump, es: calado antes del resalto}}
expression: 0.575 * unit_flow / sqrt(depth) - 0.8 * depth
examples:
  - {unit_flow: 2, depth: 0.25, expect: 2.1}  # 0.575 · 2 / 0.5 - 0.2
