id: jump-length-ratio
version: 1.0.0
title: {en: Length of a jump over its conjugate depth, es: Longitud de un resalto entre su calado conjugado}
source: {id: hidraulica-basica, at: §15.2}
gives: {quantity: length_ratio}
axes:
  section:
    meaning: {en: section of the channel, es: sección del canal}
    choices: {rectangular: {en: rectangular, es: rectangular}}
rows:
  - [rectangular, [5, 7]]
examples:
  - {section: rectangular, expect: 6}
