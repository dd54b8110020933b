id: orifice-thin-wall
version: 1.0.0
title:
  en: "Orifice in a thin wall, with full contraction"
  es: Orificio en pared delgada con contracción completa y perfecta
source: {id: uncuyo-2021, at: Tabla 5}
topic: thin-wall-orifice
gives: {quantity: discharge_coefficient}
axes:
  head: {unit: m, holds: [above], meaning: {en: head on the orifice, es: carga sobre el orificio}}
  size: {unit: m, meaning: {en: diameter or shorter side, es: diámetro o lado menor}}
columns:  [0.005, 0.01,  0.02,  0.05,  0.10,  0.20,  0.30]
rows:
  - [0.10, 0.680, 0.650, 0.630, 0.610, 0.590, null,  null]
  - [0.20, 0.660, 0.640, 0.605, 0.600, 0.600, 0.590, null]
  - [0.50, 0.640, 0.630, 0.615, 0.600, 0.600, 0.600, 0.600]
  - [1.00, 0.630, 0.620, 0.610, 0.600, 0.600, 0.600, 0.600]
  - [5.00, 0.620, 0.610, 0.600, 0.600, 0.600, 0.600, 0.600]
errata:
  - status: withdrawn
    row: 0.20
    column: 0.02
    evidence: {en: It stands between 0.630 and 0.615., es: "Está entre 0,630 y 0,615."}
examples:
  - {head: 8, size: 0.01, expect: 0.61}
  - {head: 0.2, size: 0.02, expect: 0.62625, tolerance: 0.0001}  # a quarter of the way from 0.630 to 0.615
  - {head: 0.1, size: 0.3, expect: null}
