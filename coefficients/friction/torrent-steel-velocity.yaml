id: torrent-steel-velocity
version: 1.0.0
title: {en: Torrent's short form for welded steel, es: Forma abreviada de Torrent para acero soldado}
source: {id: torrent, at: eq. 36}
topic: friction
gives: {quantity: velocity, unit: m/s}
empirical: true
arguments:
  torrent_b: {range: [85, 100], meaning: {en: Torrent's coefficient B, es: coeficiente B de Torrent}}
  viscosity: {unit: m2/s, range: [0, null], default: 1.0e-6 m2/s, meaning: {en: kinematic viscosity, es: viscosidad cinemática}}
  hydraulic_radius: {unit: m, range: [0.17, 2.5], meaning: {en: area over wetted perimeter, es: sección entre perímetro mojado}}
  slope: {range: [0, null], meaning: {en: head lost per unit of length, es: pérdida de carga por unidad de longitud}}
expression: torrent_b * hydraulic_radius^0.587 * sqrt(slope)
valid:
  - holds: 4 * hydraulic_radius * velocity / viscosity > 10000
    otherwise: {en: it needs a Reynolds number above 10 000, es: exige un número de Reynolds mayor de 10 000}
  - holds: 8 * g * hydraulic_radius * slope / velocity^2 > 0.3164 * (4 * hydraulic_radius * velocity / viscosity)^-0.25
    otherwise:
      en: the flow is hydraulically smooth; use colebrook
      es: el régimen es hidráulicamente liso; use colebrook
examples:
  - {torrent_b: 90, hydraulic_radius: 2, slope: 0.0001, expect: 1.3519}  # 90 · 1.5021 · 0.01
