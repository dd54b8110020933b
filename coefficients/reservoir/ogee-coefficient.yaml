id: ogee-coefficient
version: 1.0.0
title: {en: Discharge coefficient of an ogee crest, es: Coeficiente de desagüe de un perfil Creager}
source: {id: ogee-chart}
gives:
  quantity: discharge_coefficient
  meaning: {en: "C in Q = C·L·H^1.5, in metres and seconds", es: "C en Q = C·L·H^1,5, en metros y segundos"}
note:
  en: The upper end holds, since the Mostrakas annex (§6.2.1) takes 2.18 at a ratio above 9.
  es: El extremo superior se mantiene, pues el anejo de Mostrakas (§6.2.1) toma 2,18 con una relación mayor de 9.
axes:
  depth_ratio:
    holds: [above]
    meaning: {en: approach depth below the lip over the head, es: calado de aproximación bajo el labio entre la lámina}
monotonic: {depth_ratio: increasing}
rows:
  - [0, 1.68]
  - [0.1, 1.85]
  - [0.2, 1.97]
  - [0.3, 2.03]
  - [0.4, 2.07]
  - [0.5, 2.09]
  - [0.75, 2.12]
  - [1, 2.14]
  - [1.5, 2.16]
  - [2, 2.17]
  - [2.5, 2.18]
  - [3, 2.18]
examples:
  - {depth_ratio: 9.4, expect: 2.18}
