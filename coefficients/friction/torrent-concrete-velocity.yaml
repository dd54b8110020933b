id: torrent-concrete-velocity
version: 1.0.0
title:
  en: Torrent's short form for well-finished concrete
  es: Forma abreviada de Torrent para hormigón cuidado
source: {id: torrent, at: eq. 35}
topic: friction
gives: {quantity: velocity, unit: m/s}
empirical: true
arguments:
  torrent_b: {range: [70, 90], meaning: {en: Torrent's coefficient B, es: coeficiente B de Torrent}}
  viscosity: {unit: m2/s, range: [0, null], default: 1.0e-6 m2/s, meaning: {en: kinematic viscosity, es: viscosidad cinemática}}
  hydraulic_radius: {unit: m, range: [0.17, 2.5], meaning: {en: area over wetted perimeter, es: sección entre perímetro mojado}}
  slope: {range: [0, null], meaning: {en: head lost per unit of length, es: pérdida de carga por unidad de longitud}}
expression: torrent_b * hydraulic_radius^0.6 * sqrt(slope)
valid:
  - holds: 4 * hydraulic_radius * velocity / viscosity > 10000
    otherwise: {en: it needs a Reynolds number above 10 000, es: exige un número de Reynolds mayor de 10 000}
  - holds: 8 * g * hydraulic_radius * slope / velocity^2 > 0.3164 * (4 * hydraulic_radius * velocity / viscosity)^-0.25
    otherwise:
      en: the flow is hydraulically smooth; use colebrook
      es: el régimen es hidráulicamente liso; use colebrook
errata:
  - status: corrected
    printed: R^0.9
    expression: torrent_b * hydraulic_radius^0.9 * sqrt(slope)
    evidence:
      en: "The exponent of R is printed as 0.9. Eq. 29 gives 0.59 to 0.61 for such concrete, and the next paragraph uses 0.6."
      es: "El exponente de R figura como 0,9. La ec. 29 da de 0,59 a 0,61 para ese hormigón, y el párrafo siguiente usa 0,6."
examples:
  - {torrent_b: 80, hydraulic_radius: 2, slope: 0.0001, expect: 1.2126}  # 80 · 1.5157 · 0.01
