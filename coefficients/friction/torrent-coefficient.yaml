id: torrent-coefficient
version: 1.0.0
title: {en: Torrent's coefficient B from the roughness, es: Coeficiente B de Torrent a partir de la rugosidad}
source: {id: torrent, at: eq. 32}
gives: {quantity: torrent_b}
empirical: true
arguments:
  roughness: {unit: m, range: [0, 0.5], meaning: {en: equivalent sand roughness, es: rugosidad equivalente de arena}}
expression: 21 - 18 * log10(roughness)
errata:
  - status: suspect
    printed: B = 95.2
    evidence:
      en: "The text gives B = 95.2 for Ks = 5e-5 m, where this equation gives 98.4."
      es: "El texto da B = 95,2 para Ks = 5e-5 m, donde esta ecuación da 98,4."
examples:
  - {roughness: 0.005, expect: 62.1, tolerance: 0.006}  # the source's, to its stated ± 0.3
  - {roughness: 0.00005, expect: 98.4}  # 21 + 18 · 4.301
