id: check-valve-degremont
version: 1.0.0
title: {en: Swing check valve (Degrémont), es: Válvula de retención (Degrémont)}
source: {id: uncuyo-2021, at: Tabla 18, after: Degrémont}
gives: {quantity: loss_coefficient, velocity: pipe}
axes:
  angle: {unit: deg, meaning: {en: "of the flap, from shut", es: "del obturador, desde el cierre"}}
interpolation: log-pchip
monotonic: {angle: decreasing}
rows:
  - [15, 90.00]
  - [20, 62.00]
  - [25, 42.00]
  - [30, 30.00]
  - [35, 20.00]
  - [40, 14.00]
  - [45, 9.50]
  - [50, 6.60]
  - [60, 3.20]
  - [70, 1.70]
examples:
  - {angle: 45, expect: 9.5}
