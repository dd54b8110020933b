id: pump-rundown-time
version: 1.0.0
title: {en: Time in which the flow stops after a power failure, es: Tiempo de parada tras un corte de energía}
source: {id: mendiluce-program, after: Mendiluce}
topic: water-hammer
gives: {quantity: rundown_time, unit: s}
note:
  en: >-
    T = C + K·L·v/(g·H). C falls from 1 s to 0 as H/L rises from 20 % to 40 %. K allows for the inertia of an ordinary
    pump with no flywheel. It is 2 under 500 m, 1.5 up to 1500 m and 1 beyond, and the mean at those two lengths.
  es: >-
    T = C + K·L·v/(g·H). C baja de 1 s a 0 cuando H/L sube del 20 % al 40 %. K recoge la inercia de una bomba corriente
    sin volante. Vale 2 por debajo de 500 m, 1,5 hasta 1500 m y 1 en adelante, y la media en esas dos longitudes.
arguments:
  length: {unit: m, range: [0, null], meaning: {en: length of the main, es: longitud de la impulsión}}
  velocity: {unit: m/s, range: [0, null], meaning: {en: velocity before the failure, es: velocidad antes del corte}}
  head: {unit: m, range: [0, null], meaning: {en: head of the pumps, es: altura manométrica}}
expression: >-
  min(max((40 % - head / length) / 20 %, 0), 1) * 1 s
  + (2 if length < 500 m else 1.75 if length == 500 m else 1.5 if length < 1500 m else 1.25 if length == 1500 m else 1)
  * length * velocity / (g * head)
examples:
  - {length: 2900, velocity: 2.12, head: 85, expect: 8.38}  # printed in the calculation sheet that the source lists
  - {length: 700, velocity: 1.67, head: 33.7, expect: 6.304}  # 1 + 1.5 · 700 · 1.67 / (9.81 · 33.7)
  - {length: 200, velocity: 1.5, head: 60, expect: 1.519}  # 0.5 + 2 · 200 · 1.5 / (9.81 · 60)
  - {length: 100, velocity: 1.5, head: 60, expect: 0.5097}  # 0 + 2 · 100 · 1.5 / (9.81 · 60)
