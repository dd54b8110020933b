id: branch
version: 1.0.0
title: {en: Loss into a branch, es: Pérdida en el ramal de una bifurcación}
source: {id: hidraulica-basica, at: §11.6}
gives: {quantity: loss_coefficient, velocity: upstream}
note:
  en: "Each cell holds for its own branch diameter, which branch-diameter-ratio gives. See also branch-head-loss."
  es: "Cada celda vale para su propio diámetro de ramal, que da branch-diameter-ratio. Véase también branch-head-loss."
axes:
  flow_ratio: {meaning: {en: flow into the branch over the flow that arrives, es: caudal derivado entre el caudal que llega}}
  angle: {unit: deg, meaning: {en: between the branch and the main, es: entre el ramal y el tubo principal}}
monotonic: {angle: increasing}
columns: [90,   60,   45]
rows:
  - [0.3, 0.72, 0.59, 0.35]
  - [0.5, 0.75, 0.54, 0.32]
  - [0.7, 0.88, 0.52, 0.30]
examples:
  - {flow_ratio: 0.5, angle: 60, expect: 0.54}
