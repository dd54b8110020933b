id: torrent-coefficient-from-manning
version: 1.0.0
title: {en: Torrent's coefficient B from Manning's n, es: Coeficiente B de Torrent a partir de la n de Manning}
source: {id: torrent, at: eq. 30}
gives: {quantity: torrent_b}
arguments:
  manning_n:
    meaning:
      en: "Manning's n, as it holds for a diameter of 1 m"
      es: "n de Manning, tal como vale para 1 m de diámetro"
    range: [0.001, null]
expression: 10 + 0.8 / manning_n
examples:
  - {manning_n: 0.012, expect: 76.6}  # the source's, for the Cornatel tunnel
