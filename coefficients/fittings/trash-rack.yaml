id: trash-rack
version: 1.0.0
title: {en: Trash rack, es: Reja}
source: {id: mostrakas, at: §4.1.1.2}
topic: trash-rack
gives: {quantity: loss_coefficient, velocity: approach}
arguments:
  bars:
    meaning: {en: section of the bars, es: sección de los barrotes}
    choices:
      rectangular: {en: rectangular, es: rectangular, aliases: [rectangulares]}
      circular: {en: circular, es: circular, aliases: [round, circulares, redondos]}
  thickness: {unit: mm, range: [0, null], meaning: {en: thickness of a bar, es: espesor de un barrote}}
  gap: {unit: mm, range: [0, null], meaning: {en: clear gap between bars, es: luz entre barrotes}}
  angle: {unit: deg, range: [0, 90], meaning: {en: angle from the horizontal, es: inclinación sobre la horizontal}}
expression: lookup("rack-bar-shape", bars=bars) * (thickness / gap)^(4/3) * sin(angle)
examples:
  - {bars: rectangular, thickness: 10 mm, gap: 100 mm, angle: 90, expect: 0.1086}  # §4.1.2
