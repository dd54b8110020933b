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
valid:
  - holds: conjugate_depth > depth
    otherwise: {en: the flow is too slow to make a jump, es: la corriente es demasiado lenta para formar un resalto}
examples:
  - {unit_flow: 0.1, depth: 2, expect: null}
  - {unit_flow: 2, depth: 0.25, expect: 2.1}  # 0.575 · 2 / 0.5 - 0.2
