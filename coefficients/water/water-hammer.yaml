id: water-hammer
version: 1.0.0
title: {en: "Water hammer, slow or fast", es: "Golpe de ariete, lento o rápido"}
source: {id: hidraulica-basica, at: §12}
topic: water-hammer
gives: {quantity: surge_head, unit: m}
arguments:
  length: {unit: m, range: [0, null], meaning: {en: length of the pipe, es: longitud de la tubería}}
  velocity: {unit: m/s, range: [0, null], meaning: {en: velocity before closing, es: velocidad antes del cierre}}
  closure_time: {unit: s, range: [0, null], meaning: {en: time to close, es: tiempo de cierre}}
  wave_speed: {unit: m/s, range: [0, null], meaning: {en: speed of the pressure wave, es: celeridad de la onda}}
expression:
  - {when: closure_time > 2 * length / wave_speed, value: 2 * length * velocity / (g * closure_time)}
  - wave_speed * velocity / g
errata:
  - status: corrected
    expression: 2 * length * velocity / (g * closure_time)
    evidence:
      en: The printed formula grows without end as the closure shortens. At 2L/a it reaches Joukowsky's aV/g, which is the most there can be.
      es: La fórmula impresa crece sin fin al acortarse el cierre. En 2L/a alcanza el aV/g de Joukowsky, que es el máximo posible.
examples:
  - {length: 981, velocity: 2, closure_time: 10, wave_speed: 981, expect: 40}  # 2 · 981 · 2 / 98.1
  - {length: 981, velocity: 2, closure_time: 1, wave_speed: 981, expect: 200}  # 981 · 2 / 9.81
