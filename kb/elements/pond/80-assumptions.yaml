# The calculation has to make these assumptions about a pond. Each is checked again with the inputs under `instead`, if
# it has any.

doubts:
  - rule: dead-storage
    title: {en: The water level before the flood is known, es: Se conoce el nivel del agua antes de la avenida}
    problem: {en: Initial water level not given, es: Falta el nivel inicial}
    when: not given(initial_level) and outlet_level > bottom_level + 2 cm  # An outlet's sill is seldom exactly at the floor.
    instead: {initial_level: outlet_level}
    say:
      en: the pond is taken to start empty, but no outlet drains it below {outlet_level}; give `initial_level`
      es: se supone que el estanque empieza vacío, pero ningún desagüe lo vacía por debajo de {outlet_level}; indique `initial_level`
  - rule: outflow-limit
    title: {en: The outflow has a limit, es: El caudal de salida tiene un límite}
    problem: {en: Allowed outflow not given, es: Falta el caudal de salida admisible}
    when: not given(allowed_outflow) and known(peak_outflow)
    weight: reservation
    say:
      en: the peak outflow of {peak_outflow} is not checked against any limit; give the allowed outflow (`allowed_outflow`)
      es: el caudal punta de salida, {peak_outflow}, no se compara con ningún límite; indique el caudal admisible (`allowed_outflow`)
