# Each of these doubts warns of a value that no real design is likely to have, or of inputs that contradict each other.
# The thresholds are editorial: no source gives them. They are listed in docs/plausibility.md.

doubts:
  - rule: channel-size
    title: &channel_size_title {en: Plausible channel size, es: Sección del canal verosímil}
    problem: &channel_size_problem {en: Implausible channel size, es: Sección del canal inverosímil}
    when: not simulated and height > 3 m and greatest_depth < 15 % * height
    at: height
    weight: reservation
    say:
      en: the water is only {greatest_depth} deep between walls of {height}; check the height, the flow and their units
      es: el calado es de solo {greatest_depth} entre cajeros de {height}; revise la altura, el caudal y sus unidades
  - rule: channel-size
    title: *channel_size_title
    problem: *channel_size_problem
    when: not simulated and height <= 3 m and greatest_depth < 3 % * height
    at: flow
    weight: reservation
    say:
      en: the water is only {greatest_depth} deep between walls of {height}; check the flow, the width and their units
      es: el calado es de solo {greatest_depth} entre cajeros de {height}; revise el caudal, el ancho y sus unidades
  - rule: channel-velocity
    title: {en: Plausible velocity, es: Velocidad verosímil}
    problem: {en: Implausible velocity, es: Velocidad inverosímil}
    when: not simulated and greatest_velocity > 25 m/s
    at: slope
    weight: reservation
    say:
      en: the water runs at {greatest_velocity}; check the slope, the flow and their units
      es: el agua circula a {greatest_velocity}; revise la pendiente, el caudal y sus unidades
