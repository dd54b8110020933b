id: hec-22-inlet-lengths
version: 1.0.0
title: {en: Lengths that limit the inlet equations (HEC-22), es: Longitudes que limitan las ecuaciones de los sumideros (HEC-22)}
source: {id: hec-22, at: "§7.2 and §7.3"}
gives: {quantity: length, unit: ft}
axes:
  term:
    meaning: {en: which length, es: qué longitud}
    choices:
      longest_grate: {en: longest grate with a splash-over velocity, es: mayor reja con velocidad de salto conocida}
      long_opening: {en: kerb opening from which the capture is most overestimated, es: sumidero lateral desde el que más se sobrestima la captación}
      depressed_weir: {en: longest kerb opening that a depression lengthens as a weir, es: mayor sumidero lateral al que una depresión alarga como vertedero}
rows:
  - [longest_grate,  4]
  - [long_opening,   10]
  - [depressed_weir, 12]
examples:
  - {term: depressed_weir, expect: 12 ft}
