id: orifice-square
version: 1.0.0
title: {en: Square orifice in a thin vertical wall, es: Orificio cuadrado en pared delgada vertical}
source: {id: uncuyo-2021, at: Tabla 2}
topic: thin-wall-orifice
gives: {quantity: discharge_coefficient}
axes:
  head: {unit: m, meaning: {en: head on the orifice, es: carga sobre el orificio}}
  side: {unit: m, meaning: {en: side of the square, es: lado del cuadrado}}
columns:   [0.006, 0.015, 0.03,  0.06,  0.18,  0.30]
rows:
  - [0.12,  null,  0.637, 0.621, null,  null,  null]
  - [0.15,  null,  0.633, 0.619, 0.605, 0.597, null]
  - [0.16,  0.660, 0.630, 0.617, 0.605, 0.598, null]
  - [0.21,  0.656, 0.628, 0.616, 0.605, 0.599, 0.596]
  - [0.24,  0.652, 0.625, 0.615, 0.605, 0.600, 0.597]
  - [0.27,  0.650, 0.623, 0.614, 0.605, 0.601, 0.598]
  - [0.30,  0.648, 0.622, 0.613, 0.605, 0.601, 0.599]
  - [0.40,  0.642, 0.618, 0.610, 0.605, 0.602, 0.601]
  - [0.60,  0.637, 0.615, 0.608, 0.605, 0.604, 0.602]
  - [0.90,  0.632, 0.612, 0.607, 0.605, 0.604, 0.603]
  - [1.20,  0.628, 0.610, 0.606, 0.605, 0.603, 0.602]
  - [1.80,  0.623, 0.609, 0.605, 0.604, 0.603, 0.602]
  - [2.40,  0.619, 0.608, 0.605, 0.604, 0.603, 0.602]
  - [3.00,  0.616, 0.606, 0.604, 0.603, 0.602, 0.601]
  - [6.00,  0.606, 0.603, 0.602, 0.602, 0.601, 0.600]
  - [30.00, 0.599, 0.598, 0.598, 0.598, 0.598, 0.598]
errata:
  - status: suspect
    row: 0.16
    heading: true
    evidence:
      en: "The heads step by 0.1 ft, so this one would be 0.6 ft, or 0.18 m, as in Hamilton Smith's circular orifices."
      es: "Las cargas avanzan de 0,1 en 0,1 pies, así que esta sería de 0,6 pies, o 0,18 m, como en los orificios circulares de Hamilton Smith."
examples:
  - {head: 0.6, side: 0.03, expect: 0.608}
  - {head: 0.12, side: 0.3, expect: null}
