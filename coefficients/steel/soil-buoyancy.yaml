id: soil-buoyancy
version: 1.0.0
title: {en: Buoyancy factor of the backfill, es: Factor de flotación del relleno}
source: {id: mostrakas, at: "Anexo I, carga del terreno"}
gives: {quantity: buoyancy_factor}
arguments:
  water_height: {unit: m, range: [0, null], meaning: {en: groundwater above the crown, es: freático sobre la clave}}
  cover: {unit: m, range: [0, null], meaning: {en: cover over the crown, es: recubrimiento sobre la clave}}
expression: 1 - 0.33 * water_height / cover
valid:
  - holds: water_height <= cover
    otherwise: {en: the water table is above the ground, es: el nivel freático queda sobre el terreno}
examples:
  - {water_height: 1.5, cover: 3, expect: 0.835}  # the annex's 45.09 kPa over 54
