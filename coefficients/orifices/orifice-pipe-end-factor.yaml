id: orifice-pipe-end-factor
version: 1.0.0
title:
  en: Factor on a pipe-end orifice at low Reynolds numbers
  es: Factor del orificio de salida de tubería con Reynolds bajo
source: {id: uncuyo-2021, at: Tabla 7, after: Landsford}
gives: {quantity: factor}
note:
  en: "It multiplies the coefficient of orifice-pipe-end, which holds as it is from 110 000 up."
  es: "Multiplica el coeficiente de orifice-pipe-end, que vale tal cual desde 110 000."
axes:
  reynolds: {holds: [above], meaning: {en: Reynolds number, es: número de Reynolds}}
monotonic: {reynolds: decreasing}
rows:
  - [60000,  1.100]
  - [75000,  1.030]
  - [90000,  1.005]
  - [110000, 1.000]
examples:
  - {reynolds: 75000, expect: 1.03}
  - {reynolds: 200000, expect: 1}
  - {reynolds: 50000, expect: null}
