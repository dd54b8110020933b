id: bazin-channel
version: 1.0.0
title: {en: Bazin's γ for channels, es: γ de Bazin para canales}
source: {id: hidraulica-basica, at: §14}
gives: {quantity: bazin_gamma}
axes:
  lining: {vocabulary: linings, meaning: {en: lining or ground, es: revestimiento o terreno}}
rows:
  - [smooth_cement, 0.06]
  - [brick, 0.16]
  - [masonry, 0.46]
examples:
  - {lining: mampostería, expect: 0.46}
