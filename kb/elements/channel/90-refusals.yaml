# These combinations of inputs are impossible for a channel, and are refused with an error.

refuse:
  - when: given(entry_depth) and entry_depth > 1.01 * critical_depth
    at: entry_depth
    say:
      en: an `entry_depth` of {entry_depth} is above the critical, {critical_depth}, and such flow is set from downstream; give `downstream_depth` instead
      es: un `entry_depth` de {entry_depth} supera el crítico, {critical_depth}, y ese régimen se fija desde aguas abajo; indique `downstream_depth` en su lugar
  - when: >-
      not given(formula) and (given(manning_n) and (given(strickler_k) or given(bazin_gamma) or given(kutter_m))
      or given(strickler_k) and (given(bazin_gamma) or given(kutter_m)) or given(bazin_gamma) and given(kutter_m))
    at: formula
    say:
      en: the channel has coefficients for several friction formulas, perhaps one from `defaults`; choose with `formula`
      es: tiene coeficientes de varias fórmulas de rozamiento, quizá uno de `defaults`; elija con `formula`
  - when: bottom_width == 0 and side_slope + right_side_slope == 0
    at: bottom_width
    say:
      en: with no bottom width and upright walls it has no section; give a `bottom_width` or a `side_slope`
      es: sin ancho de solera y con cajeros verticales no tiene sección; indique `bottom_width` o `side_slope`
  - when: shape == "rectangular" and side_slope + right_side_slope > 0 or shape == "triangular" and bottom_width > 0
    at: shape
    say:
      en: the channel's `shape` contradicts its `bottom_width` and `side_slope`; remove the shape or correct them
      es: su `shape` contradice su `bottom_width` y su `side_slope`; quite la forma o corríjalos
  - when: given(slope) and given(upstream_invert) and given(downstream_invert) and not given(length)
    at: slope
    say:
      en: the channel has a `slope` and two inverts, which may contradict each other; keep the slope, or the inverts with a `length`
      es: tiene `slope` y dos cotas de solera, que pueden contradecirse; deje la pendiente, o las cotas con `length`
  - when: abs(stated(slope) - slope) > max(2 % * abs(slope), 5 mm / length)
    at: slope
    say:
      en: the channel's `slope` contradicts its inverts, which give {slope}; keep one or the other
      es: su `slope` contradice sus cotas de solera, que dan {slope}; deje solo uno de los dos datos
  - when: abs(slope) > 100 %
    at: downstream_invert
    say:
      en: the channel's inverts and length give a slope of {slope}; check them
      es: sus cotas de solera y su longitud dan una pendiente de {slope}; revíselas
