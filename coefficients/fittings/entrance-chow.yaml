id: entrance-chow
version: 1.0.0
title: {en: Entrance (Chow), es: Embocadura (Chow)}
source: {id: mostrakas, at: §4.1.1.2, after: Chow}
topic: entrance
gives: {quantity: loss_coefficient, velocity: pipe}
axes:
  shape:
    meaning: {en: shape of the entrance, es: forma de la embocadura}
    choices:
      average: {en: average design, es: diseño medio}
      cylinder_quadrant: {en: cylinder quadrant, es: cuadrante de cilindro}
rows:
  - [average,           [0.10, 0.30]]
  - [cylinder_quadrant, 0.15]
examples:
  - {shape: cuadrante de cilindro, expect: 0.15}
