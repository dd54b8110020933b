# Each of these doubts warns of a value that no real design is likely to have, or of inputs that contradict each other.
# The thresholds are editorial: no source gives them. They are listed in docs/plausibility.md.

doubts:
  - rule: orifice-head
    title: {en: Plausible head, es: Carga verosímil}
    problem: {en: Implausible head, es: Carga inverosímil}
    when: head > 300 m
    weight: reservation
    say:
      en: a head of {head} is more than the highest dams hold; check the levels and their units
      es: una carga de {head} supera la de las presas más altas; revise las cotas y sus unidades
  - rule: orifice-size
    title: &orifice_size_title {en: Plausible opening, es: Abertura verosímil}
    problem: &orifice_size_problem {en: Implausible opening, es: Abertura inverosímil}
    when: count * area > wall_area
    at: wall_area
    weight: reservation
    say:
      en: the openings are larger than their wall of {wall_area}; check the sizes and their units
      es: los orificios son mayores que su pared, de {wall_area}; revise las medidas y sus unidades
  - rule: orifice-size
    title: *orifice_size_title
    problem: *orifice_size_problem
    when: given(flow) and discharge > 50 * flow
    at: flow
    weight: reservation
    say:
      en: the opening passes {discharge}, far more than its flow of {flow}; check the flow, the sizes and their units
      es: la abertura da {discharge}, mucho más que su caudal de {flow}; revise el caudal, las medidas y sus unidades
