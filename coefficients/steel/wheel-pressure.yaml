id: wheel-pressure
version: 1.0.0
title: {en: Pressure of a wheel on a buried pipe, es: Presión de una rueda sobre un tubo enterrado}
source: {id: mostrakas, at: "Anexo I, carga de tráfico", after: Boussinesq}
gives: {quantity: pressure, unit: kPa}
note:
  en: Recovered from the annex's numbers. It takes the larger for a wheel over the crown and one 1.25 m aside, which is always the first.
  es: Deducida de los números del anexo. Toma la mayor entre una rueda sobre la clave y otra a 1,25 m, que es siempre la primera.
arguments:
  load: {unit: kN, range: [0, null], meaning: {en: load on the wheel, es: carga de la rueda}}
  depth: {unit: m, range: [0, null], meaning: {en: cover over the crown, es: recubrimiento sobre la clave}}
  offset: {unit: m, range: [0, null], default: 0 m, meaning: {en: distance aside, es: distancia lateral}}
expression: 3 * load * depth^3 / (2 * pi * sqrt(depth^2 + offset^2)^5)
examples:
  - {load: 100 kN, depth: 1.5, expect: 21.23 kPa}
  - {load: 100 kN, depth: 1.5, offset: 1.25, expect: 5.68 kPa, tolerance: 0.002}
