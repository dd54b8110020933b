id: entrance-oblique
version: 1.0.0
title: {en: Oblique entrance, es: Embocadura oblicua}
source: {id: uncuyo-2021, at: eq. 5.74}
topic: entrance
gives: {quantity: loss_coefficient, velocity: pipe}
arguments:
  angle:
    meaning:
      en: "between the pipe and the wall: 90° is square"
      es: "entre el tubo y la pared: 90° es perpendicular"
    unit: deg
    range: [0, 90]
expression: 0.5 + 0.3 * cos(angle) + 0.2 * cos(angle)^2
examples:
  - {angle: 90, expect: 0.5}  # the source's square entrance
  - {angle: 60, expect: 0.7}  # 0.5 + 0.15 + 0.05
