id: contraction-creager
version: 1.0.0
title: {en: Sudden contraction (Creager), es: Estrechamiento brusco (Creager)}
source: {id: hidraulica-basica, at: §11.4, after: Creager}
topic: sudden-contraction
gives: {quantity: loss_coefficient, velocity: downstream}
axes:
  area_ratio:
    meaning: {en: downstream area over upstream, es: área de aguas abajo entre la de aguas arriba}
    from_line: (downstream_diameter / upstream_diameter)^2
monotonic: {area_ratio: decreasing}
rows:
  - [0.10, 0.38]
  - [0.30, 0.32]
  - [0.50, 0.24]
  - [0.70, 0.15]
  - [0.90, 0.04]
  - [1,    0]
examples:
  - {area_ratio: 0.4, expect: 0.28}  # midway between 0.32 and 0.24
