id: mitre-weisbach
version: 1.0.0
title: {en: Mitre bend (Weisbach), es: Codo en ángulo (Weisbach)}
source: {id: uncuyo-2021, at: Tabla 14, after: Weisbach}
topic: mitre
gives: {quantity: loss_coefficient, velocity: pipe}
note:
  en: "The source calls the loss negligible below 50°, where Degrémont gives up to 0.5. No value is given there."
  es: "La fuente da por despreciable la pérdida por debajo de 50°, donde Degrémont da hasta 0,5. Ahí no se da valor."
axes:
  angle: {unit: deg, meaning: {en: change of direction, es: cambio de dirección}}
monotonic: {angle: increasing}
rows:
  - [60, 0.37]
  - [80, 0.74]
  - [90, 1.00]
examples:
  - {angle: 80, expect: 0.74}
  - {angle: 45, expect: null}
