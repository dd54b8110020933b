id: soil-modulus
version: 1.0.0
title: {en: Modulus of soil reaction, es: Módulo de reacción del suelo}
source: {id: mostrakas, at: "Anexo I, tipo de suelo"}
gives: {quantity: soil_modulus, unit: MPa}
axes:
  soil_group:
    meaning: {en: soil group, es: grupo de suelo}
    choices:
      sc1: {en: crushed stone, es: piedra triturada}
      sc2: {en: coarse soil with under 12 % fines, es: suelo grueso con menos del 12 % de finos}
      sc3: {en: coarse soil with fines or fine soil with over 30 % coarse, es: suelo grueso con finos o fino con más del 30 % de gruesos}
      sc4: {en: fine soil with under 30 % coarse, es: suelo fino con menos del 30 % de gruesos}
      sc5: {en: highly compressible fine soil, es: suelo fino muy compresible}
  compaction:
    meaning: {en: compaction of the backfill, es: compactación del relleno}
    choices:
      none: {en: none, es: nula}
      light: {en: light (under 85 % Proctor), es: ligera (menos del 85 % Proctor), aliases: [ligera]}
      moderate: {en: moderate (85 to 95 %), es: moderada (del 85 al 95 %), aliases: [moderada]}
      high: {en: high (over 95 %), es: alta (más del 95 %), aliases: [alta]}
columns:  [none, light, moderate, high]
rows:
  - [sc1, 6.90, 20.70, 20.70,    20.70]
  - [sc2, 1.40, 6.90,  13.80,    20.70]
  - [sc3, 0.69, 2.80,  6.90,     13.80]
  - [sc4, 0.34, 1.40,  2.80,     6.90]
  - [sc5, null, null,  null,     null]  # the source asks for a special study
examples:
  - {soil_group: SC4, compaction: light, expect: 1.4 MPa}
  - {soil_group: SC5, compaction: high, expect: null}
