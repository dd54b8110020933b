# Each of these doubts warns of a value that no real design is likely to have, or of inputs that contradict each other.
# The thresholds are editorial: no source gives them. They are listed in docs/plausibility.md.

doubts:
  - rule: crest-level
    title: &crest_level_title {en: Plausible crest level, es: Cota de coronación verosímil}
    problem: &crest_level_problem {en: Implausible crest level, es: Cota de coronación inverosímil}
    when: crest_level - bottom_level > dike_height + max(dike_height, 10 m)
    at: crest_level
    weight: reservation
    say:
      en: the crest at {crest_level} is far more than the dike's height of {dike_height} above the floor at {bottom_level}; check the three values
      es: la coronación, a {crest_level}, queda sobre el fondo, a {bottom_level}, mucho más que los {dike_height} de altura del dique; revise los tres valores
  - rule: crest-level
    title: *crest_level_title
    problem: *crest_level_problem
    when: not first_known(crest_level - bottom_level > dike_height + max(dike_height, 10 m), false) and crest_level - normal_level > (dike_height if on_watercourse else max(first_known(dike_height, 0 m) / 2, 4 m))
    at: crest_level
    weight: reservation
    say:
      en: the crest at {crest_level} is far above the normal level {normal_level}; check both levels
      es: la coronación, a {crest_level}, queda muy por encima del nivel máximo normal, {normal_level}; revise ambas cotas
  - rule: dike-height
    title: {en: Plausible dike height, es: Altura del dique verosímil}
    problem: {en: Implausible dike height, es: Altura del dique inverosímil}
    when: dike_height > 3 * (crest_level - bottom_level) + 10 m
    at: dike_height
    weight: reservation
    say:
      en: a dike of {dike_height} is far higher than its reservoir is deep, from the floor at {bottom_level} to the crest at {crest_level}; check the height
      es: un dique de {dike_height} es mucho más alto que su vaso, que va del fondo, a {bottom_level}, a la coronación, a {crest_level}; revise la altura
  - rule: water-depth
    title: &water_depth_title {en: Plausible depth of water, es: Profundidad del embalse verosímil}
    problem: &water_depth_problem {en: Implausible depth of water, es: Profundidad del embalse inverosímil}
    when: given(max_depth) and on_watercourse and max_depth > dike_height
    at: max_depth
    instead: {dike_height: max_depth}
    weight: reservation
    say:
      en: a dam of {dike_height} cannot hold {max_depth} of water; check both values
      es: una presa de {dike_height} no puede retener {max_depth} de agua; revise ambos valores
  - rule: water-depth
    title: *water_depth_title
    problem: *water_depth_problem
    when: given(max_depth) and not on_watercourse and max_depth > dike_height + max(dike_height, 10 m)
    at: max_depth
    weight: reservation
    say:
      en: "{max_depth} of water is far more than a dike of {dike_height} holds, even over an excavation; check both values"
      es: "{max_depth} de agua es mucho más de lo que retiene un dique de {dike_height}, aun con el vaso excavado; revise ambos valores"
  - rule: water-depth
    title: *water_depth_title
    problem: *water_depth_problem
    when: given(max_depth) and max_depth < dike_height / 4
    at: max_depth
    instead: {max_depth: dike_height}
    weight: reservation
    say:
      en: "{max_depth} of water is very little for a dike of {dike_height}, and lowers the seismic wave; check both values"
      es: "{max_depth} de agua es muy poco para un dique de {dike_height}, y reduce la ola sísmica; revise ambos valores"
  - rule: normal-level
    title: {en: Normal level consistent with the spillway, es: Nivel máximo normal coherente con el aliviadero}
    problem: {en: Normal level far below the spillway, es: Nivel máximo normal muy por debajo del aliviadero}
    when: given(spillway) and not spillway_gated and spillway_lip > normal_level + 1 m
    at: normal_level
    weight: reservation
    say:
      en: the normal level is {normal_level}, but the reservoir can fill up to the spillway's crest at {spillway_lip}; check both levels, or waive this warning if the space is kept empty for floods
      es: el nivel máximo normal es {normal_level}, pero el embalse puede llenarse hasta el labio del aliviadero, a {spillway_lip}; revise ambas cotas, o registre una exención si ese volumen se reserva para laminar avenidas
  - rule: core-level
    title: {en: Plausible top of the core, es: Cota del núcleo verosímil}
    problem: {en: Implausible top of the core, es: Cota del núcleo inverosímil}
    when: core_level > crest_level + 2 m
    at: core_level
    weight: reservation
    say:
      en: the impervious element reaches {core_level}, well above the crest at {crest_level}; check both levels
      es: el elemento impermeable llega a {core_level}, muy por encima de la coronación, a {crest_level}; revise ambas cotas
  - rule: water-surface
    title: {en: Plausible water surface, es: Superficie de la lámina verosímil}
    problem: {en: Implausible water surface, es: Superficie de la lámina inverosímil}
    when: given(surface_area) and surface_area > 10 * volume / (normal_level - bottom_level)
    at: surface_area
    weight: reservation
    say:
      en: a surface of {surface_area} is far too large for the {volume} of the storage curve; check the area and its unit
      es: una superficie de {surface_area} es excesiva para los {volume} de la curva de embalse; revise el valor y su unidad
  - rule: slow-outlet
    title: {en: Plausible time to drain, es: Tiempo de vaciado verosímil}
    problem: {en: Implausible time to drain, es: Tiempo de vaciado inverosímil}
    when: drain_time > (4320 h if on_watercourse else 720 h)
    at: bottom_outlet
    weight: reservation
    say:
      en: the bottom outlet takes {drain_time} to drain the reservoir; check the outlet's diameter and the volumes of the storage curve
      es: el desagüe de fondo tarda {drain_time} en vaciar el embalse; revise su diámetro y los volúmenes de la curva de embalse
  - rule: outlet-levels
    title: &outlet_levels_title {en: Plausible level of the bottom outlet, es: Cota del desagüe de fondo verosímil}
    problem: &outlet_levels_problem {en: Implausible level of the bottom outlet, es: Cota del desagüe de fondo inverosímil}
    when: bottom_level - stall_level > max(bottom_outlet.length / 2, 5 m)
    at: bottom_outlet
    weight: reservation
    say:
      en: the bottom outlet discharges at {stall_level}, too far under the floor at {bottom_level} for its length; check the outlet's level and length
      es: el desagüe de fondo vierte a {stall_level}, demasiado por debajo del fondo, a {bottom_level}, para su longitud; revise su cota y su longitud
  - rule: outlet-levels
    title: *outlet_levels_title
    problem: *outlet_levels_problem
    when: outlet_level > crest_level
    at: bottom_outlet
    weight: reservation
    say:
      en: the bottom outlet is fed from {outlet_level}, above the crest at {crest_level}; check the outlet's upstream level (`upstream_level`)
      es: el desagüe de fondo se alimenta desde {outlet_level}, por encima de la coronación, a {crest_level}; revise su nivel de aguas arriba (`upstream_level`)
  - rule: no-spillway
    title: {en: Spillway of the reservoir, es: Aliviadero de la balsa}
    problem: {en: No spillway, es: Falta el aliviadero}
    when: not (given(spillway) or designed_to_overtop or given(design_flood_level) or given(inflow) or given(design_rain) or given(extreme_rain))
    weight: reservation
    say:
      en: the reservoir has no spillway, so nothing limits its level in a flood; give the spillway (`spillway`), or the design flood level (`design_flood_level`)
      es: la balsa no tiene aliviadero, así que nada limita su nivel en una avenida; indique el aliviadero (`spillway`), o el nivel de la avenida de proyecto (`design_flood_level`)
  - rule: no-rain
    title: {en: Spillway checked for the design rain, es: Aliviadero comprobado con la lluvia de proyecto}
    problem: {en: No design rain, es: Falta la lluvia de proyecto}
    when: given(spillway) and not on_watercourse and not given(design_rain) and (given(surface_area) or given(extreme_rain) or feeds > 0 and spillway_flow <= 101 % * filling_flow and not known(spillway.extreme_flow))
    weight: reservation
    say:
      en: no design rain is given, so the spillway is not checked for a storm; give the design rain (`design_rain`) and the water surface (`surface_area`)
      es: no se indica la lluvia de proyecto, así que el aliviadero no se comprueba con una tormenta; indique esa lluvia (`design_rain`) y la superficie de la lámina (`surface_area`)
  - rule: reservoir-rain
    title: &reservoir_rain_title {en: Plausible design rain, es: Lluvia de proyecto verosímil}
    problem: &reservoir_rain_problem {en: Implausible design rain, es: Lluvia de proyecto inverosímil}
    when: design_rain < 10 mm/h
    at: design_rain
    weight: reservation
    say:
      en: "{design_rain} is very light for the storm that sizes a spillway; check the intensity and its unit"
      es: "{design_rain} es muy poco para la tormenta que dimensiona un aliviadero; revise la intensidad y su unidad"
  - rule: reservoir-rain
    title: *reservoir_rain_title
    problem: *reservoir_rain_problem
    when: extreme_rain < design_rain
    at: extreme_rain
    weight: reservation
    say:
      en: the extreme rain of {extreme_rain} is lighter than the design rain of {design_rain}; check both
      es: la lluvia extrema, {extreme_rain}, es menor que la de proyecto, {design_rain}; revise ambas
  - rule: wind-waves
    title: &wind_waves_title {en: Plausible wind wave, es: Altura del oleaje verosímil}
    problem: &wind_waves_problem {en: Implausible wind wave, es: Altura del oleaje inverosímil}
    when: extreme_runup < 5 cm or extreme_runup < extreme_setup / 2
    at: extreme_runup
    weight: reservation
    say:
      en: a run-up of {extreme_runup} is very small for an extreme wind whose set-up is {extreme_setup}; check both, and that they are not swapped
      es: un remonte de {extreme_runup} es muy pequeño para un viento extremo con una sobreelevación de {extreme_setup}; revise ambos, y que no estén intercambiados
  - rule: wind-waves
    title: *wind_waves_title
    problem: *wind_waves_problem
    when: extreme_wind_rise < design_wind_rise or first_known(design_wind_rise, extreme_wind_rise) < frequent_wind_rise
    at: extreme_runup
    weight: reservation
    say:
      en: a rarer wind raises the water less than a more frequent wind; check the set-up and run-up of each wind
      es: un viento de mayor periodo de retorno da menos oleaje que otro más frecuente; revise la sobreelevación y el remonte de cada viento
  - rule: settlement-size
    title: {en: Plausible settlement, es: Asiento verosímil}
    problem: {en: Implausible settlement, es: Asiento inverosímil}
    when: settlement > 10 % * dike_height
    at: settlement
    weight: reservation
    say:
      en: a settlement of {settlement} is very large for a dike of {dike_height}; check the value and its unit
      es: un asiento de {settlement} es muy grande para un dique de {dike_height}; revise el valor y su unidad
