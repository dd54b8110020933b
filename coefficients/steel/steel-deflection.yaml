id: steel-deflection
version: 1.0.0
title: {en: Deflection of a buried steel pipe, es: Deformación de un tubo de acero enterrado}
source: {id: mostrakas, at: "Anexo I, hipótesis II"}
gives: {quantity: deflection, unit: mm}
note:
  en: Recovered from the annex's numbers, with its lag factor of 1.2 and Poisson's ratio of 0.3, on the mean diameter.
  es: Deducida de los números del anexo, con su factor diferido de 1,2 y su coeficiente de Poisson de 0,3, sobre el diámetro medio.
arguments:
  load: {unit: kN/m, range: [0, null], meaning: {en: dry soil and traffic, es: tierras secas y tráfico}}
  mean_diameter: {unit: mm, range: [0, null], meaning: {en: mean diameter, es: diámetro medio}}
  thickness: {unit: mm, range: [0, null], meaning: {en: wall thickness, es: espesor}}
  elastic_modulus: {unit: GPa, range: [0, null], meaning: {en: modulus of the steel, es: módulo del acero}}
  soil_modulus: {unit: MPa, range: [0, null], meaning: {en: modulus of the soil, es: módulo del suelo}}
  bedding_coefficient: {range: [0, null], meaning: {en: bedding coefficient, es: coeficiente de apoyo}}
where:
  radius: mean_diameter / 2
  inertia: thickness^3 / (12 * (1 - 0.3^2))
expression: 1.2 * bedding_coefficient * load * radius^3 / (elastic_modulus * inertia + 0.061 * soil_modulus * radius^3)
examples:
  - {load: 122507.81, mean_diameter: 2.52, thickness: 0.02, elastic_modulus: 210 GPa, soil_modulus: 5 MPa, bedding_coefficient: 0.09, expect: 0.0342, tolerance: 0.015}
