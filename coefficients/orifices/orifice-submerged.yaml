id: orifice-submerged
version: 1.0.0
title: {en: "Submerged orifice, 0.20 m wide", es: "Orificio sumergido de 0,20 m de ancho"}
source: {id: uncuyo-2021, at: Tabla 1}
gives: {quantity: discharge_coefficient}
axes:
  head: {unit: m, meaning: {en: difference between the two water levels, es: diferencia entre los dos niveles de agua}}
  height: {unit: m, meaning: {en: height of the orifice, es: altura del orificio}}
columns:  [0.20,  0.10,  0.05,  0.03,  0.01]
rows:
  - [0.01, 0.500, 0.511, 0.481, 0.509, 0.578]
  - [0.02, 0.502, 0.522, 0.508, 0.548, 0.614]
  - [0.03, 0.508, 0.528, 0.543, 0.583, 0.640]
  - [0.04, 0.515, 0.538, 0.570, 0.620, 0.659]
  - [0.05, 0.520, 0.552, 0.589, 0.639, 0.668]
  - [0.06, 0.526, 0.561, 0.603, 0.640, 0.673]
  - [0.07, 0.531, 0.573, 0.613, 0.639, 0.675]
  - [0.08, 0.536, 0.580, 0.621, 0.639, 0.675]
  - [0.09, 0.541, 0.584, 0.625, 0.638, 0.674]
  - [0.10, 0.545, 0.588, 0.628, 0.637, 0.673]
  - [0.15, 0.562, 0.600, 0.631, 0.634, 0.668]
  - [0.20, 0.575, 0.607, 0.638, 0.632, 0.665]
  - [0.30, 0.592, 0.613, 0.630, 0.631, 0.658]
  - [0.50, 0.600, 0.615, 0.625, 0.629, 0.648]
  - [0.80, 0.602, 0.615, 0.624, 0.627, 0.637]
  - [1.00, 0.602, 0.614, 0.624, 0.625, 0.630]
  - [1.20, 0.602, 0.614, 0.623, 0.623, 0.625]
  - [1.40, 0.601, 0.613, 0.621, 0.621, 0.620]
  - [1.60, 0.601, 0.611, 0.618, 0.619, 0.617]
  - [1.80, 0.601, 0.609, 0.616, 0.616, 0.614]
  - [2.00, 0.601, 0.607, 0.614, 0.614, 0.613]
  - [3.00, 0.601, 0.603, 0.606, 0.607, 0.609]
errata:
  - status: withdrawn
    row: 0.20
    column: 0.05
    evidence: {en: It stands between 0.631 and 0.630., es: "Está entre 0,631 y 0,630."}
examples:
  - {head: 0.5, height: 0.1, expect: 0.615}
  - {head: 0.2, height: 0.05, expect: 0.63067, tolerance: 0.0001}  # a third of the way from 0.631 to 0.630
  - {head: 4, height: 0.1, expect: null}
