id: colebrook
version: 1.0.0
title: {en: Colebrook-White friction factor, es: Factor de fricción de Colebrook-White}
source: {id: mostrakas, at: §4.1.1.1, after: Colebrook-White}
topic: friction
gives: {quantity: friction_factor}
note:
  en: Below Reynolds 2100 the flow is laminar and the factor is 64/Re (Torrent, eq. 12).
  es: Por debajo de Reynolds 2100 el régimen es laminar y el factor es 64/Re (Torrent, ec. 12).
arguments:
  reynolds: {range: [0, null], meaning: {en: Reynolds number, es: número de Reynolds}}
  relative_roughness: {range: [0, 0.5], meaning: {en: roughness over diameter, es: rugosidad entre diámetro}}
expression:
  - {when: reynolds < 2100, value: 64 / reynolds}
  - solve(friction_factor, 1 / sqrt(friction_factor) == -2 * log10(relative_roughness / 3.71 + 2.51 / (reynolds * sqrt(friction_factor))), 0.001, 1)
examples:
  - {reynolds: 1600, relative_roughness: 0.001, expect: 0.04}
  - {reynolds: 1.0e+12, relative_roughness: 0.00371, expect: 0.027778}  # fully rough: 1 / (2 · 3)²
