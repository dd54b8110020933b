id: manning-from-torrent
version: 1.0.0
title:
  en: "Manning's n for a diameter of 1 m, from Torrent's B"
  es: "n de Manning para 1 m de diámetro, a partir del B de Torrent"
source: {id: torrent, at: eq. 31}
gives: {quantity: manning_n}
arguments:
  torrent_b: {range: [11, null], meaning: {en: Torrent's coefficient B, es: coeficiente B de Torrent}}
expression: 1 / (1.25 * (torrent_b - 10))
examples:
  - {torrent_b: 76.6, expect: 0.012, tolerance: 0.002}  # the source's, for the Cornatel tunnel
