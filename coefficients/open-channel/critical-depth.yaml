id: critical-depth
version: 1.0.0
title: {en: Critical depth of a trapezoidal channel, es: Calado crítico de un canal trapecial}
source: {id: hidraulica-basica, at: §15.1}
gives: {quantity: depth, unit: m}
arguments:
  flow: {unit: m3/s, range: [0, null], meaning: {en: flow, es: caudal}}
  bottom_width: {unit: m, range: [0, null], meaning: {en: 0 for a triangle, es: 0 para un triángulo}}
  side_slope: {range: [0, null], default: 0, meaning: {en: horizontal per unit of height, es: horizontal por unidad de altura}}
expression: >-
  solve(depth, ((bottom_width + side_slope * depth) * depth)^3 / (bottom_width + 2 * side_slope * depth) == flow^2 / g, 1e-7 m, 1e4 m)
examples:
  - {flow: 2.83, bottom_width: 2.5, expect: 0.51, tolerance: 0.01}  # Hidráulica General, exercise 5.9
