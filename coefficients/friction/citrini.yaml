id: citrini
version: 1.0.0
title:
  en: Transition between smooth and rough flow (Citrini)
  es: Transición entre régimen liso y rugoso (Citrini)
source: {id: torrent, at: eq. 20, after: Citrini}
topic: friction
gives: {quantity: friction_factor}
note:
  en: "The source puts its error under 5 %, but at low Reynolds numbers it falls up to 10 % below Colebrook."
  es: "La fuente cifra su error en menos del 5 %, pero con Reynolds bajo queda hasta un 10 % por debajo de Colebrook."
arguments:
  reynolds: {range: [5000, null], meaning: {en: Reynolds number, es: número de Reynolds}}
  relative_roughness: {range: [0, 0.5], meaning: {en: roughness over diameter, es: rugosidad entre diámetro}}
where:
  rough: 1 / (2.03 * log10(relative_roughness / 3.7))^2
expression: rough * (1 + 8 / (reynolds * relative_roughness))
examples:
  - {reynolds: 100000, relative_roughness: 0.0037, expect: 0.027546}  # 0.026963 · (1 + 8 / 370)
