id: orifice-perfect
version: 1.0.0
title: {en: Discharge coefficient of a perfect orifice, es: Coeficiente de gasto de un orificio perfecto}
source: {id: uncuyo-2021, at: §2.5 y §2.6}
gives: {quantity: discharge_coefficient}
arguments:
  size: {unit: m, range: [0.05, null], meaning: {en: diameter or shorter side, es: diámetro o lado menor}}
  reynolds: {range: [110000, null], meaning: {en: Reynolds number of the jet, es: número de Reynolds del chorro}}
expression: 0.60
examples:
  - {size: 0.5, reynolds: 1000000, expect: 0.6}
  - {size: 0.04, reynolds: 1000000, expect: null}
