id: abutment-contraction
version: 1.0.0
title: {en: Contraction of a spillway's abutments, es: Contracción en los estribos de un aliviadero}
source: {id: mostrakas, at: §6.2.1, after: Bureau of Reclamation}
gives: {quantity: contraction}
axes:
  shape:
    meaning: {en: shape of the abutments, es: forma de los estribos}
    choices:
      square: {en: square, es: rectangular}
      rounded: {en: rounded, es: redondeado}
rows:
  - [square, 0.2]
  - [rounded, 0.1]
examples:
  - {shape: square, expect: 0.2}
