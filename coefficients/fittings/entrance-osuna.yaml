id: entrance-osuna
version: 1.0.0
title: {en: Entrance (Osuna), es: Embocadura (Osuna)}
source: {id: mostrakas, at: §4.1.1.2, after: Osuna}
topic: entrance
gives: {quantity: loss_coefficient, velocity: pipe}
axes:
  shape:
    meaning: {en: shape of the entrance, es: forma de la embocadura}
    choices:
      slightly_rounded: {en: slightly rounded, es: con pequeño redondeo}
      bellmouth: {en: with a good bellmouth, es: con buen abocinamiento}
rows:
  - [slightly_rounded, 0.23]
  - [bellmouth,        0.04]
examples:
  - {shape: bellmouth, expect: 0.04}
