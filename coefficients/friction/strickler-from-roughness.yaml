id: strickler-from-roughness
version: 1.0.0
title: {en: Strickler's coefficient from the roughness, es: Coeficiente de Strickler a partir de la rugosidad}
source: {id: torrent, at: eq. 25}
gives: {quantity: strickler_k}
empirical: true
arguments:
  roughness: {unit: m, range: [0, 0.5], meaning: {en: equivalent sand roughness, es: rugosidad equivalente de arena}}
  hydraulic_radius: {unit: m, range: [0, null], meaning: {en: area over wetted perimeter, es: sección entre perímetro mojado}}
expression: 18 * hydraulic_radius^(-1/6) * log10(14.8 * hydraulic_radius / roughness)
valid:
  - holds: roughness < hydraulic_radius
    otherwise:
      en: the roughness must be smaller than the hydraulic radius
      es: la rugosidad debe ser menor que el radio hidráulico
examples:
  - {roughness: 0.0001, hydraulic_radius: 0.25, expect: 103.6}  # both are the source's
  - {roughness: 0.0001, hydraulic_radius: 2, expect: 87.8}
