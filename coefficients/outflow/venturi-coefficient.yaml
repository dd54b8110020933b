id: venturi-coefficient
version: 1.0.0
title: {en: Coefficient of an uncalibrated Venturi, es: Coeficiente de descarga de un Venturi sin calibrar}
source: {id: uncuyo-2021, at: §3.6}
gives: {quantity: meter_coefficient}
note:
  en: The source does not say where small ends and large begins; `any` spans both.
  es: La fuente no dice dónde acaba lo pequeño y empieza lo grande; `any` abarca ambos.
axes:
  size:
    meaning: {en: size of the tube, es: tamaño del tubo}
    choices: {large: {en: large, es: grande}, small: {en: small, es: pequeño}, any: {en: any, es: cualquiera}}
rows:
  - [large, 0.99]
  - [small, [0.97, 0.98]]
  - [any, [0.97, 0.99]]
examples:
  - {size: grande, expect: 0.99}
