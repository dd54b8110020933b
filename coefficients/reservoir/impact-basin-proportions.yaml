id: impact-basin-proportions
version: 1.0.0
title: {en: Dimensions of an impact basin over its width, es: Dimensiones de un cuenco de impacto entre su anchura}
source: {id: mostrakas, at: §5.3.2, after: Bureau of Reclamation}
gives: {quantity: proportion}
axes:
  dimension:
    meaning: {en: which dimension, es: qué dimensión}
    choices:
      baffle_height: {en: height of the baffle, es: canto del deflector, aliases: [b]}
      height: {en: height, es: altura, aliases: [H]}
      c: {en: dimension c of the source's figure, es: dimensión c de la figura de la fuente}
      length: {en: length, es: longitud, aliases: [L]}
      sill_height: {en: height of the end sill, es: altura del umbral, aliases: [d]}
      baffle_distance: {en: distance to the baffle, es: distancia al deflector, aliases: [a]}
      e: {en: dimension e of the source's figure, es: dimensión e de la figura de la fuente}
rows:
  - [baffle_height, 3/8]
  - [height, 3/4]
  - [c, 1/2]
  - [length, 4/3]
  - [sill_height, 1/6]
  - [baffle_distance, 1/2]
  - [e, 1/12]
examples:
  - {dimension: altura, expect: 0.75}
