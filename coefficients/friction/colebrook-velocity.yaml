id: colebrook-velocity
version: 1.0.0
title: {en: Prandtl-Colebrook velocity, es: Velocidad de Prandtl-Colebrook}
source: {id: saneamiento-urbano, at: Prandtl-Colebrook}
topic: friction
gives: {quantity: velocity, unit: m/s}
arguments:
  roughness: {unit: mm, range: [0, null], meaning: {en: absolute roughness, es: rugosidad absoluta}}
  viscosity: {unit: m2/s, range: [0, null], meaning: {en: kinematic viscosity, es: viscosidad cinemática}}
  hydraulic_radius: {unit: m, range: [0, null], meaning: {en: area over wetted perimeter, es: sección entre perímetro mojado}}
  slope: {range: [0, null], meaning: {en: head lost per unit of length, es: pérdida de carga por unidad de longitud}}
where:
  diameter: 4 * hydraulic_radius
  ideal_velocity: sqrt(2 * g * diameter * slope)
expression: -2 * ideal_velocity * log10(2.51 * viscosity / (diameter * ideal_velocity) + roughness / (3.71 * diameter))
errata:
  - status: corrected
    printed: "p, n, I"
    evidence:
      en: "Some of its equations print p, n and I for π, ν and λ; the others have the right letters."
      es: "Algunas de sus ecuaciones llevan p, n e I por π, ν y λ; las demás tienen las letras correctas."
examples:
  # The source's own simplified form: -8.86 √(JD) log(0.567 ν / (D √(JD)) + 0.269 k / D) = -0.886 log(2.7637e-4).
  - {roughness: 1 mm, viscosity: 1.3e-6, hydraulic_radius: 0.25, slope: 0.01, expect: 3.153}
