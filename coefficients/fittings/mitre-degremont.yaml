id: mitre-degremont
version: 1.0.0
title: {en: Mitre bend (Degrémont), es: Codo en ángulo (Degrémont)}
source: {id: uncuyo-2021, at: Tabla 15, after: Degrémont}
topic: mitre
gives: {quantity: loss_coefficient, velocity: pipe}
axes:
  angle: {unit: deg, meaning: {en: change of direction, es: cambio de dirección}}
monotonic: {angle: increasing}
rows:
  - [23, 0.17]
  - [30, 0.20]
  - [45, 0.40]
  - [60, 0.70]
  - [75, 1.00]
  - [90, 1.50]
examples:
  - {angle: 45, expect: 0.4}
