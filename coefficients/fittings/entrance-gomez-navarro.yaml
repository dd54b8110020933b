id: entrance-gomez-navarro
version: 1.0.0
title: {en: Entrance (Gómez Navarro), es: Embocadura (Gómez Navarro)}
source: {id: mostrakas, at: §4.1.1.2, after: Gómez Navarro}
topic: entrance
gives: {quantity: loss_coefficient, velocity: downstream}
axes:
  shape:
    meaning: {en: shape of the entrance, es: forma de la embocadura}
    choices:
      without_transition: {en: without a transition, es: sin transición}
      with_transition: {en: with a transition, es: con transición}
rows:
  - [without_transition, 0.487]
  - [with_transition, 0.063]
examples:
  - {shape: con transición, expect: 0.0628, tolerance: 0.005}  # 1 / 0.97² - 1
