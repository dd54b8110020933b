id: contraction-merriman
version: 1.0.0
title:
  en: Contraction coefficient at a sudden narrowing (Merriman)
  es: Coeficiente de contracción en un estrechamiento brusco (Merriman)
source: {id: uncuyo-2021, at: Tabla 12, after: Merriman}
gives: {quantity: contraction_coefficient}
note:
  en: "Not a loss: contraction-merriman-loss turns it into one."
  es: "No es una pérdida: contraction-merriman-loss lo convierte en ella."
axes:
  diameter_ratio: {meaning: {en: downstream diameter over upstream, es: diámetro de aguas abajo entre el de aguas arriba}}
monotonic: {diameter_ratio: increasing}
rows:
  - [0.10, 0.62]
  - [0.50, 0.65]
  - [0.70, 0.69]
  - [0.90, 0.79]
  - [1.00, 1.00]
examples:
  - {diameter_ratio: 0.6, expect: 0.67}  # midway between 0.65 and 0.69
