id: pier-contraction
version: 1.0.0
title: {en: Contraction of a spillway's piers, es: Contracción en las pilas de un aliviadero}
source: {id: mostrakas, at: §6.2.1, after: Bureau of Reclamation}
gives: {quantity: contraction}
axes:
  shape:
    meaning: {en: shape of the nose, es: forma del tajamar}
    choices:
      square: {en: square, es: rectangular}
      rounded: {en: rounded, es: circular}
      streamlined: {en: streamlined, es: perfil Joukowski}
rows:
  - [square, 0.02]
  - [rounded, 0.01]
  - [streamlined, 0.00]
examples:
  - {shape: circular, expect: 0.01}
