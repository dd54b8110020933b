id: water-hammer-slow
version: 1.0.0
title: {en: Water hammer of a slow closure, es: Golpe de ariete en cierre lento}
source: {id: hidraulica-basica, at: §12}
topic: water-hammer
gives: {quantity: surge_head, unit: m}
arguments:
  length: {unit: m, range: [0, null], meaning: {en: length of the pipe, es: longitud de la tubería}}
  velocity: {unit: m/s, range: [0, null], meaning: {en: velocity before closing, es: velocidad antes del cierre}}
  closure_time: {unit: s, range: [0, null], meaning: {en: time to close, es: tiempo de cierre}}
expression: 2 * length * velocity / (g * closure_time)
errata:
  - status: suspect
    evidence:
      en: The source sets no limit, but it holds only for a closure slower than 2L/a. `water-hammer` covers both kinds.
      es: La fuente no pone límite, pero solo vale para cierres más lentos que 2L/a. `water-hammer` cubre ambos casos.
examples:
  - {length: 981, velocity: 2, closure_time: 10, expect: 40}  # 2 · 981 · 2 / 98.1
