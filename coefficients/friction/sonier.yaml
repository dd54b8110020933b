id: sonier
version: 1.0.0
title: {en: Sonier's friction slope, es: Pendiente de fricción de Sonier}
source: {id: hidraulica-basica, at: §11.2, after: Sonier}
topic: friction
gives: {quantity: friction_slope}
empirical: true
arguments:
  flow: {unit: m3/s, range: [0, null], meaning: {en: flow, es: caudal}}
  diameter: {unit: m, range: [0, 1], meaning: {en: inside diameter, es: diámetro interior}}
expression: 0.00214 * flow^2 / diameter^5.3
errata:
  - status: corrected
    printed: "Q in l/s, D in mm"
    expression: 0.00214 * (1000 * flow)^2 / (1000 * diameter)^5.3
    evidence:
      en: "The units are m³/s and m: 100 l/s through 1 km of 300 mm then loses 12.6 m, against 2e-9 m as printed."
      es: "Las unidades son m³/s y m: 100 l/s por 1 km de 300 mm pierden así 12,6 m, frente a 2e-9 m según lo impreso."
examples:
  - {flow: 100 l/s, diameter: 300 mm, expect: 0.012638}  # 2.14e-5 / 0.0016933
