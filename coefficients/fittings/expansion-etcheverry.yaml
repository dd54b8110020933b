id: expansion-etcheverry
version: 1.0.0
title: {en: Gradual expansion (Etcheverry), es: Ensanchamiento suave (Etcheverry)}
source: {id: mostrakas, at: §4.1.1.2, after: Etcheverry}
topic: gradual-expansion
gives: {quantity: loss_coefficient, velocity: upstream}
arguments:
  diameter_ratio:
    range: [1, null]
    meaning: {en: downstream diameter over upstream, es: diámetro de aguas abajo entre el de aguas arriba}
    from_line: downstream_diameter / upstream_diameter
  wall_angle: {unit: deg, range: [0, 90], meaning: {en: angle of the wall with the axis, es: ángulo de la pared con el eje}}
expression: (1 - 1 / diameter_ratio^2)^2 * sin(wall_angle / 2)
errata:
  - status: suspect
    printed: 2,593e-6 Q²
    evidence:
      en: The worked example of §4.1.2 prints 2.593e-6 Q², and its own numbers give 2.88e-6 Q².
      es: El ejemplo de §4.1.2 imprime 2,593e-6 Q², y sus propios números dan 2,88e-6 Q².
examples:
  - {diameter_ratio: 2, wall_angle: 60, expect: 0.28125}  # 0.75² · sin 30°
