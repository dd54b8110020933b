id: supino-rough
version: 1.0.0
title: {en: "Transition, close to rough flow (Supino)", es: "Transición, cerca del régimen rugoso (Supino)"}
source: {id: torrent, at: eq. 19, after: Supino}
topic: friction
gives: {quantity: friction_factor}
note:
  en: The source does not say how close. It overstates the loss in smooth flow.
  es: La fuente no dice cuán cerca. En régimen liso exagera la pérdida.
arguments:
  reynolds: {range: [2100, null], meaning: {en: Reynolds number, es: número de Reynolds}}
  relative_roughness: {range: [0, 0.5], meaning: {en: roughness over diameter, es: rugosidad entre diámetro}}
where:
  rough: 1 / (2.03 * log10(relative_roughness / 3.7))^2
expression: rough * (1 + 16.2 / (reynolds * relative_roughness))
examples:
  - {reynolds: 100000, relative_roughness: 0.0037, expect: 0.028144}  # 0.026963 · (1 + 16.2 / 370)
