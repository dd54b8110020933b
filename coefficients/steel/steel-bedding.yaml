id: steel-bedding
version: 1.0.0
title: {en: Bedding coefficient of a flexible pipe, es: Coeficiente de apoyo de un tubo flexible}
source: {id: mostrakas, at: "Anexo I, hipótesis II"}
gives: {quantity: bedding_coefficient}
axes:
  angle: {unit: deg, meaning: {en: bedding angle, es: ángulo de apoyo}}
rows:
  - [120, 0.09]
examples:
  - {angle: 120, expect: 0.09}
  - {angle: 90, expect: null}
