id: strickler-channel
version: 1.0.0
title: {en: Strickler's coefficient for channels, es: Coeficiente de Strickler para canales}
source: {id: hidraulica-basica, at: §11.2}
gives: {quantity: strickler_k}
axes:
  lining: {vocabulary: linings, meaning: {en: lining or ground, es: revestimiento o terreno}}
rows:
  - [masonry, 60]
  - [ashlar, 80]
  - [rock, 20]
examples:
  - {lining: mampostería, expect: 60}
