id: hec-22-weirs-and-orifices
version: 1.0.0
title: {en: Constants of inlets in a sag and of pond outlets (HEC-22), es: Constantes de los sumideros en punto bajo y de los desagües de estanques (HEC-22)}
source: {id: hec-22, at: "eqs. 7.14–7.21, 10.23 and 10.32"}
gives: {quantity: constant}
note:
  en: A weir passes C·√(2g)·L·d^1.5 and an orifice C·A·√(2g·d), in any units.
  es: Un vertedero evacua C·√(2g)·L·d^1,5 y un orificio C·A·√(2g·d), en cualquier sistema de unidades.
axes:
  term:
    meaning: {en: which constant, es: qué constante}
    choices:
      inlet_weir: {en: grate or kerb opening as a weir, es: reja o sumidero lateral como vertedero}
      inlet_orifice: {en: grate or kerb opening as an orifice, es: reja o sumidero lateral como orificio}
      depressed_weir: {en: depressed kerb opening as a weir, es: sumidero lateral deprimido como vertedero}
      depressed_widths: {en: widths of the depression that add to that weir's length, es: anchos de la depresión que se suman a la longitud de ese vertedero}
      slot_weir: {en: slot as a weir, es: ranura como vertedero}
      slot_orifice: {en: slot as an orifice, es: ranura como orificio}
      pond_orifice: {en: orifice of a pond, es: orificio de un estanque}
      pond_weir: {en: sharp-crested weir of a pond, es: vertedero de pared delgada de un estanque}
rows:
  - [inlet_weir,       0.37]
  - [inlet_orifice,    0.67]
  - [depressed_weir,   0.29]
  - [depressed_widths, 1.8]
  - [slot_weir,        0.31]
  - [slot_orifice,     0.8]
  - [pond_orifice,     0.6]
  - [pond_weir,        0.37]
examples:
  - {term: inlet_orifice, expect: 0.67}
