id: orifice-intermediate-wall
version: 1.0.0
title: {en: Orifice in a wall of intermediate thickness, es: Orificio en pared intermedia}
source: {id: uncuyo-2021, at: Tabla 9}
gives: {quantity: discharge_coefficient}
note:
  en: "For circular or square orifices with full contraction, Re above 100 000 and no cavitation."
  es: "Para orificios circulares o cuadrados con contracción completa, Re mayor de 100 000 y sin cavitación."
axes:
  thickness_ratio:
    meaning:
      en: wall thickness over the orifice's largest dimension
      es: espesor de la pared entre la mayor dimensión del orificio
    holds: [below]
monotonic: {thickness_ratio: increasing}
rows:
  - [3.00, 0.81]
  - [2.50, 0.80]
  - [2.00, 0.79]
  - [1.50, 0.78]
  - [1.00, 0.75]
  - [0.50, 0.60]
examples:
  - {thickness_ratio: 0.2, expect: 0.6}
  - {thickness_ratio: 2, expect: 0.79}
  - {thickness_ratio: 4, expect: null}
