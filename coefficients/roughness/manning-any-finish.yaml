id: manning-any-finish
version: 1.0.0
title: {en: Manning's n of a material in any finish, es: n de Manning de un material con cualquier acabado}
source: {id: chow-1959, at: closed conduits}
gives: {quantity: manning_n}
note:
  en: Each range spans all the rows that the table `manning` has for the material, which include those of HEC-22.
  es: Cada intervalo abarca todas las filas que la tabla `manning` tiene para el material, incluidas las de HEC-22.
axes:
  material: {vocabulary: materials, meaning: {en: pipe material, es: material del tubo}}
rows:
  - [concrete,         [0.010, 0.020]]
  - [vitrified_clay,   [0.011, 0.018]]
  - [cast_iron,        [0.010, 0.016]]
  - [corrugated_metal, [0.017, 0.030]]
  - [brick,            [0.011, 0.017]]
examples:
  - {material: hormigón, expect: 0.015}  # the middle of its range
