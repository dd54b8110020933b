id: curve-90-degremont
version: 1.0.0
title: {en: 90° curve (Degrémont), es: Curva a 90° (Degrémont)}
source: {id: uncuyo-2021, at: Tabla 17, after: Degrémont}
topic: bend
gives: {quantity: loss_coefficient, velocity: pipe}
axes:
  radius_ratio:
    meaning: {en: radius of the bend over the diameter, es: radio de curvatura entre el diámetro}
    from_line: radius / diameter
monotonic: {radius_ratio: decreasing}
rows:
  - [1.00, 0.40]
  - [1.50, 0.32]
  - [2.00, 0.27]
  - [3.00, 0.22]
  - [4.00, 0.20]
examples:
  - {radius_ratio: 3, expect: 0.22}
