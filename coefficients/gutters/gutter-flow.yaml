id: gutter-flow
version: 1.0.0
title: {en: Flow in a triangular gutter (HEC-22), es: Caudal de un caz triangular (HEC-22)}
source: {id: hec-22, at: eq. 5.2}
gives: {quantity: flow, unit: cfs}
empirical: true
arguments:
  manning_n: {range: [0.001, null], meaning: {en: Manning's n, es: n de Manning}}
  cross_slope: {range: [0, null], meaning: {en: cross slope, es: pendiente transversal}}
  slope: {range: [0, null], meaning: {en: longitudinal slope, es: pendiente longitudinal}}
  spread: {unit: ft, range: [0, null], meaning: {en: width of the water, es: ancho de la lámina}}
expression: 0.56 / manning_n * cross_slope^1.67 * sqrt(slope) * spread^2.67
examples:
  - {manning_n: 0.016, cross_slope: 0.02, slope: 0.01, spread: 8.2 ft, expect: 1.4 cfs, tolerance: 0.005}  # Example 5.1
