id: strickler
version: 1.0.0
title: {en: Strickler's coefficient for pipes, es: Coeficiente de Strickler para tuberías}
source: {id: hidraulica-basica, at: §11.2, after: Strickler}
gives: {quantity: strickler_k}
axes:
  material:
    meaning: {en: pipe material, es: material del tubo}
    vocabulary: materials
    choices:
      heavily_riveted: {en: heavily riveted, es: muy roblonada}
      lightly_riveted: {en: lightly riveted, es: poco roblonada}
      cast_iron_or_concrete: {en: cast iron or concrete, es: fundición u hormigón}
    ties:
      cast_iron: cast_iron_or_concrete
      concrete: cast_iron_or_concrete
rows:
  - [heavily_riveted,       70]
  - [lightly_riveted,       95]
  - [cast_iron_or_concrete, 90]
examples:
  - {material: hormigón, expect: 90}
