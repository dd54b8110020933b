id: orifice-pipe-end
version: 1.0.0
title:
  en: "Orifice at the end of a pipe, Re from 110 000"
  es: "Orificio de salida de una tubería, Re desde 110 000"
source: {id: uncuyo-2021, at: Tabla 6, after: Landsford}
topic: pipe-end-orifice
gives: {quantity: discharge_coefficient}
axes:
  diameter_ratio: {meaning: {en: the orifice's diameter over the pipe's, es: diámetro del orificio entre el del tubo}}
rows:
  - [0,     0.612]
  - [0.100, 0.612]
  - [0.200, 0.602]
  - [0.300, 0.603]
  - [0.400, 0.610]
  - [0.500, 0.620]
  - [0.600, 0.635]
  - [0.700, 0.658]
  - [0.750, 0.688]
  - [0.800, 0.706]
  - [0.850, 0.740]
  - [0.900, 0.790]
  - [0.950, 0.864]
  - [1.000, 1.000]
errata:
  - status: suspect
    row: 0.750
    evidence:
      en: "It breaks the curve: the steps around it are 0.030 and then 0.018, where all the others grow."
      es: "Rompe la curva: los saltos a su alrededor son 0,030 y luego 0,018, cuando los demás crecen."
examples:
  - {diameter_ratio: 0.55, expect: 0.6275}  # midway between 0.620 and 0.635
