id: ogee-effective-length
version: 1.0.0
title: {en: Effective length of a spillway, es: Longitud efectiva de un aliviadero}
source: {id: mostrakas, at: §6.2.1, after: Bureau of Reclamation}
gives: {quantity: effective_length, unit: m}
arguments:
  length: {unit: m, range: [0, null], meaning: {en: clear length, es: longitud libre}}
  contraction: {range: [0, null], meaning: {en: N·Kp + Ka, es: N·Kp + Ka}}
  head: {unit: m, range: [0, null], meaning: {en: head over the lip, es: carga sobre el labio}}
expression: length - 2 * contraction * head
valid:
  - holds: length > 2 * contraction * head
    otherwise: {en: the contractions take up the whole length, es: las contracciones ocupan toda la longitud}
examples:
  - {length: 15, contraction: 0.2, head: 0.64, expect: 14.744}
