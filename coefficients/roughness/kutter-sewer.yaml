id: kutter-sewer
version: 1.0.0
title: {en: Kutter's m for sewers, es: m de Kutter para colectores}
source: {id: saneamiento-urbano, at: Tabla 1}
gives: {quantity: kutter_m}
axes:
  material: {vocabulary: materials, meaning: {en: pipe material, es: material del tubo}}
rows:
  - [steel, 0.35]
  - [cast_iron, 0.35]
  - [concrete, 0.35]
examples:
  - {material: fundición dúctil, expect: 0.35}
