id: steel-buckling
version: 1.0.0
title: {en: Buckling pressure of a buried steel pipe, es: Presión crítica de pandeo de un tubo de acero enterrado}
source: {id: mostrakas, at: "Anexo I, hipótesis III"}
gives: {quantity: pressure, unit: kPa}
note:
  en: Recovered from the annex's numbers. The annex uses the inner diameter; the mean, which elements use, gives 1.7 % less.
  es: Deducida de los números del anexo. El anexo usa el diámetro interior; el medio, que usan los elementos, da un 1,7 % menos.
arguments:
  mean_diameter: {unit: mm, range: [0, null], meaning: {en: mean diameter, es: diámetro medio}}
  thickness: {unit: mm, range: [0, null], meaning: {en: wall thickness, es: espesor}}
  elastic_modulus: {unit: GPa, range: [0, null], meaning: {en: modulus of the steel, es: módulo del acero}}
  soil_modulus: {unit: MPa, range: [0, null], meaning: {en: modulus of the soil, es: módulo del suelo}}
  cover_ratio: {range: [0, null], meaning: {en: cover over diameter, es: recubrimiento entre diámetro}}
  buoyancy_factor: {range: [0, 1], meaning: {en: buoyancy factor, es: factor de flotación}}
where:
  support: 0.015 + 0.041 * cover_ratio
  inertia: thickness^3 / 12
expression: sqrt(32 * buoyancy_factor * support * soil_modulus * elastic_modulus * inertia / mean_diameter^3)
examples:
  - {mean_diameter: 2.5, thickness: 0.02, elastic_modulus: 210 GPa, soil_modulus: 5 MPa, cover_ratio: 0.6, buoyancy_factor: 1, expect: 238.27 kPa}
