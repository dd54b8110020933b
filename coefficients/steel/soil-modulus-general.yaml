id: soil-modulus-general
version: 1.0.0
title: {en: Rule-of-thumb modulus of soil reaction, es: Módulo de reacción del suelo orientativo}
source: {id: mostrakas, at: "Anexo I, tipo de suelo"}
gives: {quantity: soil_modulus, unit: MPa}
axes:
  compaction:
    meaning: {en: compaction of the backfill, es: compactación del relleno}
    choices: {good: {en: good, es: buena}, medium: {en: medium, es: media}, poor: {en: poor, es: mala}}
rows:
  - [good, 5]
  - [medium, 2]
  - [poor, 1]
examples:
  - {compaction: buena, expect: 5 MPa}
