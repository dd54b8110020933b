id: ovalisation-limit
version: 1.0.0
title: {en: Allowable ovalisation of a steel pipe, es: Ovalización admisible de un tubo de acero}
source: {id: mostrakas, at: "Anexo I, hipótesis II"}
gives: {quantity: ovalisation, unit: "%"}
axes:
  coating:
    meaning: {en: lining and coating, es: revestimientos}
    choices:
      flexible: {en: flexible inside and out, es: flexible por dentro y por fuera}
      mortar_lined: {en: mortar inside and flexible outside, es: mortero por dentro y flexible por fuera}
      mortar: {en: mortar inside and out, es: mortero por dentro y por fuera}
rows:
  - [flexible, 5]
  - [mortar_lined, [3, 4]]
  - [mortar, 2]
examples:
  - {coating: mortar, expect: 0.02}
