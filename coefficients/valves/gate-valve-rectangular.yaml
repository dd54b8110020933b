id: gate-valve-rectangular
version: 1.0.0
title: {en: Rectangular gate valve, es: Válvula de compuerta rectangular}
source: {id: hidraulica-basica, at: §11.5}
topic: gate-valve
gives: {quantity: loss_coefficient, velocity: pipe}
note:
  en: "Only three points are printed, and the zero rules out logarithms. Between them the loss is a rough estimate."
  es: "Solo se dan tres puntos, y el cero impide usar logaritmos. Entre ellos la pérdida es una estimación grosera."
axes:
  opening: {meaning: {en: "share that is open: 1 is fully open", es: "fracción abierta: 1 es apertura total"}}
interpolation: pchip
monotonic: {opening: decreasing}
rows:
  - [0.1, 193]
  - [0.5, 4]
  - [1,   0]
examples:
  - {opening: 0.5, expect: 4}
