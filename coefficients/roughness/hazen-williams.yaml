id: hazen-williams
version: 1.0.0
title: {en: Hazen-Williams C for pipes, es: C de Hazen-Williams para tuberías}
source: {id: hidraulica-basica, at: §11.2, after: Hazen and Williams}
gives: {quantity: hazen_williams_c}
note:
  en: "A material named without its age takes the used row, as an editorial decision."
  es: "Un material sin edad indicada toma la fila de usado, por decisión editorial."
axes:
  material:
    meaning: {en: pipe material, es: material del tubo}
    vocabulary: materials
    choices:
      new_cast_iron: {en: new cast iron, es: fundición nueva}
      used_cast_iron: {en: used cast iron, es: fundición usada}
      new_riveted: {en: new riveted pipe, es: roblonada nueva}
      used_riveted: {en: used riveted pipe, es: roblonada usada}
    ties:
      cast_iron: used_cast_iron
      riveted_steel: used_riveted
rows:
  - [new_cast_iron,       130]
  - [used_cast_iron,      100]
  - [new_riveted,         114]
  - [used_riveted,        97]
  - [reinforced_concrete, 128]
examples:
  - {material: HA, expect: 128}
  - {material: fundición, expect: 100}
  - {material: pvc, expect: null}
