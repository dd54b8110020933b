id: bazin-velocity
version: 1.0.0
title: {en: Bazin's velocity, es: Velocidad de Bazin}
source: {id: hidraulica-basica, at: §14}
topic: friction
gives: {quantity: velocity, unit: m/s}
empirical: true
arguments:
  bazin_gamma: {meaning: {en: Bazin's γ, es: γ de Bazin}}
  hydraulic_radius: {unit: m, range: [0, null], meaning: {en: area over wetted perimeter, es: sección entre perímetro mojado}}
  slope: {range: [0, null], meaning: {en: head lost per unit of length, es: pérdida de carga por unidad de longitud}}
expression: 87 * sqrt(hydraulic_radius) / (sqrt(hydraulic_radius) + bazin_gamma) * sqrt(hydraulic_radius * slope)
examples:
  - {bazin_gamma: 1.3, hydraulic_radius: 0.49, slope: 0.0004, expect: 0.4263}  # 87 · 0.7 / 2 · 0.014
