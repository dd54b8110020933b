id: kutter-channel
version: 1.0.0
title: {en: Kutter's b for channels, es: b de Kutter para canales}
source: {id: hidraulica-basica, at: §14}
gives: {quantity: kutter_m}
axes:
  lining: {vocabulary: linings, meaning: {en: lining or ground, es: revestimiento o terreno}}
rows:
  - [masonry, 0.55]
examples:
  - {lining: mampostería, expect: 0.55}
