id: ogee-discharge
version: 1.0.0
title: {en: Flow over an ogee crest, es: Caudal sobre un perfil Creager}
source: {id: mostrakas, at: §6.2.1, after: Bureau of Reclamation}
gives: {quantity: flow, unit: m3/s}
empirical: true
arguments:
  coefficient: {range: [0, null], meaning: {en: discharge coefficient C, es: coeficiente de desagüe C}}
  length: {unit: m, range: [0, null], meaning: {en: effective length, es: longitud efectiva}}
  head: {unit: m, range: [0, null], meaning: {en: head over the lip, es: carga sobre el labio}}
expression: coefficient * length * head^1.5
examples:
  - {coefficient: 2.18, length: 14.744, head: 0.639, expect: 16.408, tolerance: 0.002}
