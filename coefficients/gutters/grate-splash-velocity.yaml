id: grate-splash-velocity
version: 1.0.0
title: {en: Velocity at which water splashes over a grate (HEC-22), es: Velocidad a la que el agua salta sobre una reja (HEC-22)}
source: {id: hec-22, at: Fig. 7.8}
gives: {quantity: splash_velocity, unit: ft/s}
note:
  en: The values were read from the figure, to about 0.2 ft/s.
  es: Los valores se leyeron de la figura, con una precisión de unos 0,2 pies/s.
axes:
  grate:
    meaning: {en: kind of grate, es: tipo de reja}
    choices:
      parallel_bar: {en: "parallel bars, P-1-7/8", es: "barras longitudinales, P-1-7/8"}
      close_parallel_bar: {en: "close parallel bars, P-1-1/8", es: "barras longitudinales juntas, P-1-1/8"}
      curved_vane: {en: curved vanes, es: álabes curvos}
      tilt_bar_45: {en: bars tilted at 45°, es: barras inclinadas a 45°}
      crossed_bar: {en: "parallel bars with cross rods, P-1-7/8-4", es: "barras longitudinales con travesaños, P-1-7/8-4"}
      tilt_bar_30: {en: bars tilted at 30°, es: barras inclinadas a 30°}
      reticuline: {en: reticuline, es: reticular}
  length: {unit: ft, meaning: {en: length of the grate, es: longitud de la reja}}
monotonic: {length: increasing}
columns:                 [1,   2,   3,    4]
rows:
  - [parallel_bar,        5.7, 8.1, 10.0, 11.5]
  - [close_parallel_bar,  4.5, 6.5, 7.9,  9.2]
  - [curved_vane,         3.8, 5.9, 7.6,  9.0]
  - [tilt_bar_45,         3.3, 5.1, 6.4,  7.6]
  - [crossed_bar,         2.9, 4.7, 6.1,  7.4]
  - [tilt_bar_30,         2.7, 4.5, 6.0,  7.7]
  - [reticuline,          2.4, 4.2, 5.8,  7.2]
examples:
  - {grate: parallel_bar, length: 2 ft, expect: 8.2 ft/s, tolerance: 0.02}  # Example 7.1
