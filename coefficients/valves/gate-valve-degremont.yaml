id: gate-valve-degremont
version: 1.0.0
title: {en: Gate valve (Degrémont), es: Válvula de compuerta (Degrémont)}
source: {id: uncuyo-2021, at: Tabla 18, after: Degrémont}
topic: gate-valve
gives: {quantity: loss_coefficient, velocity: pipe}
axes:
  closure:
    meaning:
      en: "travel of the gate over the diameter: 0 is fully open"
      es: "recorrido de la compuerta entre el diámetro: 0 es apertura total"
interpolation: log-pchip
monotonic: {closure: increasing}
rows:
  - [0,   0.12]
  - [1/8, 0.15]
  - [2/8, 0.26]
  - [3/8, 0.81]
  - [4/8, 2.06]
  - [5/8, 5.52]
  - [6/8, 17.00]
  - [7/8, 98.00]
errata:
  - status: corrected
    printed: "l: elevación"
    evidence:
      en: "The source calls l the lift, but the loss rises with it, so it is the closure. Compare gate-valve-cedex."
      es: "La fuente llama elevación a l, pero la pérdida crece con ella, así que es el cierre. Compárese con gate-valve-cedex."
examples:
  - {closure: 0.5, expect: 2.06}
  - {closure: 0.9, expect: null}
