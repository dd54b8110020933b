# The calculation has to make this assumption about a pond. The design is checked again with the input under `instead`.

doubts:
  - rule: dead-storage
    title: {en: The water level before the flood is known, es: Se conoce el nivel del agua antes de la avenida}
    problem: {en: Initial water level not given, es: Falta el nivel inicial}
    when: not given(initial_level) and outlet_level > bottom_level + 2 cm  # An outlet's sill is seldom exactly at the floor.
    instead: {initial_level: outlet_level}
    say:
      en: the pond is taken to start empty, but no outlet drains it below {outlet_level}; give `initial_level`
      es: se supone que el estanque empieza vacío, pero ningún desagüe lo vacía por debajo de {outlet_level}; indique `initial_level`
