# These combinations of inputs are impossible for a pipeline, and are refused with an error.

refuse:
  - when: count(pipes) == 0
    at: line
    say:
      en: "the pipeline's `line` has no pipe; add one, such as `{pipe: 100 m, diameter: 400 mm}`"
      es: "su `line` no tiene ningún tubo; añada uno, por ejemplo `{pipe: 100 m, diameter: 400 mm}`"
  - when: given(outlet_level) and given(downstream_level)
    at: downstream_level
    say:
      en: the pipeline ends either in a free jet (`outlet_level`) or under water (`downstream_level`); keep one
      es: termina en chorro libre (`outlet_level`) o bajo el agua (`downstream_level`); deje uno
  - when: outlet_level >= upstream_level and not is_pumped
    at: outlet_level
    say:
      en: the pipeline's outlet at {outlet_level} is above the water, which stands at {upstream_level}; check both levels
      es: su salida a {outlet_level} queda por encima del agua, que está a {upstream_level}; revise ambas cotas
  - when: downstream_level >= upstream_level and not is_pumped
    at: downstream_level
    say:
      en: the pipeline's downstream level {downstream_level} is not below its upstream level {upstream_level}; check both
      es: su nivel aguas abajo {downstream_level} no es inferior al de aguas arriba {upstream_level}; revise ambos
  - when: given(pumped) and not pumped and has_pump
    at: pumped
    say:
      en: the pipeline is stated not to be pumped, but its `line` has a pump; remove one or the other
      es: se indica que no es por bombeo, pero su `line` tiene una bomba; elimine uno de los dos datos
  - when: given(closed_at) and closed_at == "end" and is_pumped
    at: closed_at
    say:
      en: the surge of a pumped line is computed for the stop of its pump; remove `closed_at`
      es: el golpe de ariete de una impulsión se calcula para la parada de su bomba; quite `closed_at`
  - when: given(viscosity) and given(temperature)
    at: viscosity
    say:
      en: the pipeline has both a `viscosity` and a `temperature`; keep one
      es: tiene a la vez `viscosity` y `temperature`; deje uno
