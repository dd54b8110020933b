id: conjugate-depth-sapranez
version: 1.0.0
title: {en: Conjugate depth (Sapranez), es: Calado conjugado (Sapranez)}
source: {id: hidraulica-basica, at: §15.2, after: Sapranez}
topic: conjugate-depth
gives: {quantity: conjugate_depth, unit: m}
empirical: true
arguments:
  unit_flow: {unit: m2/s, range: [0, null], meaning: {en: flow per unit of width, es: caudal por unidad de ancho}}
  depth: {unit: m, range: [0, null], meaning: {en: depth before the jump, es: calado antes del resalto}}
expression: 0.435 * unit_flow / sqrt(depth)
valid:
  - holds: conjugate_depth > depth
    otherwise: {en: the flow is too slow to make a jump, es: la corriente es demasiado lenta para formar un resalto}
examples:
  - {unit_flow: 0.1, depth: 2, expect: null}
  - {unit_flow: 2, depth: 0.25, expect: 1.74}  # 0.435 · 2 / 0.5
