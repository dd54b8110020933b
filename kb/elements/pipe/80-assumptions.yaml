# The calculation has to make these assumptions about a pipe. Each of the `doubts` is checked again with the inputs
# under `instead`, if it has any, and the `notes` are shown in the report.

doubts:
  - rule: wall-rating
    title: {en: Wall thickness consistent with the rating, es: Espesor coherente con la presión nominal}
    problem: {en: Wall too thin for the rating, es: Espesor insuficiente para la presión nominal}
    when: pressure_rating > 110 % * wall_rating
    instead: {pressure_rating: wall_rating}
    say:
      en: a PE100 wall of this thickness is rated for {wall_rating}, not the {pressure_rating} given
      es: una pared de PE100 de ese espesor admite {wall_rating}, no los {pressure_rating} indicados
  - rule: gravity-pipe
    title: {en: Pipe class suitable for pressure, es: Clase de tubo apta para presión}
    problem: {en: Gravity pipe used under pressure, es: Tubo de saneamiento usado a presión}
    when: given(is_for_gravity) and is_plastic and known(pressure_rating)
    at: pipe_class
    weight: question
    say:
      en: class {pipe_class} is a gravity sewer class, which has no pressure rating; give a pressure class
      es: la clase {pipe_class} es de tubo de saneamiento sin presión; indique una clase de presión
  - rule: nominal-size
    title: {en: Diameter given as the bore, es: Diámetro indicado como interior}
    problem: {en: Nominal diameter taken as the bore, es: Diámetro nominal tomado como interior}
    when: given(diameter) and not given(nominal_diameter) and is_plastic and 0 < bore_if_nominal < diameter
    at: diameter
    instead: {diameter: bore_if_nominal}
    say:
      en: "{diameter} is a nominal size of {material}, whose bore is about {bore_if_nominal}; if that is what you meant, give it as the nominal diameter (`nominal_diameter`)"
      es: "{diameter} es un diámetro nominal de {material}, cuyo interior es de unos {bore_if_nominal}; si es el caso, indíquelo como diámetro nominal (`nominal_diameter`)"
  - rule: change-of-section
    title: &change {en: Losses at changes of section, es: Pérdidas en los cambios de sección}
    problem: {en: Change of section with no loss, es: Cambio de sección sin pérdida de carga}
    when: abrupt_from != diameter and not (known(sudden_loss) and sudden_loss > 5 % * pipeline.required_head)
    instead: {joint_loss: true}
    say: &abrupt
      en: the diameter goes from {abrupt_from} to {diameter} with no loss; add an expansion, a contraction or a loss coefficient (`k`) between the pipes
      es: el diámetro pasa de {abrupt_from} a {diameter} sin pérdida de carga; añada un ensanchamiento, un estrechamiento o un coeficiente de pérdida (`k`) entre los tubos
  # A missing loss of this size makes the reported flow or head wrong, even if no verdict changes.
  - rule: change-of-section
    title: *change
    problem: {en: Change of section with no loss, es: Cambio de sección sin pérdida de carga}
    when: abrupt_from != diameter and sudden_loss > 5 % * pipeline.required_head
    instead: {joint_loss: true}
    weight: reservation
    say: *abrupt
