id: two-tanks-emptying
version: 1.0.0
title: {en: Time for two prismatic tanks to approach one level, es: Tiempo de igualación de dos depósitos prismáticos}
source: {id: uncuyo-2021, at: ec. 5.37}
gives: {quantity: time, unit: s}
arguments:
  tank_area: {unit: m2, range: [0, null], meaning: {en: plan area of the emptying tank, es: superficie del depósito que se vacía}}
  receiving_area: {unit: m2, range: [0, null], meaning: {en: plan area of the filling tank, es: superficie del depósito que se llena}}
  orifice_area: {unit: m2, range: [0, null], meaning: {en: area of the orifice, es: sección del orificio}}
  coefficient: {range: [0, null], meaning: {en: discharge coefficient m, es: coeficiente de gasto m}}
  initial_head: {unit: m, range: [0, null], meaning: {en: difference of levels at the start, es: desnivel inicial}}
  final_head: {unit: m, range: [0, null], default: 0 m, meaning: {en: difference of levels at the end, es: desnivel final}}
expression: >-
  lookup("tank-emptying", tank_area=tank_area * receiving_area / (tank_area + receiving_area),
  orifice_area=orifice_area, coefficient=coefficient, initial_head=initial_head, final_head=final_head)
examples:
  - {tank_area: 5.76, receiving_area: 1.44, orifice_area: 0.023, coefficient: 0.8, initial_head: 2.1, expect: 41, tolerance: 0.002}  # exercise 5.7
