id: supino-smooth
version: 1.0.0
title: {en: "Transition, close to smooth flow (Supino)", es: "Transición, cerca del régimen liso (Supino)"}
source: {id: torrent, at: eq. 18, after: Supino}
topic: friction
gives: {quantity: friction_factor}
note:
  en: The source does not say how close. It overstates the loss in rough flow.
  es: La fuente no dice cuán cerca. En régimen rugoso exagera la pérdida.
arguments:
  reynolds: {range: [20000, 3200000], meaning: {en: Reynolds number, es: número de Reynolds}}
  relative_roughness: {range: [0, 0.5], meaning: {en: roughness over diameter, es: rugosidad entre diámetro}}
where:
  smooth: lookup("nikuradse-smooth", reynolds=reynolds)
expression: smooth + 0.17 * smooth^2 * reynolds * relative_roughness
examples:
  - {reynolds: 1000000, relative_roughness: 0.00001, expect: 0.011791}  # 0.011564 + 1.7 · 0.011564²
