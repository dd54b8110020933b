id: service-connection-slope
version: 1.0.0
title: {en: Slopes of a service connection, es: Pendientes de una acometida}
source: {id: saneamiento-urbano, at: Tabla 3}
gives: {quantity: slope}
axes:
  limit:
    meaning: {en: which slope, es: qué pendiente}
    choices:
      minimum: {en: minimum, es: mínima}
      maximum: {en: maximum, es: máxima}
      recommended: {en: recommended, es: recomendada}
rows:
  - [minimum, 1/100]
  - [maximum, 1/15]
  - [recommended, 1/50]
examples:
  - {limit: recomendada, expect: 0.02}
