# Each of these doubts warns of a value that no real design is likely to have, or of inputs that contradict each other.
# The thresholds are editorial: no source gives them. They are listed in docs/plausibility.md.

doubts:
  - rule: high-rating
    title: {en: Plausible pressure rating, es: Presión nominal verosímil}
    problem: {en: Implausible pressure rating, es: Presión nominal inverosímil}
    when: pressure_rating >= (5 MPa if first_known(is_plastic, false) else 10 MPa)
    at: pressure_rating
    weight: reservation
    say:
      en: a rating of {pressure_rating} is beyond ordinary water pipes; check that the figure is not in bar
      es: una presión nominal de {pressure_rating} excede la de los tubos corrientes; compruebe que la cifra no esté en bar
  - rule: pipe-wall
    title: &pipe_wall_title {en: Plausible wall thickness, es: Espesor verosímil}
    problem: &pipe_wall_problem {en: Implausible wall thickness, es: Espesor inverosímil}
    when: given(thickness) and diameter > 400 * thickness
    at: thickness
    weight: reservation
    say:
      en: a wall of {thickness} is very thin for a bore of {diameter}, and understates the water hammer; check both
      es: una pared de {thickness} es muy delgada para un diámetro de {diameter}, y subestima el golpe de ariete; revise ambos
  - rule: pipe-wall
    title: *pipe_wall_title
    problem: *pipe_wall_problem
    when: given(thickness) and is_plastic and diameter + 2 * thickness > 105 % * nominal_diameter
    at: thickness
    instead: {diameter: nominal_diameter - 2 * thickness}
    weight: reservation
    say:
      en: a bore of {diameter} and a wall of {thickness} do not fit in a nominal {nominal_diameter}; check the wall and the class
      es: un diámetro interior de {diameter} y una pared de {thickness} no caben en un nominal de {nominal_diameter}; revise el espesor y la clase
  - rule: pipe-depth
    title: {en: Plausible depth of the pipe, es: Profundidad del tubo verosímil}
    problem: {en: Implausible depth of the pipe, es: Profundidad del tubo inverosímil}
    when: abs(end_ground - end_elevation) > 20 m
    at: end_ground
    weight: reservation
    say:
      en: the pipe ends at level {end_elevation}, far from the ground at {end_ground}; check both levels
      es: el tubo termina a la cota {end_elevation}, muy lejos del terreno, a {end_ground}; revise ambas cotas
  - rule: valve-size
    title: {en: Plausible size of a valve, es: Diámetro de válvula verosímil}
    problem: {en: Implausible size of a valve, es: Diámetro de válvula inverosímil}
    when: air_valve > 1.5 * diameter or washout > 1.5 * diameter
    weight: reservation
    say:
      en: the air valve or washout is much wider than the pipe's bore of {diameter}; check the sizes
      es: la ventosa o el desagüe es mucho mayor que el diámetro del tubo, {diameter}; revise las medidas
