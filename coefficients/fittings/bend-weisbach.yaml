id: bend-weisbach
version: 1.0.0
title: {en: Bend (Weisbach), es: Codo (Weisbach)}
source: {id: mostrakas, at: §5.2.1.1, after: Weisbach}
topic: bend
gives: {quantity: loss_coefficient, velocity: pipe}
arguments:
  diameter: {unit: mm, range: [0, null], meaning: {en: pipe diameter, es: diámetro del tubo}}
  radius: {unit: m, range: [0, null], meaning: {en: radius of the bend's axis, es: radio del eje del codo}}
  angle: {unit: deg, range: [0, 180], meaning: {en: angle turned, es: ángulo girado}}
expression: (0.131 + 1.848 * (diameter / (2 * radius))^3.5) * angle / 90 deg
valid:
  - holds: 2 * radius >= diameter
    otherwise: {en: a bend cannot be tighter than its pipe's radius, es: un codo no puede tener menos radio que su tubo}
examples:
  # §5.2.2 gives 0.4845 Q² for two, in a pipe whose velocity head is 3.2276 Q².
  - {diameter: 0.4, radius: 2.5, angle: 51.464, expect: 0.07506}
