id: manning
version: 1.0.0
title: {en: Manning's n for closed conduits, es: n de Manning para conductos cerrados}
source: {id: chow-1959, at: closed conduits}
gives: {quantity: manning_n}
axes:
  material: {vocabulary: materials, meaning: {en: pipe material, es: material del tubo}}
rows:
  - [concrete, [0.013, 0.015, 0.017]]
  - [vitrified_clay, [0.013, 0.015, 0.017]]
  - [pvc, [0.009, 0.011]]
row_sources:
  pvc: {id: hec-22, at: Table 9.1}
examples:
  - {material: hormigón, expect: 0.015}
