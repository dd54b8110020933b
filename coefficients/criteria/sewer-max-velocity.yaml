id: sewer-max-velocity
version: 1.0.0
title: {en: Maximum velocity in a sewer, es: Velocidad máxima en un colector}
source: {id: saneamiento-urbano, at: Tabla 2}
gives: {quantity: velocity, unit: m/s}
axes:
  material: {vocabulary: materials, meaning: {en: pipe material, es: material del tubo}}
rows:
  - [concrete, 3]
  - [spun_concrete, 5]
  - [clay_lined_concrete, 5]
  - [vitrified_clay, 6]
examples:
  - {material: hormigón armado, expect: 3}
  - {material: pvc, expect: null}
