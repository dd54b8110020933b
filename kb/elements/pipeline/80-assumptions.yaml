# The calculation has to make these assumptions about a pipeline. Each of the `doubts` is checked again with the inputs
# under `instead`, if it has any, and the `notes` are shown in the report.

doubts:
  - rule: slow-wave
    title: {en: The wave speed suits its material, es: La celeridad corresponde a su material}
    when: given(wave_speed) and count(walled_pipes) == 0 and wave_speed < greatest(pipes.slowest_wave)
    at: wave_speed
    instead: {wave_speed: greatest(pipes.slowest_wave)}
    say:
      en: its `wave_speed` is slower than the thinnest wall of its material would give; check it, or give each pipe's `thickness`
      es: su `wave_speed` es menor que la que daría la pared más delgada de su material; revísela, o indique el `thickness` de cada tubo
  - rule: open-outlet
    title: {en: A bottom outlet is judged wide open, es: Un desagüe de fondo se juzga totalmente abierto}
    when: given(role) and role == "bottom_outlet" and given(flow) and given(upstream_level) and gravity_flow > 102 % * flow
    at: flow
    instead: {flow: gravity_flow}
    say:
      en: wide open it draws {gravity_flow}, more than its `flow`; leave `flow` out, or list the valve that holds it
      es: totalmente abierto desagua {gravity_flow}, más que su `flow`; omita `flow`, o incluya la válvula que lo limita
  - rule: duty-point
    title: &duty {en: Its flow is the one that its pumps give, es: Su caudal es el que dan sus bombas}
    when: given(flow) and has_pump and duty_flow > 1.01 * flow
    at: flow
    instead: {flow: duty_flow}
    say:
      en: its pumps deliver {duty_flow} unless a valve holds them to its `flow`; leave `flow` out to judge the duty point
      es: sus bombas dan {duty_flow} salvo que una válvula las limite a su `flow`; quite `flow` para juzgar el punto de funcionamiento
  - rule: duty-point
    title: *duty
    when: given(flow) and has_pump and runs_out and flow < most_pump_flow
    at: flow
    weight: question
    say:
      en: unless a valve holds them to its `flow`, its pumps run beyond the end of their curve; list that valve, or extend the curve
      es: salvo que una válvula las limite a su `flow`, sus bombas trabajan más allá del final de su curva; incluya esa válvula, o prolongue la curva
  - rule: wide-open
    title: {en: It holds its water with its valve wide open, es: Mantiene la columna de agua con su válvula abierta}
    when: has_profile and given(flow) and not is_pumped and profile_head >= vapour_head and at(profile_head, flow=gravity_flow) < vapour_head
    at: flow
    weight: reservation
    say:
      en: wide open it would draw {gravity_flow}, and the water would boil at a high point; list the valve that holds it to its `flow`
      es: abierta del todo llevaría {gravity_flow}, y el agua herviría en un punto alto; incluya la válvula que la limita a su `flow`
  - rule: throat-level
    title: {en: The level of its throat is known, es: Se conoce la cota de su garganta}
    when: not has_profile and throat_suction > -vapour_head and not (known(throat_head) and throat_head < vapour_head)
    weight: reservation
    say:
      en: a throat lowers its pressure by {throat_suction}, so it may cavitate; give `start_elevation` and each pipe's `end_elevation`
      es: una garganta baja su presión en {throat_suction}, así que puede cavitar; indique `start_elevation` y el `end_elevation` de cada tubo
  - rule: profile
    title: {en: Its profile is whole, es: Su perfil está completo}
    when: given(start_elevation) and not has_profile and not has_pump
    at: start_elevation
    weight: reservation
    say:
      en: with `start_elevation` alone it has no profile; give each pipe its `end_elevation`
      es: solo con `start_elevation` no tiene perfil; indique el `end_elevation` de cada tubo
  - rule: pumped
    title: {en: It is known whether it is pumped, es: Se sabe si es por bombeo}
    when: not given(pumped) and not is_pumped and not has_profile and not known(level_span) and known(static_head)
    instead: {pumped: true, is_tried_as_pumped: true}
    weight: nothing
    say:
      en: "it is taken to run by gravity, and a pump would add its losses to the pressure; give `pumped: false` or `pumped: true`"
      es: "se supone por gravedad, y una bomba sumaría sus pérdidas a la presión; indique `pumped: false` o `pumped: true`"
  - rule: one-level
    title: {en: Its levels are both given, es: Se indican sus dos niveles}
    when: known(top_level) != known(end_level) and given(flow) and not is_pumped and not has_profile
    weight: reservation
    say:
      en: with only one of its levels, it is not known whether they drive its flow; give `upstream_level`, and `outlet_level` or `downstream_level`
      es: con uno solo de sus niveles no se sabe si bastan para su caudal; indique `upstream_level`, y `outlet_level` o `downstream_level`
  - rule: power-failure
    title: {en: The pumped line withstands a power failure, es: La impulsión soporta un corte de energía}
    problem: {en: Power failure not checked, es: Corte de energía sin comprobar}
    when: is_pumped and not minds_surge and not (known(downsurge_head) and downsurge_head >= vapour_head)
    weight: reservation
    say:
      en: a power failure may part the water column; give both levels, and `wave_speed` or each pipe's `thickness`, to have it checked
      es: un corte de energía puede separar la columna de agua; indique los dos niveles, y `wave_speed` o el `thickness` de cada tubo, para comprobarlo

notes:
  - when: not given(rundown_time) and stop_time == rundown_time and minds_surge
    say:
      en: the water hammer is that of a power failure, which stops the flow in {rundown_time} (Mendiluce)
      es: el golpe de ariete es el de un corte de energía, que detiene el caudal en {rundown_time} (Mendiluce)
  - when: given(flow) and not is_pumped and available_head - required_head > 1 % * available_head
    say:
      en: it needs {required_head} of its {available_head} of head, and a valve at its end is taken to spend the rest
      es: necesita {required_head} de sus {available_head} de carga, y se supone que una válvula en su final gasta el resto
  - when: has_profile and is_pumped and not has_pump
    say:
      en: its pump is taken to be at its start, and to give just the head that it needs
      es: se supone que su bomba está en su origen, y que da justo la altura que necesita
