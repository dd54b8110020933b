id: bend-into-tank-degremont
version: 1.0.0
title:
  en: Rounded 90° bend into a full tank (Degrémont)
  es: Codo redondeado a 90° que desemboca en un depósito lleno (Degrémont)
source: {id: uncuyo-2021, at: Tabla 15, after: Degrémont}
topic: bend-into-tank
gives: {quantity: loss_coefficient, velocity: pipe, includes_exit: true}
axes:
  radius_ratio:
    meaning: {en: radius of the bend over the diameter, es: radio de curvatura entre el diámetro}
    from_line: radius / diameter
monotonic: {radius_ratio: decreasing}
rows:
  - [1,   1.68]
  - [1.5, 1.64]
  - [2,   1.62]
  - [3,   1.61]
  - [4,   1.61]
examples:
  - {radius_ratio: 2, expect: 1.62}
