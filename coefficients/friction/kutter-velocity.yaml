id: kutter-velocity
version: 1.0.0
title: {en: Kutter's velocity, es: Velocidad de Kutter}
source: {id: saneamiento-urbano, at: Chézy-Kutter}
topic: friction
gives: {quantity: velocity, unit: m/s}
empirical: true
arguments:
  kutter_m: {range: [0, null], meaning: {en: "Kutter's m, or b", es: "m, o b, de Kutter"}}
  hydraulic_radius: {unit: m, range: [0, null], meaning: {en: area over wetted perimeter, es: sección entre perímetro mojado}}
  slope: {range: [0, null], meaning: {en: head lost per unit of length, es: pérdida de carga por unidad de longitud}}
expression: 100 * sqrt(hydraulic_radius) / (kutter_m + sqrt(hydraulic_radius)) * sqrt(hydraulic_radius * slope)
examples:
  - {kutter_m: 0.3, hydraulic_radius: 0.49, slope: 0.0004, expect: 0.98}  # 100 · 0.7 / 1 · 0.014
