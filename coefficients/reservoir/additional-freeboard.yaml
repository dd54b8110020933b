id: additional-freeboard
version: 1.0.0
title: {en: Additional freeboard by category, es: Resguardo adicional según la categoría}
source: {id: mostrakas, at: §6.1.1, after: Guía Técnica de Seguridad de Presas 2}
gives: {quantity: freeboard, unit: m}
axes:
  category:
    meaning: {en: hazard category, es: categoría de riesgo}
    choices: {a: {en: A, es: A}, b: {en: B, es: B}, c: {en: C, es: C}}
rows:
  - [a, 1.00]
  - [b, 0.75]
  - [c, 0.50]
examples:
  - {category: B, expect: 0.75}
