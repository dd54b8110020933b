id: culvert-entrance-loss
version: 1.0.0
title: {en: Entrance loss of a culvert in outlet control (HDS-5), es: Pérdida en la embocadura de una obra de drenaje transversal con control de salida (HDS-5)}
source: {id: hds-5, at: Table 12}
gives: {quantity: entrance_coefficient}
note:
  en: The table was read in two reprints of the manual, because the copy that was opened has lost it.
  es: La tabla se leyó en dos reproducciones del manual, porque falta en la copia consultada.
axes:
  edge:
    meaning: {en: edge of the inlet, es: borde de la embocadura}
    choices:
      groove: {en: groove end of a concrete pipe, es: campana de un tubo de hormigón}
      square: {en: "square edge, with a headwall or wingwalls at 10° to 25°", es: "arista viva, con muro frontal o aletas de 10° a 25°"}
      bevelled: {en: bevelled or rounded edge, es: borde biselado o redondeado}
      mitred: {en: mitred to the slope, es: boca ataluzada}
      projecting: {en: projecting corrugated pipe, es: tubo corrugado saliente}
      flared: {en: box with wingwalls at 30° to 75°, es: marco con aletas de 30° a 75°}
      parallel: {en: box with parallel wingwalls, es: marco con aletas paralelas}
rows:
  - [groove,     0.2]
  - [square,     0.5]
  - [bevelled,   0.2]
  - [mitred,     0.7]
  - [projecting, 0.9]
  - [flared,     0.4]
  - [parallel,   0.7]
examples:
  - {edge: groove, expect: 0.2}
