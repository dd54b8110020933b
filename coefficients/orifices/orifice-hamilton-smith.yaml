id: orifice-hamilton-smith
version: 1.0.0
title:
  en: Sharp-edged circular orifice (Hamilton Smith)
  es: Orificio circular de arista viva (Hamilton Smith)
source: {id: hamilton-smith, at: section 20}
topic: thin-wall-orifice
gives: {quantity: discharge_coefficient}
note:
  en: The table states no unit; its article works in feet.
  es: La tabla no indica unidad; su artículo trabaja en pies.
axes:
  head: {unit: ft, meaning: {en: head to the centre, es: carga hasta el centro}}
  diameter: {unit: ft, meaning: {en: diameter of the orifice, es: diámetro del orificio}}
columns:  [0.02,  0.04,  0.10,  0.20,  0.40,  0.60,  1.0]
rows:
  - [0.3,  null,  null,  0.621, null,  null,  null,  null]
  - [0.4,  null,  0.637, 0.618, null,  null,  null,  null]
  - [0.6,  0.655, 0.630, 0.613, 0.601, 0.596, 0.588, null]
  - [0.8,  0.648, 0.626, 0.610, 0.601, 0.597, 0.594, 0.583]
  - [1.0,  0.644, 0.623, 0.608, 0.600, 0.598, 0.595, 0.591]
  - [2.0,  0.632, 0.614, 0.604, 0.599, 0.599, 0.597, 0.595]
  - [4.0,  0.623, 0.609, 0.602, 0.599, 0.598, 0.597, 0.596]
  - [8.0,  0.614, 0.605, 0.600, 0.598, 0.597, 0.596, 0.596]
  - [20.0, 0.601, 0.599, 0.596, 0.596, 0.596, 0.596, 0.594]
examples:
  - {head: 0.6 ft, diameter: 0.02 ft, expect: 0.655}
