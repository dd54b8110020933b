id: gate-valve-cedex
version: 1.0.0
title: {en: Gate valve (CEDEX), es: Válvula de compuerta (CEDEX)}
source: {id: mostrakas, at: Tabla 2, after: CEDEX}
topic: gate-valve
gives: {quantity: loss_coefficient, velocity: pipe}
axes:
  opening: {meaning: {en: lift of the gate over the diameter, es: apertura de la compuerta entre el diámetro}}
interpolation: log-pchip
monotonic: {opening: decreasing}
rows:
  - [1/8, 97]
  - [2/8, 17]
  - [3/8, 5.5]
  - [4/8, 2.1]
  - [5/8, 0.8]
  - [6/8, 0.3]
  - [7/8, 0.07]
  - [8/8, 0.02]
examples:
  - {opening: 50 %, expect: 2.1}
  - {opening: 0.1, expect: null}
