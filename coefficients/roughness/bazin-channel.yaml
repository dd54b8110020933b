id: bazin-channel
version: 1.0.0
title: {en: Bazin's γ for channels, es: γ de Bazin para canales}
source: {id: hidraulica-basica, at: §14, after: Bazin}
gives: {quantity: bazin_gamma}
axes:
  lining:
    meaning: {en: lining or ground, es: revestimiento o terreno}
    vocabulary: linings
    choices:
      smooth_walls: {en: smooth walls of brick or dressed stone, es: paredes lisas de ladrillo o sillería}
      regular_earth: {en: very regular earth or stone-lined, es: tierra muy regular o revestida de piedra}
      ordinary: {en: ordinary conditions, es: condiciones corrientes}
      very_rough: {en: "weeds, boulders or a stony bed", es: "hierbas, cantos o fondo pedregoso"}
    ties:
      brick: smooth_walls
      ashlar: smooth_walls
      grass: very_rough
rows:
  - [smooth_cement, 0.06]
  - [smooth_walls,  0.16]
  - [masonry,       0.46]
  - [regular_earth, 0.85]
  - [ordinary,      1.30]
  - [very_rough,    1.75]
examples:
  - {lining: mampostería, expect: 0.46}
  - {lining: sillería, expect: 0.16}
