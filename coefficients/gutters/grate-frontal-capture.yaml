id: grate-frontal-capture
version: 1.0.0
title: {en: Share of the frontal flow that a grate captures (HEC-22), es: Parte del caudal frontal que capta una reja (HEC-22)}
source: {id: hec-22, at: eq. 7.5}
gives: {quantity: capture_ratio}
empirical: true
arguments:
  velocity: {unit: ft/s, range: [0, null], meaning: {en: velocity in the gutter, es: velocidad en el caz}}
  splash_velocity: {unit: ft/s, range: [0, null], meaning: {en: splash-over velocity, es: velocidad de salto}}
expression: max(0, min(1, 1 - 0.09 * (velocity - splash_velocity)))
examples:
  - {velocity: 5.4 ft/s, splash_velocity: 4.2 ft/s, expect: 0.892}  # Example 7.1: 1 - 0.09 · 1.2
