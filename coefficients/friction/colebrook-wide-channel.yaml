id: colebrook-wide-channel
version: 1.0.0
title:
  en: Friction factor of a very wide rectangular section
  es: Factor de fricción de una sección rectangular muy ancha
source: {id: torrent, at: eq. 11}
gives: {quantity: friction_factor}
arguments:
  reynolds: {range: [2100, null], meaning: {en: Reynolds number, es: número de Reynolds}}
  roughness: {unit: m, range: [0, 0.5], meaning: {en: equivalent sand roughness, es: rugosidad equivalente de arena}}
  hydraulic_radius: {unit: m, range: [0, null], meaning: {en: area over wetted perimeter, es: sección entre perímetro mojado}}
expression: >-
  solve(friction_factor, 1 / sqrt(friction_factor) == -2.03 * log10(2.07 / (reynolds * sqrt(friction_factor)) + roughness / (12.2 * hydraulic_radius)), 0.001, 1)
examples:
  - {reynolds: 1.0e+12, roughness: 0.0122, hydraulic_radius: 1, expect: 0.026963}  # fully rough: 1 / 6.09²
