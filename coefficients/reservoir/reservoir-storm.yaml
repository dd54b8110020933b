id: reservoir-storm
version: 1.0.0
title: {en: Return periods of a large reservoir's storms, es: Periodos de retorno de las tormentas de una gran balsa}
source: {id: mostrakas, at: "§3.2, Tabla I", after: Normas técnicas de seguridad para las grandes balsas}
gives: {quantity: return_period, unit: yr}
axes:
  category:
    meaning: {en: hazard category, es: categoría de riesgo}
    choices: {a: {en: A, es: A}, b: {en: B, es: B}, c: {en: C, es: C}}
  storm:
    meaning: {en: which storm, es: qué tormenta}
    choices: {design: {en: design, es: de proyecto}, extreme: {en: extreme, es: extrema}}
columns: [design, extreme]
rows:
  - [a,   1000,   10000]
  - [b,   500,    5000]
  - [c,   100,    1000]
examples:
  - {category: C, storm: extreme, expect: 1000}
