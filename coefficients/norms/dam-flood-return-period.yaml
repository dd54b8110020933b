id: dam-flood-return-period
version: 1.0.0
title: {en: Return periods of a dam's floods, es: Periodos de retorno de las avenidas de una presa}
source: {id: es-rd-264-2021, at: "anexo II, 8.1, Tabla I"}
gives: {quantity: return_period, unit: yr}
axes:
  category:
    meaning: {en: hazard category, es: categoría de riesgo}
    choices: {a: {en: A, es: A}, b: {en: B, es: B}, c: {en: C, es: C}}
  flood:
    meaning: {en: which flood, es: qué avenida}
    choices:
      design: {en: design, es: de proyecto}
      extreme_concrete: {en: extreme for a concrete or masonry dam, es: extrema en presa de fábrica}
      extreme_embankment: {en: extreme for an embankment dam, es: extrema en presa de materiales sueltos}
columns: [design, extreme_concrete, extreme_embankment]
rows:
  - [a,   1000,   5000,             10000]
  - [b,   500,    1000,             5000]
  - [c,   100,    500,              1000]
examples:
  - {category: B, flood: extreme_concrete, expect: 1000}
