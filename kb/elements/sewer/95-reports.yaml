# This file says how reports show sewers. Nothing in it affects the calculation.

charts: [sewer_section]

calculation_table:
  title: {en: Reaches, es: Tramos}
  order: 10
  columns:
    upstream_node: {en: from, es: de}
    downstream_node: {en: to, es: a}
    length: {en: length, es: longitud}
    upstream_invert: {en: upstream invert, es: solera inicial}
    downstream_invert: {en: downstream invert, es: solera final}
    slope:
    material:
    diameter:
    height:
    manning_n: {en: "Manning n", es: "n de Manning"}
    population: {en: population, es: población}
    drained_area: {en: area, es: área}
    flow:
    capacity: {en: capacity, es: capacidad}
    filling: {en: filling, es: llenado}
    velocity:
    shear_stress: {en: shear stress, es: esfuerzo cortante}
    cover:
