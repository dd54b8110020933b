id: nikuradse-velocity
version: 1.0.0
title: {en: Velocity in rough flow (Nikuradse), es: Velocidad en régimen rugoso (Nikuradse)}
source: {id: torrent, at: eq. 24, after: Nikuradse}
topic: friction
gives: {quantity: velocity, unit: m/s}
empirical: true
arguments:
  roughness: {unit: m, range: [0, 0.5], meaning: {en: equivalent sand roughness, es: rugosidad equivalente de arena}}
  viscosity: {unit: m2/s, range: [0, null], default: 1.0e-6 m2/s, meaning: {en: kinematic viscosity, es: viscosidad cinemática}}
  hydraulic_radius: {unit: m, range: [0, null], meaning: {en: area over wetted perimeter, es: sección entre perímetro mojado}}
  slope: {range: [0, null], meaning: {en: head lost per unit of length, es: pérdida de carga por unidad de longitud}}
expression: 18 * log10(14.8 * hydraulic_radius / roughness) * sqrt(hydraulic_radius * slope)
valid:
  - holds: 4 * hydraulic_radius * velocity / viscosity > 10000
    otherwise: {en: it needs a Reynolds number above 10 000, es: exige un número de Reynolds mayor de 10 000}
  - holds: 8 * g * hydraulic_radius * slope / velocity^2 > 0.3164 * (4 * hydraulic_radius * velocity / viscosity)^-0.25
    otherwise:
      en: the flow is hydraulically smooth; use colebrook
      es: el régimen es hidráulicamente liso; use colebrook
examples:
  - {roughness: 0.0148, hydraulic_radius: 1, slope: 0.0004, expect: 1.08}  # 18 · 3 · 0.02
