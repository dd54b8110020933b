id: orifice-pipe-end-reynolds
version: 1.0.0
title:
  en: "Orifice at the end of a pipe, by Reynolds number"
  es: "Orificio de salida de una tubería, según el número de Reynolds"
source: {id: uncuyo-2021, at: Tabla 8}
topic: pipe-end-orifice
gives: {quantity: discharge_coefficient}
axes:
  diameter_ratio: {meaning: {en: the orifice's diameter over the pipe's, es: diámetro del orificio entre el del tubo}}
  reynolds: {meaning: {en: Reynolds number, es: número de Reynolds}}
monotonic: {diameter_ratio: increasing, reynolds: decreasing}
columns:  [5000,  7500,  10000, 30000, 60000, 100000]
rows:
  - [0.75, 0.790, 0.775, 0.705, 0.740, 0.728, 0.726]
  - [0.70, 0.739, 0.730, 0.709, 0.704, 0.696, 0.692]
  - [0.60, 0.682, 0.675, 0.671, 0.656, 0.652, 0.650]
  - [0.50, 0.645, 0.640, 0.637, 0.628, 0.626, 0.625]
  - [0.40, 0.622, 0.622, 0.619, 0.612, 0.612, 0.612]
  - [0.30, 0.610, 0.607, 0.606, 0.604, 0.604, 0.604]
errata:
  - status: withdrawn
    row: 0.75
    column: 10000
    evidence: {en: It stands between 0.775 and 0.740., es: "Está entre 0,775 y 0,740."}
  - status: suspect
    row: 0.70
    column: 10000
    evidence:
      en: It falls 0.021 from the cell before it; the rows below fall 0.004 or less.
      es: "Baja 0,021 respecto a la celda anterior; las filas siguientes bajan 0,004 o menos."
examples:
  - {diameter_ratio: 0.5, reynolds: 30000, expect: 0.628}
  - {diameter_ratio: 0.75, reynolds: 10000, expect: 0.7711, tolerance: 0.0001}  # a ninth of the way from 0.775 to 0.740
