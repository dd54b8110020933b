id: contraction-sudden
version: 1.0.0
title: {en: "Sudden contraction, by diameter ratio", es: "Estrechamiento brusco, según la relación de diámetros"}
source: {id: mostrakas, at: "§4.1.1.2, Tabla 1"}
topic: sudden-contraction
gives: {quantity: loss_coefficient, velocity: downstream}
axes:
  diameter_ratio:
    meaning: {en: upstream diameter over downstream, es: diámetro de aguas arriba entre el de aguas abajo}
    from_line: upstream_diameter / downstream_diameter
monotonic: {diameter_ratio: increasing}
rows:
  - [1.2, 0.08]
  - [1.4, 0.17]
  - [1.6, 0.26]
  - [1.8, 0.34]
  - [2.0, 0.37]
  - [2.5, 0.41]
  - [3.0, 0.43]
  - [4.0, 0.45]
  - [5.0, 0.46]
errata:
  - status: corrected
    printed: velocity before the change
    evidence:
      en: "These K multiply the narrow pipe's velocity head, as Creager's do: they tend to the 0.5 of an entrance."
      es: "Estos K multiplican la altura de velocidad del tubo estrecho, como los de Creager: tienden al 0,5 de una embocadura."
examples:
  - {diameter_ratio: 2, expect: 0.37}
