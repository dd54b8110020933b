# These combinations of inputs are impossible for a culvert, and are refused with an error.

refuse:
  - when: given(diameter) and (given(width) or given(height) or shape == "box")
    at: diameter
    say:
      en: a pipe has a `diameter`, and a box has a `width` and a `height`; keep the inputs of one shape
      es: un tubo tiene `diameter`, y un marco tiene `width` y `height`; deje los datos de una sola forma
  - when: shape == "circular" and (given(width) or given(height))
    at: shape
    say:
      en: "a circular culvert has a `diameter`; give that, or write `shape: box`"
      es: "una obra circular tiene `diameter`; indíquelo, o escriba `shape: box`"
  - when: abs(stated(slope) - slope) > max(5 % * abs(slope), 2 cm / length)
    at: slope
    say:
      en: the `slope` contradicts the inverts and the length, which give {slope}; correct the wrong value
      es: el valor de `slope` contradice las soleras y la longitud, que dan {slope}; corrija el dato erróneo
  - when: crest_level < upstream_invert + rise
    at: crest_level
    say:
      en: the road at {crest_level} is below the top of a barrel {rise} high with its invert at {upstream_invert}; check these values
      es: la carretera, a {crest_level}, queda bajo la clave de un conducto de {rise} con la solera a {upstream_invert}; revise estos valores
  - when: allowed_level <= upstream_invert
    at: allowed_level
    say:
      en: the allowed level {allowed_level} is not above the inlet invert {upstream_invert}; give a level, not a depth
      es: la cota admisible, {allowed_level}, no supera la solera de entrada, {upstream_invert}; indique una cota, no un calado
