# These combinations of inputs are impossible for a sewer, and are refused with an error.

refuse:
  - when: not given(formula) and (given(manning_n) and (given(kutter_m) or given(roughness)) or given(kutter_m) and given(roughness))
    at: formula
    say:
      en: the sewer has coefficients for several friction formulas, perhaps one from `defaults`; choose with `formula`
      es: tiene coeficientes de varias fórmulas de rozamiento, quizá uno de `defaults`; elija con `formula`
  - when: shape == "circular" and (given(height) or given(width))
    at: height
    say:
      en: "a circular sewer has a `diameter`, not a `height` or `width`; remove them, or give `shape: egg` or `shape: box`"
      es: "un colector circular lleva `diameter`, no `height` ni `width`; quítelos, o indique `shape: egg` o `shape: box`"
  - when: shape != "circular" and (given(diameter) or given(nominal_diameter))
    at: diameter
    say:
      en: only a circular sewer has a `diameter`; give its `height`, and a box's `width`
      es: solo un colector circular lleva `diameter`; indique su `height`, y el `width` si es un cajón
  - when: shape == "egg" and abs(width / height - 2 / 3) > 0.02
    at: width
    say:
      en: the standard egg is 2/3 as wide as it is high, not {width} by {height}; correct them, or make its `shape` other
      es: el ovoide normal mide de ancho 2/3 de su altura, no {width} por {height}; corríjalos, o ponga other en `shape`
  - when: given(slope) and given(upstream_invert) and given(downstream_invert) and not given(length)
    at: slope
    say:
      en: the sewer has a `slope` and two inverts, which may contradict each other; keep the slope, or the inverts with a `length`
      es: tiene `slope` y dos cotas de solera, que pueden contradecirse; deje la pendiente, o las cotas con `length`
  # A schedule often shows both the slope and the inverts. They agree if they differ by no more than rounding, and the
  # inverts are then used.
  - when: abs(stated(slope) - slope) > max(2 % * abs(slope), 5 mm / length)
    at: slope
    say:
      en: the sewer's `slope` contradicts its inverts, which give {slope}; keep one or the other
      es: su `slope` contradice sus cotas de solera, que dan {slope}; deje solo uno de los dos datos
  - when: role != "force_main" and abs(slope) > 100 %
    at: downstream_invert
    say:
      en: the sewer's inverts and length give a slope of {slope}; check them
      es: sus cotas de solera y su longitud dan una pendiente de {slope}; revíselas
  - when: given(viscosity) and given(temperature)
    at: viscosity
    say:
      en: the sewer has both a `viscosity` and a `temperature`; keep one
      es: tiene a la vez `viscosity` y `temperature`; deje uno
