id: grate-side-capture
version: 1.0.0
title: {en: Share of the side flow that a grate captures (HEC-22), es: Parte del caudal lateral que capta una reja (HEC-22)}
source: {id: hec-22, at: eq. 7.6}
gives: {quantity: capture_ratio}
empirical: true
arguments:
  velocity: {unit: ft/s, range: [0, null], meaning: {en: velocity in the gutter, es: velocidad en el caz}}
  cross_slope: {range: [0, null], meaning: {en: cross slope, es: pendiente transversal}}
  length: {unit: ft, range: [0, null], meaning: {en: length of the grate, es: longitud de la reja}}
expression: 1 / (1 + 0.15 * velocity^1.8 / (cross_slope * length^2.3))
examples:
  - {velocity: 5.4 ft/s, cross_slope: 0.025, length: 4 ft, expect: 0.163, tolerance: 0.005}  # Example 7.1
