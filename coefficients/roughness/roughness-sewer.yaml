id: roughness-sewer
version: 1.0.0
title: {en: Working roughness of sewers, es: Rugosidad de servicio de los colectores}
source: {id: saneamiento-urbano, at: Prandtl-Colebrook}
gives: {quantity: roughness, unit: mm}
axes:
  material: {vocabulary: materials, meaning: {en: pipe material, es: material del tubo}}
rows:
  - [concrete, [1, 1, 1.5]]  # 1 mm well built, with manholes and joints; 1.5 mm otherwise
  - [vitrified_clay, [1, 1, 1.5]]
examples:
  - {material: gres, expect: 1 mm}
