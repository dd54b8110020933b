id: bend-saint-venant
version: 1.0.0
title: {en: Bend (Saint-Venant), es: Codo (Saint-Venant)}
source: {id: hidraulica-basica, at: §11.3, after: Saint-Venant}
topic: bend
gives: {quantity: loss_coefficient, velocity: pipe}
note:
  en: "It gives far less than the other sources: 0.056 at 90° and two diameters, against Degrémont's 0.27."
  es: "Da mucho menos que las otras fuentes: 0,056 a 90° y dos diámetros, frente al 0,27 de Degrémont."
arguments:
  angle: {unit: deg, range: [0, 180], meaning: {en: change of direction, es: cambio de dirección}}
  radius_ratio:
    meaning: {en: radius of the bend over the diameter, es: radio de curvatura entre el diámetro}
    range: [0.5, null]
    from_line: radius / diameter
expression: 0.157 * (1 / radius_ratio)^1.5 * angle / 90 deg
examples:
  - {angle: 90, radius_ratio: 4, expect: 0.019625}  # 0.157 / 8
