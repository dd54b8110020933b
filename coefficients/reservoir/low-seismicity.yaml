id: low-seismicity
version: 1.0.0
title: {en: Basic acceleration below which earthquakes are not checked, es: Aceleración básica por debajo de la cual no se comprueba el sismo}
source: {id: mostrakas, at: §6.1.7, after: Guía Técnica de Seguridad de Presas 2}
gives: {quantity: acceleration, unit: g}
expression: 0.04 * g
examples:
  - {expect: 0.3924}
