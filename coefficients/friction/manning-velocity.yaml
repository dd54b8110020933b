id: manning-velocity
version: 1.0.0
title: {en: Manning's velocity, es: Velocidad de Manning}
source: {id: saneamiento-urbano, at: Manning}
topic: friction
gives: {quantity: velocity, unit: m/s}
empirical: true
arguments:
  manning_n: {range: [0.001, null], meaning: {en: Manning's n, es: n de Manning}}
  hydraulic_radius: {unit: m, range: [0, null], meaning: {en: area over wetted perimeter, es: sección entre perímetro mojado}}
  slope: {range: [0, null], meaning: {en: head lost per unit of length, es: pérdida de carga por unidad de longitud}}
expression: hydraulic_radius^(2/3) * sqrt(slope) / manning_n
examples:
  # The source, for a full pipe of 1 m: V = 0.397 / n · √J.
  - {manning_n: 0.01, hydraulic_radius: 0.25, slope: 0.01, expect: 3.97}
