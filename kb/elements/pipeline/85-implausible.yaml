# Each of these doubts warns of a value that no real design is likely to have, or of inputs that contradict each other.
# The thresholds are editorial: no source gives them. They are listed in docs/plausibility.md.

doubts:
  - rule: line-velocity
    title: &line_velocity_title {en: Plausible velocity, es: Velocidad verosímil}
    problem: &line_velocity_problem {en: Implausible velocity, es: Velocidad inverosímil}
    when: (is_pumped or given(role) and role in ("supply", "distribution")) and velocity > 10 m/s
    at: flow
    weight: reservation
    say:
      en: the water runs at {velocity}; check the flow, the diameters and their units
      es: el agua circula a {velocity}; revise el caudal, los diámetros y sus unidades
  - rule: line-velocity
    title: *line_velocity_title
    problem: *line_velocity_problem
    when: given(flow) and velocity < 0.02 m/s
    at: flow
    weight: reservation
    say:
      en: the water hardly moves, at {velocity}; check the flow, the diameters and their units
      es: el agua apenas se mueve, a {velocity}; revise el caudal, los diámetros y sus unidades
  - rule: line-velocity
    title: *line_velocity_title
    problem: *line_velocity_problem
    when: not given(flow) and has_pump and least(pipes.velocity) < 0.02 m/s
    weight: reservation
    say:
      en: the pumps deliver only {flow}, so the water hardly moves in the widest pipe; check the diameters, the levels and the pump curve
      es: las bombas solo dan {flow}, así que el agua apenas se mueve en el tubo más ancho; revise los diámetros, las cotas y la curva de la bomba
  - rule: line-length
    title: {en: Plausible length for the difference in level, es: Longitud verosímil para el desnivel}
    problem: {en: Implausible length for the difference in level, es: Longitud inverosímil para el desnivel}
    when: (is_pumped or given(role) and role in ("supply", "distribution")) and level_span > length + 50 m
    at: upstream_level
    weight: reservation
    say:
      en: the water levels differ by {level_span}, but the line is only {length} long; check the levels and the lengths
      es: los niveles difieren en {level_span}, pero la línea solo mide {length}; revise las cotas y las longitudes
  - rule: slow-closure
    title: {en: Plausible closure time, es: Tiempo de cierre verosímil}
    problem: {en: Implausible closure time, es: Tiempo de cierre inverosímil}
    when: closure_time > 15 min and length < 5 km
    at: closure_time
    weight: reservation
    say:
      en: a closure of {closure_time} is very slow for a line of {length}, and hides its water hammer; check the time and its unit
      es: un cierre de {closure_time} es muy lento para una línea de {length}, y oculta su golpe de ariete; revise el tiempo y su unidad
  - rule: low-wave-speed
    title: {en: Plausible wave speed, es: Celeridad verosímil}
    problem: {en: Implausible wave speed, es: Celeridad inverosímil}
    when: given(wave_speed) and wave_speed < max(150 m/s, first_known(greatest(pipes.slowest_wave), 0 m/s) / 2)
    at: wave_speed
    weight: reservation
    say:
      en: a wave speed of {wave_speed} is very low for these pipes, and can hide the water hammer; check the value and its unit
      es: una celeridad de {wave_speed} es muy baja para estos tubos, y puede ocultar el golpe de ariete; revise el valor y su unidad
  - rule: hot-water
    title: {en: Plausible water temperature, es: Temperatura del agua verosímil}
    problem: {en: Implausible water temperature, es: Temperatura del agua inverosímil}
    when: temperature > 50 degC
    at: temperature
    weight: reservation
    say:
      en: water at {temperature} is unusually hot; check that the figure is not in degrees Fahrenheit
      es: el agua a {temperature} está inusualmente caliente; compruebe que la cifra no esté en grados Fahrenheit
