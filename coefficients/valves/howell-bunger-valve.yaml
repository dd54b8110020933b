id: howell-bunger-valve
version: 1.0.0
title: {en: Howell-Bunger valve, es: Válvula Howell-Bunger}
source: {id: mostrakas, at: Tabla 3}
topic: howell-bunger-valve
gives: {quantity: loss_coefficient, velocity: pipe}
axes:
  opening: {unit: "%", meaning: {en: opening, es: apertura}}
interpolation: log-pchip
monotonic: {opening: decreasing}
rows:
  - [5, 99.569]
  - [10, 56.129]
  - [20, 16.527]
  - [30, 7.527]
  - [40, 3.821]
  - [50, 2.262]
  - [60, 1.388]
  - [70, 0.779]
  - [80, 0.668]
  - [90, 0.632]
  - [100, 0.627]
examples:
  - {opening: 1, expect: 0.627}
