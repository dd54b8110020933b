id: strickler-velocity
version: 1.0.0
title: {en: Strickler's velocity, es: Velocidad de Strickler}
source: {id: hidraulica-basica, at: §11.2}
topic: friction
gives: {quantity: velocity, unit: m/s}
empirical: true
arguments:
  strickler_k: {range: [1, null], meaning: {en: Strickler's coefficient M, es: coeficiente M de Strickler}}
  hydraulic_radius: {unit: m, range: [0, null], meaning: {en: area over wetted perimeter, es: sección entre perímetro mojado}}
  slope: {range: [0, null], meaning: {en: head lost per unit of length, es: pérdida de carga por unidad de longitud}}
expression: strickler_k * hydraulic_radius^(2/3) * sqrt(slope)
examples:
  - {strickler_k: 90, hydraulic_radius: 0.125, slope: 0.01, expect: 2.25}  # 90 · 0.25 · 0.1
