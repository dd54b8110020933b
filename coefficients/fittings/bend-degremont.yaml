id: bend-degremont
version: 1.0.0
title: {en: Rounded bend (Degrémont), es: Codo redondeado (Degrémont)}
source: {id: uncuyo-2021, at: Tabla 15, after: Degrémont}
topic: bend
gives: {quantity: loss_coefficient, velocity: pipe}
axes:
  angle: {unit: deg, meaning: {en: change of direction, es: cambio de dirección}}
  radius_ratio:
    meaning: {en: radius of the bend over the diameter, es: radio de curvatura entre el diámetro}
    from_line: radius / diameter
monotonic: {angle: increasing, radius_ratio: decreasing}
columns:  [1,    1.5,  2,    3,    4]
rows:
  - [22.5, 0.11, 0.10, 0.09, 0.08, 0.08]
  - [45,   0.19, 0.17, 0.16, 0.15, 0.15]
  - [60,   0.25, 0.22, 0.21, 0.20, 0.19]
  - [90,   0.33, 0.29, 0.27, 0.26, 0.26]
  - [135,  0.41, 0.36, 0.35, 0.35, 0.35]
  - [180,  0.48, 0.43, 0.42, 0.42, 0.42]
examples:
  - {radius_ratio: 1.5, angle: 90, expect: 0.29}
