id: branch-diameter-ratio
version: 1.0.0
title:
  en: Diameter ratio Da/D behind each branch loss
  es: Relación de diámetros Da/D de cada pérdida en bifurcación
source: {id: hidraulica-basica, at: §11.6}
gives: {quantity: diameter_ratio}
axes:
  flow_ratio: {meaning: {en: flow into the branch over the flow that arrives, es: caudal derivado entre el caudal que llega}}
  angle: {unit: deg, meaning: {en: between the branch and the main, es: entre el ramal y el tubo principal}}
columns: [90, 60,   45]
rows:
  - [0.3, 1,  0.61, 0.58]
  - [0.5, 1,  0.79, 0.75]
  - [0.7, 1,  1,    1]
examples:
  - {flow_ratio: 0.5, angle: 60, expect: 0.79}
