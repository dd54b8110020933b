id: canal-max-velocity
version: 1.0.0
title: {en: Maximum velocity in a canal, es: Velocidad máxima en un canal}
source: {id: hidraulica-basica, at: §14}
gives: {quantity: velocity, unit: m/s}
axes:
  lining: {vocabulary: linings, meaning: {en: lining or ground, es: revestimiento o terreno}}
rows:
  - [sand, 0.4]
  - [clay, 0.6]
  - [rock, 2.0]
  - [concrete, 4.0]
examples:
  - {lining: arcilla, expect: 0.6}
  - {lining: earth, expect: null}
