id: torrent-manning-velocity
version: 1.0.0
title: {en: "Torrent's velocity, from Manning's n", es: "Velocidad de Torrent, a partir de la n de Manning"}
source: {id: torrent, at: eq. 34}
topic: friction
gives: {quantity: velocity, unit: m/s}
empirical: true
arguments:
  manning_n:
    meaning:
      en: "Manning's n, as it holds for a diameter of 1 m"
      es: "n de Manning, tal como vale para 1 m de diámetro"
    range: [0.001, null]
  viscosity: {unit: m2/s, range: [0, null], default: 1.0e-6 m2/s, meaning: {en: kinematic viscosity, es: viscosidad cinemática}}
  hydraulic_radius: {unit: m, range: [0.17, 2.5], meaning: {en: area over wetted perimeter, es: sección entre perímetro mojado}}
  slope: {range: [0, null], meaning: {en: head lost per unit of length, es: pérdida de carga por unidad de longitud}}
expression: >-
  (10 * manning_n + 0.8) / manning_n * sqrt(hydraulic_radius * slope) * (1 + 23 * manning_n)^log10(hydraulic_radius)
valid:
  - holds: 4 * hydraulic_radius * velocity / viscosity > 10000
    otherwise: {en: it needs a Reynolds number above 10 000, es: exige un número de Reynolds mayor de 10 000}
  - holds: 8 * g * hydraulic_radius * slope / velocity^2 > 0.3164 * (4 * hydraulic_radius * velocity / viscosity)^-0.25
    otherwise:
      en: the flow is hydraulically smooth; use colebrook
      es: el régimen es hidráulicamente liso; use colebrook
errata:
  - status: corrected
    printed: all under the root
    expression: >-
      (10 * manning_n + 0.8) / manning_n * sqrt(hydraulic_radius * slope * (1 + 23 * manning_n)^log10(hydraulic_radius))
    evidence:
      en: "(1 + 23n)^log R stands outside the root, by eqs. 30 and 33."
      es: "(1 + 23n)^log R queda fuera de la raíz, según las ecs. 30 y 33."
examples:
  - {manning_n: 0.012, hydraulic_radius: 2, slope: 0.0004, expect: 2.330, tolerance: 0.003}  # Cornatel: 76.6 · 2^0.605 · 0.02
