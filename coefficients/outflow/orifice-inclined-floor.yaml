id: orifice-inclined-floor
version: 1.0.0
title: {en: Discharge coefficient of an orifice in a sloping floor, es: Coeficiente de gasto de un orificio en fondo de paredes inclinadas}
source: {id: uncuyo-2021, at: ec. 5.15}
gives: {quantity: discharge_coefficient}
note:
  en: The figure that defines the angle was not seen. The formula gives a flat floor's value at 90°, so it is read from the jet's axis.
  es: No se ha visto la figura que define el ángulo. La fórmula da el valor de un fondo plano a 90°, así que se mide desde el eje del chorro.
arguments:
  angle: {unit: deg, range: [0, 180], meaning: {en: between the wall and the jet's axis, es: entre la pared y el eje del chorro}}
expression: 0.6385 + 0.21207 * cos(angle)^3 + 0.10640 * cos(angle)^4
examples:
  - {angle: 60, expect: 0.67166}  # 0.6385 + 0.21207 / 8 + 0.1064 / 16
