id: sluice-gate-submerged
version: 1.0.0
title: {en: Flow under a submerged gate, es: Caudal bajo compuerta con resalto ahogado}
source: {id: uncuyo-2021, at: ec. 5.22}
gives: {quantity: flow, unit: m3/s}
arguments:
  width: {unit: m, range: [0, null], meaning: {en: width of the gate, es: ancho de la compuerta}}
  opening: {unit: m, range: [0, null], meaning: {en: height of the opening, es: abertura}}
  upstream_depth: {unit: m, range: [0, null], meaning: {en: depth upstream, es: calado aguas arriba}}
  downstream_depth: {unit: m, range: [0, null], meaning: {en: depth downstream, es: calado aguas abajo}}
  contraction: {range: [0, 1], default: 0.61, meaning: {en: contraction coefficient, es: coeficiente de contracción}}
expression: >-
  width * opening * contraction / sqrt(1 - (contraction * opening / upstream_depth)^2)
  * sqrt(2 * g * (upstream_depth - downstream_depth))
valid:
  - holds: opening <= upstream_depth
    otherwise: {en: the gate is out of the water, es: la compuerta queda fuera del agua}
  - holds: downstream_depth <= upstream_depth
    otherwise: {en: the tailwater is above the headwater, es: el nivel de aguas abajo supera al de aguas arriba}
examples:
  - {width: 2, opening: 0.3, upstream_depth: 1.52, downstream_depth: 1, expect: 1.18, tolerance: 0.003}  # exercise 5.10
