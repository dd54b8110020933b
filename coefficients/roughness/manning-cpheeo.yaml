id: manning-cpheeo
version: 1.0.0
title: {en: Manning's n of sewers (India), es: n de Manning de colectores (India)}
source: {id: in-cpheeo-2013, at: Table 3.11}
gives: {quantity: manning_n}
note:
  en: A range runs from good to fair condition, or up to the value that the table's note allows.
  es: Un intervalo va del buen estado al regular, o hasta el valor que admite la nota de la tabla.
axes:
  material: {vocabulary: materials, meaning: {en: pipe material, es: material del tubo}}
rows:
  - [vitrified_clay,  [0.012, 0.015]]
  - [concrete,        [0.013, 0.015]]
  - [spun_concrete,   0.011]
  - [cast_iron,       [0.013, 0.015]]
  - [steel,           [0.013, 0.015]]
  - [ductile_iron,    0.011]  # lined with mortar
  - [asbestos_cement, 0.011]
  - [grp,             [0.010, 0.011]]
  - [hdpe,            [0.010, 0.011]]
  - [pvc,             [0.010, 0.011]]
examples:
  - {material: fibrocemento, expect: 0.011}
