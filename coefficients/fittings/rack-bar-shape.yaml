id: rack-bar-shape
version: 1.0.0
title: {en: Shape factor of a rack's bars, es: Coeficiente de forma de los barrotes de una reja}
source: {id: mostrakas, at: §4.1.1.2}
gives: {quantity: shape_factor}
axes:
  bars:
    meaning: {en: section of the bars, es: sección de los barrotes}
    choices:
      rectangular: {en: rectangular, es: rectangular, aliases: [rectangulares]}
      circular: {en: circular, es: circular, aliases: [round, circulares, redondos]}
rows:
  - [rectangular, 2.34]
  - [circular, 1.77]
examples:
  - {bars: circular, expect: 1.77}
