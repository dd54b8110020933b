id: curve-by-radius
version: 1.0.0
title: {en: "Curve, by its radius", es: "Curva, según su radio"}
source: {id: uncuyo-2021, at: Tabla 16}
topic: bend
gives: {quantity: loss_coefficient, velocity: pipe}
axes:
  radius_ratio:
    meaning: {en: radius of the bend over the diameter, es: radio de curvatura entre el diámetro}
    from_line: radius / diameter
rows:
  - [1,  1]
  - [5,  0.60]
  - [10, 0.60]
  - [15, 0.76]
errata:
  - status: suspect
    printed: D/R
    evidence:
      en: "The axis is printed as D/R, but a curve with D/R above 2 cannot be built. It is read as R/D."
      es: "El eje figura como D/R, pero una curva con D/R mayor que 2 no se puede construir. Se lee como R/D."
examples:
  - {radius_ratio: 5, expect: 0.6}
