id: manning-from-roughness
version: 1.0.0
title: {en: Manning's n from the roughness, es: n de Manning a partir de la rugosidad}
source: {id: torrent, at: eq. 25}
gives: {quantity: manning_n}
arguments:
  roughness: {unit: m, range: [0, 0.5], meaning: {en: equivalent sand roughness, es: rugosidad equivalente de arena}}
  hydraulic_radius: {unit: m, range: [0, null], meaning: {en: area over wetted perimeter, es: sección entre perímetro mojado}}
expression: 1 / lookup("strickler-from-roughness", roughness=roughness, hydraulic_radius=hydraulic_radius)
examples:
  - {roughness: 0.0001, hydraulic_radius: 0.25, expect: 0.009653}  # 1 / 103.6
