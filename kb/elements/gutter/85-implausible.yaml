# Each of these doubts warns of a value that no real design is likely to have. The thresholds are editorial: no source
# gives them. They are listed in docs/plausibility.md.

doubts:
  - rule: gutter-slopes
    title: {en: Plausible slopes of the gutter, es: Pendientes del caz verosímiles}
    problem: {en: Implausible slope of the gutter, es: Pendiente del caz inverosímil}
    when: cross_slope > 12 % or slope > 25 % or depression > gutter_width / 3
    at: cross_slope
    weight: reservation
    say:
      en: the gutter is steeper than a road, along or across; check `slope`, `cross_slope`, `depression` and their units
      es: el caz es más inclinado que una calzada, a lo largo o a lo ancho; revise `slope`, `cross_slope`, `depression` y sus unidades
  - rule: gutter-roughness
    title: {en: Plausible roughness of the gutter, es: Rugosidad del caz verosímil}
    problem: {en: Implausible roughness of the gutter, es: Rugosidad del caz inverosímil}
    when: manning_n < 0.011
    at: manning_n
    weight: reservation
    say:
      en: a Manning's n of {manning_n} is smoother than a pavement; check the value
      es: una n de Manning de {manning_n} es más lisa que un pavimento; revise el valor
  - rule: gutter-spread
    title: &spread_title {en: Plausible spread, es: Ancho inundado verosímil}
    problem: &spread_problem {en: Implausible spread, es: Ancho inundado inverosímil}
    when: spread > 15 m or total_flow > 0 and spread < 25 cm
    at: flow
    weight: reservation
    say:
      en: a flow of {total_flow} spreads over {spread}; check the flow and its unit
      es: un caudal de {total_flow} ocupa un ancho de {spread}; revise el caudal y su unidad
  - rule: gutter-spread
    title: *spread_title
    problem: *spread_problem
    when: allowed_spread > 10 m
    at: allowed_spread
    weight: reservation
    say:
      en: an allowed spread of {allowed_spread} would flood several lanes; check the value and its unit
      es: un ancho admisible de {allowed_spread} inundaría varios carriles; revise el valor y su unidad
  - rule: inlet-size
    title: {en: Plausible size of the inlet, es: Tamaño del sumidero verosímil}
    problem: {en: Implausible size of the inlet, es: Tamaño del sumidero inverosímil}
    when: inlet == "grate" and (inlet_length > 5 m or inlet_width > 2 m) or inlet == "kerb" and (inlet_length > 15 m or inlet_height > 400 mm)
    at: inlet_length
    weight: reservation
    say:
      en: the inlet is larger than those that are built; check its dimensions and their units
      es: el sumidero es mayor que los que se construyen; revise sus dimensiones y sus unidades
