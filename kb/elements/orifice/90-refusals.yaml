# These combinations of inputs are impossible for an orifice, and are refused with an error.

refuse:
  - when: given(diameter) and (is_rectangular or given(area)) or is_rectangular and given(area)
    at: diameter
    say:
      en: the orifice's size is given twice; keep the `diameter`, or the `width` and `height`, or the `area`
      es: su tamaño está indicado dos veces; deje `diameter`, o `width` y `height`, o `area`
  - when: given(head) and given(upstream_level)
    at: head
    say: {en: the orifice has both a `head` and an `upstream_level`; keep one, es: tiene a la vez `head` y `upstream_level`; deje uno}
  - when: downstream_level >= stated(upstream_level)
    at: downstream_level
    say:
      en: the orifice's tailwater {downstream_level} is not below its headwater {upstream_level}; check both
      es: su nivel de aguas abajo {downstream_level} no es inferior al de aguas arriba {upstream_level}; revise ambos
  - when: centre_level >= stated(upstream_level) or stated(head) == 0
    at: centre_level
    say:
      en: the opening is above the water; check its level and its head
      es: el orificio queda por encima del agua; revise su cota y su carga
  - when: stated(diameter) > pipe_diameter
    at: diameter
    say:
      en: an opening of {diameter} is wider than its pipe of {pipe_diameter}; check both
      es: un orificio de {diameter} es más ancho que su tubería de {pipe_diameter}; revise ambos
  - when: given(pipe_diameter) and location != "pipe_end" or given(cone_angle) and edge != "conical" or given(floor_angle) and location != "floor"
    at: location
    say:
      en: "`pipe_diameter` needs `location: pipe_end`, `floor_angle` needs `location: floor` and `cone_angle` needs `edge: conical`; add the one that is missing"
      es: "`pipe_diameter` exige `location: pipe_end`, `floor_angle` exige `location: floor` y `cone_angle` exige `edge: conical`; añada lo que falte"
