id: steel-allowable-pressure
version: 1.0.0
title: {en: Allowable pressure of a steel pipe, es: Presión admisible de un tubo de acero}
source: {id: mostrakas, at: "Anexo I, hipótesis I"}
gives: {quantity: pressure, unit: MPa}
note: {en: Recovered from the annex's numbers., es: Deducida de los números del anexo.}
arguments:
  yield_strength: {unit: MPa, range: [0, null], meaning: {en: yield strength, es: límite elástico}}
  thickness: {unit: mm, range: [0, null], meaning: {en: wall thickness, es: espesor}}
  outer_diameter: {unit: mm, range: [0, null], meaning: {en: outer diameter, es: diámetro exterior}}
where:
  allowable_stress: 50 % * yield_strength
expression: 2 * allowable_stress * thickness / outer_diameter
examples:
  - {yield_strength: 345 MPa, thickness: 20 mm, outer_diameter: 2540 mm, expect: 2.717 MPa}
