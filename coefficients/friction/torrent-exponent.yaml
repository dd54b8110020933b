id: torrent-exponent
version: 1.0.0
title: {en: Torrent's exponent b from the roughness, es: Exponente b de Torrent a partir de la rugosidad}
source: {id: torrent, at: eq. 29}
gives: {quantity: exponent}
empirical: true
arguments:
  roughness: {unit: m, range: [0, 0.5], meaning: {en: equivalent sand roughness, es: rugosidad equivalente de arena}}
expression: 0.5 + log10((1.57 - log10(roughness)) / (0.57 - log10(roughness)))
examples:
  - {roughness: 0.0002, expect: 0.591}  # both are the source's
  - {roughness: 0.02, expect: 0.660, tolerance: 0.003}
