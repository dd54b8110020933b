id: road-overtopping-flow
version: 1.0.0
title: {en: Flow over a road (HDS-5), es: Caudal que vierte sobre una carretera (HDS-5)}
source: {id: hds-5, at: eq. 8}
gives: {quantity: flow, unit: m3/s}
empirical: true
arguments:
  coefficient: {range: [0, null], meaning: {en: "discharge coefficient, for feet", es: "coeficiente de desagüe, para pies"}}
  length: {unit: m, range: [0, null], meaning: {en: length of the crest, es: longitud de la coronación}}
  head: {unit: m, range: [0, null], meaning: {en: headwater above the crest, es: lámina sobre la coronación}}
expression: 0.552 * coefficient * length * head^1.5
examples:
  - {coefficient: 2.92, length: 60.96, head: 0.45, expect: 29.7, tolerance: 0.005}  # Problem 4
