id: sluice-gate-free
version: 1.0.0
title: {en: Flow under a gate with a free jet, es: Caudal bajo compuerta con resalto rechazado}
source: {id: uncuyo-2021, at: ec. 5.19}
gives: {quantity: flow, unit: m3/s}
arguments:
  width: {unit: m, range: [0, null], meaning: {en: width of the gate, es: ancho de la compuerta}}
  opening: {unit: m, range: [0, null], meaning: {en: height of the opening, es: abertura}}
  upstream_depth: {unit: m, range: [0, null], meaning: {en: depth upstream, es: calado aguas arriba}}
  contraction: {range: [0, 1], default: 0.61, meaning: {en: contraction coefficient, es: coeficiente de contracción}}
expression: width * opening * contraction / sqrt(1 + contraction * opening / upstream_depth) * sqrt(2 * g * upstream_depth)
valid:
  - holds: opening <= upstream_depth
    otherwise: {en: the gate is out of the water, es: la compuerta queda fuera del agua}
examples:
  - {width: 2.5, opening: 0.4, upstream_depth: 1.3, expect: 2.83, tolerance: 0.002}  # exercise 5.9
