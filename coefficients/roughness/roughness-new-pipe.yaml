id: roughness-new-pipe
version: 1.0.0
title: {en: Absolute roughness of new pipe (EPANET), es: Rugosidad absoluta de tubos nuevos (EPANET)}
source: {id: epanet-manual, at: Roughness Coefficients for New Pipe}
gives: {quantity: roughness, unit: ft}
note:
  en: The source prints thousandths of a foot.
  es: La fuente da milésimas de pie.
axes:
  material:
    meaning: {en: pipe material, es: material del tubo}
    vocabulary: materials
    choices:
      galvanised_iron: {en: galvanised iron, es: hierro galvanizado}
      plastic: {en: plastic, es: plástico}
    ties: {pvc: plastic, hdpe: plastic, grp: plastic}
rows:
  - [cast_iron,       0.00085]
  - [concrete,        [0.001, 0.010]]
  - [galvanised_iron, 0.0005]
  - [plastic,         0.000005]
  - [steel,           0.00015]
examples:
  - {material: steel, expect: 0.04572 mm}  # 0.15 x 0.3048
