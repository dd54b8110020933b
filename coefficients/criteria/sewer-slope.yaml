id: sewer-slope
version: 1.0.0
title: {en: Slopes of a sewer by its diameter, es: Pendientes de un colector según su diámetro}
source: {id: saneamiento-urbano, at: Tabla 3}
gives: {quantity: slope}
note:
  en: The source does not say which band a shared edge belongs to. It is given to the smaller, as an editorial decision.
  es: La fuente no dice a qué banda pertenece un límite común. Se asigna a la menor, por decisión editorial.
axes:
  diameter: {unit: mm, by: bands, edge: lower, meaning: {en: inside diameter, es: diámetro interior}}
  limit:
    meaning: {en: which slope, es: qué pendiente}
    choices:
      minimum: {en: minimum, es: mínima}
      maximum: {en: maximum, es: máxima}
      recommended: {en: recommended, es: recomendada}
columns:           [minimum, maximum, recommended]
rows:
  - [[200, 300],    1/300,   1/15,    [1/150, 1/50]]
  - [[300, 600],    1/500,   1/25,    [1/200, 1/100]]
  - [[600, 1000],   1/1000,  1/50,    [1/500, 1/200]]
  - [[1000, 2000],  1/3000,  1/75,    [1/750, 1/300]]
examples:
  - {diameter: 600 mm, limit: minimum, expect: 0.002}
  - {diameter: 2.5 m, limit: minimum, expect: null}
