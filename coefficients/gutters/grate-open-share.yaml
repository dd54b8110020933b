id: grate-open-share
version: 1.0.0
title: {en: Open share of a grate's area (HEC-22), es: Proporción de huecos de una reja (HEC-22)}
source: {id: hec-22, at: Table 7.5}
gives: {quantity: open_share}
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
rows:
  - [parallel_bar,       0.9]
  - [close_parallel_bar, 0.6]
  - [curved_vane,        0.35]
  - [tilt_bar_45,        null]
  - [crossed_bar,        0.8]
  - [tilt_bar_30,        0.34]
  - [reticuline,         0.8]
examples:
  - {grate: curved_vane, expect: 0.35}
