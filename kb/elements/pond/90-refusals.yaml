# These combinations of inputs are impossible for a pond, and are refused with an error.

refuse:
  - when: given(rating) and has_outlets
    at: rating
    say:
      en: the pond has both a `rating` and outlets; keep the rating for all the outflow, or keep the outlets
      es: el estanque tiene a la vez `rating` y desagües; deje la curva de gasto para todo el caudal de salida, o deje los desagües
  - when: initial_level < bottom_level or initial_level > highest_level(storage)
    at: initial_level
    say:
      en: the initial level {initial_level} is outside the storage curve; check the level, or extend the curve
      es: el nivel inicial, {initial_level}, queda fuera de la curva de embalse; revise el nivel, o prolongue la curva
  - when: highest_level(rating) <= initial_level or lowest_level(rating) >= highest_level(storage)
    at: rating
    say:
      en: the `rating` and the `storage` curve cover different levels; give both by level, on the same datum
      es: las curvas `rating` y `storage` abarcan cotas distintas; indique ambas por cotas, con la misma referencia
  - when: lowest_level(rating) > initial_level and initial_flow(rating) > 0
    at: rating
    say:
      en: the `rating` starts with a flow, above the initial level {initial_level}; add the level at which the outflow is zero
      es: la curva `rating` empieza con caudal, por encima del nivel inicial, {initial_level}; añada la cota a la que el caudal es nulo
  - when: crest_level <= bottom_level
    at: crest_level
    say:
      en: the crest at {crest_level} is not above the floor at {bottom_level}; check both levels
      es: la coronación, a {crest_level}, no supera el fondo, a {bottom_level}; revise ambas cotas
  - when: weir_level < bottom_level or spillway.crest_level < bottom_level
    at: weir_level
    say:
      en: the weir or the spillway is below the floor at {bottom_level}; give its level on the datum of the storage curve
      es: el vertedero o el aliviadero queda bajo el fondo, a {bottom_level}; indique su cota con la referencia de la curva de embalse
