id: manning-new-pipe
version: 1.0.0
title: {en: Manning's n of new pipe (EPANET), es: n de Manning de tubos nuevos (EPANET)}
source: {id: epanet-manual, at: Roughness Coefficients for New Pipe}
gives: {quantity: manning_n}
axes:
  material:
    meaning: {en: pipe material, es: material del tubo}
    vocabulary: materials
    choices:
      galvanised_iron: {en: galvanised iron, es: hierro galvanizado}
      plastic: {en: plastic, es: plástico}
    ties: {pvc: plastic, hdpe: plastic, grp: plastic}
rows:
  - [cast_iron,       [0.012, 0.015]]
  - [concrete,        [0.012, 0.017]]
  - [galvanised_iron, [0.015, 0.017]]
  - [plastic,         [0.011, 0.015]]
  - [steel,           [0.015, 0.017]]
  - [vitrified_clay,  [0.013, 0.015]]
examples:
  - {material: pvc, expect: 0.013}  # the middle of its range
