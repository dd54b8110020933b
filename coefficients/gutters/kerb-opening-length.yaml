id: kerb-opening-length
version: 1.0.0
title: {en: Length of kerb opening that captures all the flow (HEC-22), es: Longitud de un sumidero lateral que capta todo el caudal (HEC-22)}
source: {id: hec-22, at: eqs. 7.10 and 7.12}
gives: {quantity: length, unit: ft}
empirical: true
arguments:
  flow: {unit: cfs, range: [0, null], meaning: {en: flow in the gutter, es: caudal del caz}}
  slope: {range: [0, null], meaning: {en: longitudinal slope, es: pendiente longitudinal}}
  manning_n: {range: [0.001, null], meaning: {en: Manning's n, es: n de Manning}}
  cross_slope: {range: [0, null], meaning: {en: equivalent cross slope, es: pendiente transversal equivalente}}
expression: 0.6 * flow^0.42 * slope^0.3 / (manning_n * cross_slope)^0.6
examples:
  - {flow: 1.77 cfs, slope: 0.01, manning_n: 0.016, cross_slope: 0.02, expect: 23.9 ft, tolerance: 0.005}  # Example 7.2
