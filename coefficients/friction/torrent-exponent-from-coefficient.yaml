id: torrent-exponent-from-coefficient
version: 1.0.0
title:
  en: Torrent's exponent b from his coefficient B
  es: Exponente b de Torrent a partir de su coeficiente B
source: {id: torrent, at: eq. 33}
gives: {quantity: exponent}
arguments:
  torrent_b: {range: [11, null], meaning: {en: Torrent's coefficient B, es: coeficiente B de Torrent}}
expression: 0.5 + log10((torrent_b + 7.26) / (torrent_b - 10.74))
examples:
  - {torrent_b: 76.6, expect: 0.605}  # both are the source's, for the Cornatel tunnel
  - {torrent_b: 71.0, expect: 0.614}
