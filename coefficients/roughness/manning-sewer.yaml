id: manning-sewer
version: 1.0.0
title: {en: Usual Manning's n of a sewer, es: n de Manning habitual en un colector}
source: {id: saneamiento-urbano, at: Manning}
gives: {quantity: manning_n}
note:
  en: The source gives these three values without naming a material. They are not applied to corrugated or riveted pipes.
  es: La fuente da estos tres valores sin nombrar material. No se aplican a tubos corrugados ni roblonados.
axes:
  material:
    meaning: {en: pipe material, es: material del tubo}
    vocabulary: materials
    choices:
      any: {en: any sewer, es: cualquier colector}
    ties:
      concrete: any
      vitrified_clay: any
      pvc: any
      hdpe: any
      grp: any
      steel: any
      cast_iron: any
      asbestos_cement: any
      brick: any
rows:
  - [any, [0.013, 0.014, 0.015]]
examples:
  - {material: gres, expect: 0.014}
