# The calculation has to make these assumptions about a pipe. Each of the `doubts` is checked again with the inputs
# under `instead`, if it has any, and the `notes` are shown in the report.

doubts:
  - rule: wall-rating
    title: {en: Its wall bears its rating, es: Su pared soporta su presión nominal}
    when: pressure_rating > 110 % * wall_rating
    instead: {pressure_rating: wall_rating}
    say:
      en: its wall of PE100 is good for {wall_rating}, not for its rating of {pressure_rating}
      es: su pared de PE100 admite {wall_rating}, no su presión nominal de {pressure_rating}
  - rule: gravity-pipe
    title: {en: It is a pipe for pressure, es: Es un tubo de presión}
    when: given(is_for_gravity) and is_plastic and known(pressure_rating)
    at: pipe_class
    weight: question
    say:
      en: class {pipe_class} is one of gravity sewer pipe, which has no pressure rating; give a pressure class
      es: la clase {pipe_class} es de tubo de saneamiento sin presión; indique una clase de presión
  - rule: nominal-size
    title: {en: Its diameter is its bore, es: Su diámetro es el interior}
    when: given(diameter) and not given(nominal_diameter) and is_plastic and 0 < bore_if_nominal < diameter
    at: diameter
    instead: {diameter: bore_if_nominal}
    say:
      en: its `diameter` {diameter} is a nominal size of {material}, whose bore is about {bore_if_nominal}; give it as `nominal_diameter` if that is what it is
      es: su `diameter` {diameter} es un tamaño nominal de {material}, cuyo interior ronda {bore_if_nominal}; indíquelo en `nominal_diameter` si lo es
  - rule: change-of-section
    title: &change {en: Every change of section has its loss, es: Cada cambio de sección tiene su pérdida}
    when: abrupt_from != diameter and not (known(sudden_loss) and sudden_loss > 5 % * pipeline.required_head)
    instead: {joint_loss: true}
    say: &abrupt
      en: it goes from {abrupt_from} to {diameter} with no loss for it; list an expansion, a contraction or a `k` between the pipes
      es: pasa de {abrupt_from} a {diameter} sin pérdida por ello; ponga un ensanchamiento, una contracción o un `k` entre los tubos
  # A missing loss of this size makes the reported flow or head wrong, even if no verdict changes.
  - rule: change-of-section
    title: *change
    when: abrupt_from != diameter and sudden_loss > 5 % * pipeline.required_head
    instead: {joint_loss: true}
    weight: reservation
    say: *abrupt
