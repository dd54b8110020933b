id: culvert-discharge-intensity
version: 1.0.0
title: {en: Discharge intensity of a culvert (HDS-5), es: Intensidad de descarga de una obra de drenaje transversal (HDS-5)}
source: {id: hds-5, at: Appendix A}
gives: {quantity: discharge_intensity}
empirical: true
arguments:
  flow: {unit: m3/s, range: [0, null], meaning: {en: flow of one barrel, es: caudal de un conducto}}
  area: {unit: m2, range: [0, null], meaning: {en: full area of the barrel, es: sección llena del conducto}}
  rise: {unit: m, range: [0, null], meaning: {en: rise of the barrel, es: altura del conducto}}
expression: 1.811 * flow / (area * sqrt(rise))
examples:
  - {flow: 300 cfs, area: 25 ft2, rise: 5 ft, expect: 5.367}  # In feet, 300 / (25 · √5).
