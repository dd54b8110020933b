id: manning-channel
version: 1.0.0
title: {en: Manning's n for channels, es: n de Manning para canales}
source: {id: chow-1959, at: channels}
gives: {quantity: manning_n}
axes:
  lining: {vocabulary: linings, meaning: {en: lining or ground, es: revestimiento o terreno}}
rows:
  - [concrete, [0.013, 0.015, 0.016]]
  - [earth, [0.018, 0.022, 0.025]]
examples:
  - {lining: hormigón, expect: 0.015}
