id: tank-emptying
version: 1.0.0
title: {en: Time to empty a prismatic tank, es: Tiempo de vaciado de un depósito prismático}
source: {id: uncuyo-2021, at: ec. 5.34}
gives: {quantity: time, unit: s}
arguments:
  tank_area: {unit: m2, range: [0, null], meaning: {en: plan area of the tank, es: superficie en planta del depósito}}
  orifice_area: {unit: m2, range: [0, null], meaning: {en: area of the orifice, es: sección del orificio}}
  coefficient: {range: [0, null], meaning: {en: discharge coefficient m, es: coeficiente de gasto m}}
  initial_head: {unit: m, range: [0, null], meaning: {en: head at the start, es: carga inicial}}
  final_head: {unit: m, range: [0, null], default: 0 m, meaning: {en: head at the end, es: carga final}}
expression: 2 * tank_area / (coefficient * orifice_area * sqrt(2 * g)) * (sqrt(initial_head) - sqrt(final_head))
valid:
  - holds: final_head <= initial_head
    otherwise: {en: the final head is above the initial one, es: la carga final supera a la inicial}
examples:
  - {tank_area: 500, orifice_area: 0.2, coefficient: 0.61, initial_head: 1.8, final_head: 0.9, expect: 727}  # exercise 5.5
