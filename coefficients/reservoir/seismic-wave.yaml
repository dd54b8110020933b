id: seismic-wave
version: 1.0.0
title: {en: Wave raised by an earthquake, es: Ola generada por un sismo}
source: {id: mostrakas, at: §6.1.2, after: Guía Técnica de Seguridad de Presas 2}
gives: {quantity: wave_height, unit: m}
arguments:
  acceleration: {unit: g, range: [0, null], meaning: {en: design acceleration, es: aceleración de cálculo}}
  period: {unit: s, range: [0, null], meaning: {en: predominant period, es: periodo predominante}}
  depth: {unit: m, range: [0, null], meaning: {en: greatest depth of water, es: profundidad máxima del embalse}}
expression: acceleration / g * period * sqrt(g * depth) / (2 * pi)
examples:
  - {acceleration: 0.1 g, period: 1, depth: 9.81, expect: 0.15613}  # 0.1 · 9.81 / 2π
