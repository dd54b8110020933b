id: roughness
version: 1.0.0
title: {en: Absolute roughness of pressure pipes, es: Rugosidad absoluta de tuberías a presión}
source: {id: hidraulica-basica, at: §11.2}
gives: {quantity: roughness, unit: m}
axes:
  material: {vocabulary: materials, meaning: {en: pipe material, es: material del tubo}}
  diameter: {unit: mm, by: bands, meaning: {en: inside diameter, es: diámetro interior}}
columns: [[0, 800], [800, null]]
rows:
  - [concrete, 0.001, 0.0005]
  - [steel, 0.0002, 0.0002]
  - [ductile_iron, 0.0002, 0.0002]
  - [hdpe, 0.0004, 0.0004]
  - [grp, 0.0001, 0.0001]
  - [pvc, 0.0001, 0.0001]
  - [asbestos_cement, 0.0007, 0.0007]
errata:
  - row: hdpe
    status: suspect
    evidence: {en: It makes polyethylene rougher than steel., es: Haría el polietileno más rugoso que el acero.}
examples:
  - {material: concrete, diameter: 1, expect: 0.5 mm}
