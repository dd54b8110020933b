id: orifice-circular
version: 1.0.0
title: {en: Circular orifice in a thin vertical wall, es: Orificio circular en pared delgada vertical}
source: {id: uncuyo-2021, at: Tabla 4}
topic: thin-wall-orifice
gives: {quantity: discharge_coefficient}
axes:
  head: {unit: m, meaning: {en: head on the orifice, es: carga sobre el orificio}}
  diameter: {unit: m, meaning: {en: diameter of the orifice, es: diámetro del orificio}}
columns:   [0.006, 0.015, 0.03,  0.05,  0.18,  0.30]
rows:
  - [0.12,  null,  0.631, 0.618, null,  null,  null]
  - [0.15,  null,  0.627, 0.615, 0.600, 0.592, null]
  - [0.16,  0.650, 0.624, 0.613, 0.601, 0.593, 0.590]
  - [0.21,  0.651, 0.622, 0.611, 0.601, 0.594, 0.590]
  - [0.24,  0.648, 0.620, 0.610, 0.601, 0.594, 0.591]
  - [0.27,  0.646, 0.618, 0.609, 0.601, 0.595, 0.591]
  - [0.30,  0.644, 0.617, 0.608, 0.600, 0.595, 0.591]
  - [0.40,  0.638, 0.613, 0.605, 0.600, 0.596, 0.593]
  - [0.60,  0.632, 0.610, 0.604, 0.599, 0.597, 0.595]
  - [0.90,  0.627, 0.606, 0.603, 0.599, 0.597, 0.597]
  - [1.20,  0.623, 0.611, 0.602, 0.599, 0.598, 0.596]
  - [1.80,  0.618, 0.604, 0.600, 0.598, 0.597, 0.596]
  - [2.40,  0.614, 0.603, 0.600, 0.598, 0.596, 0.595]
  - [3.00,  0.611, 0.601, 0.598, 0.597, 0.596, 0.595]
  - [6.00,  0.601, 0.598, 0.596, 0.596, 0.596, 0.594]
  - [30.00, 0.593, 0.592, 0.592, 0.592, 0.592, 0.592]
errata:
  - status: withdrawn
    row: 1.20
    column: 0.015
    evidence: {en: It stands between 0.606 and 0.604., es: "Está entre 0,606 y 0,604."}
  - status: suspect
    row: 0.16
    column: 0.006
    evidence: {en: Hamilton Smith has 0.655., es: "Hamilton Smith da 0,655."}
  - status: suspect
    row: 0.16
    heading: true
    evidence:
      en: "Its values are Hamilton Smith's for 0.6 ft, which is 0.18 m."
      es: "Sus valores son los de Hamilton Smith para 0,6 pies, que son 0,18 m."
  - status: suspect
    column: 0.05
    heading: true
    evidence:
      en: "Its values are Hamilton Smith's for 0.2 ft, which is 0.06 m."
      es: "Sus valores son los de Hamilton Smith para 0,2 pies, que son 0,06 m."
examples:
  - {head: 0.6, diameter: 0.03, expect: 0.604}
  - {head: 1.2, diameter: 0.015, expect: 0.60533, tolerance: 0.0001}  # a third of the way from 0.606 to 0.604
