id: contraction-usbr
version: 1.0.0
title: {en: Gradual contraction (USBR), es: Estrechamiento suave (USBR)}
source: {id: mostrakas, at: §4.1.1.2, after: Bureau of Reclamation}
topic: gradual-contraction
gives: {quantity: loss_coefficient, velocity: downstream}
note:
  en: The source gives 0.1 to 0.5 of the gain in velocity head, and scales it down for a very gentle taper.
  es: La fuente da de 0,1 a 0,5 del aumento de altura de velocidad, y lo reduce para un abocinamiento muy suave.
arguments:
  diameter_ratio:
    range: [0, 1]
    meaning: {en: downstream diameter over upstream, es: diámetro de aguas abajo entre el de aguas arriba}
    from_line: downstream_diameter / upstream_diameter
  coefficient:
    range: [0, 0.5]
    meaning: {en: share of the gain in velocity head that is lost, es: parte del aumento de altura de velocidad que se pierde}
expression: coefficient * (1 - diameter_ratio^4)
examples:
  # §4.1.2 gives 3.505e-6 Q², in a pipe whose velocity head is 2.1152e-3 Q².
  - {diameter_ratio: 0.88621, coefficient: 0.004324, expect: 0.001657}
