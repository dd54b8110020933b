id: conjugate-depth-merriman
version: 1.0.0
title: {en: Conjugate depth (Merriman), es: Calado conjugado (Merriman)}
source: {id: hidraulica-basica, at: §15.2, after: Merriman}
topic: conjugate-depth
gives: {quantity: conjugate_depth, unit: m}
empirical: true
arguments:
  unit_flow: {unit: m2/s, range: [0, null], meaning: {en: flow per unit of width, es: caudal por unidad de ancho}}
  depth: {unit: m, range: [0, null], meaning: {en: depth before the jump, es: calado antes del resalto}}
expression: 0.45 * unit_flow / sqrt(depth)
valid:
  - holds: conjugate_depth > depth
    otherwise: {en: the flow is too slow to make a jump, es: la corriente es demasiado lenta para formar un resalto}
examples:
  - {unit_flow: 0.1, depth: 2, expect: null}
  - {unit_flow: 2, depth: 0.25, expect: 1.8}  # 0.45 · 2 / 0.5
