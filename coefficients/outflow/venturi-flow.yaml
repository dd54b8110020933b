id: venturi-flow
version: 1.0.0
title: {en: Flow through a Venturi or orifice meter, es: Caudal de un Venturi o de una placa orificio}
source: {id: uncuyo-2021, at: ec. 5.50}
gives: {quantity: flow, unit: l/s}
arguments:
  meter_coefficient: {range: [0, null], meaning: {en: coefficient K, es: coeficiente de descarga K}}
  diameter: {unit: mm, range: [0, null], meaning: {en: diameter of the pipe, es: diámetro de la tubería}}
  throat_diameter: {unit: mm, range: [0, null], meaning: {en: diameter of the throat, es: diámetro de la garganta}}
  head: {unit: m, range: [0, null], meaning: {en: difference of piezometric level, es: diferencia de cotas piezométricas}}
expression: meter_coefficient * pi * throat_diameter^2 / 4 * sqrt(2 * g * head / (1 - (throat_diameter / diameter)^4))
valid:
  - holds: throat_diameter < diameter
    otherwise: {en: the throat must be narrower than the pipe, es: la garganta debe ser más estrecha que la tubería}
examples:
  - {meter_coefficient: 0.955, diameter: 0.35, throat_diameter: 0.2, head: 0.3, expect: 0.077}  # exercise 5.31
