# This file computes the static, working and greatest pressures, and compares them with the ratings of the pipes.

inputs:
  static_head:
    title: {en: greatest static head, es: máxima carga estática}
    kind: head
    unit: m
    range: [0, 2500]
    equation:
      - {when: has_profile, value: least_static_head}
      - when: (minds_pressure or given(least_pressure_head)) and known(top_level) and given(outlet_level) and not is_pumped
        value: top_level - outlet_level
        note:
          en: the outlet is taken as the lowest point; give `static_head` if the line dips below it
          es: se toma la salida como punto más bajo; indique `static_head` si la traza desciende más
    at_least:
      rule: static-head
      when: given(static_head) or not has_profile
      value: least_static_head
      means: {en: the difference of its levels, es: la diferencia de sus niveles}
  pressure_rating:
    title: {en: pressure rating, es: presión nominal}
    unit: MPa
    range: [0.05, 50]
  pumped: {title: {en: pumped, es: por bombeo}, kind: flag}
  datum_altitude:
    title: {en: altitude of the zero of its levels, es: altitud del cero de sus cotas}
    kind: level
    unit: m
    range: [-500, 6000]
    default: 0 m
  least_pressure_head:
    title: {en: least pressure head in service, es: mínima carga de presión en servicio}
    kind: head
    unit: m
    range: [-10, 2500]
    equation: {when: has_profile, value: profile_head}
    at_most:
      rule: typed-pressure
      when: given(least_pressure_head) and (has_profile or known(static_head))
      value: profile_head if has_profile else working_head - head_loss
      means: {en: what its losses leave of its greatest head, es: lo que sus pérdidas dejan de su mayor carga}

quantities:
  static_pressure:
    title: {en: greatest static pressure, es: máxima presión estática}
    unit: MPa
    equation: water_density * g * static_head
  working_head:
    title: {en: greatest head in steady flow, es: máxima carga en régimen permanente}
    unit: m
    equation:
      - {when: has_profile, value: greatest(pipes.working_pressure) / (water_density * g)}
      - static_head + required_head if is_pumped else static_head
  working_pressure:
    title: {en: greatest pressure in steady flow, es: máxima presión en régimen permanente}
    unit: MPa
    equation: water_density * g * working_head
  greatest_pressure:
    title: {en: working plus surge pressure, es: presión de trabajo más golpe de ariete}
    unit: MPa
    equation: greatest(pipes.greatest_pressure) if has_profile else working_pressure + water_density * g * surge_head
  downsurge_head:
    title: {en: pressure head as the wave falls, es: carga de presión en la depresión}
    unit: m
    equation: least(pipes.least_downsurge_head) if has_profile else static_head - fall_head
  working_share: {title: {en: greatest working pressure over a pipe's rating, es: mayor presión de trabajo entre la nominal de un tubo}, internal: true, equation: greatest(pipes.working_share)}
  peak_share: {title: {en: greatest pressure over a pipe's rating, es: mayor presión entre la nominal de un tubo}, internal: true, equation: greatest(pipes.peak_share)}
  shutoff_share:
    title: {en: share of a pipe's rating that the pumps reach against a closed end, es: parte de la presión nominal de un tubo que alcanzan las bombas con el extremo cerrado}
    unit: "%"
    internal: true
    equation: greatest(pipes.shutoff_share)
  # When pipes have their own pressure ratings, the pipe that comes closest to its rating is checked.
  judged_working_pressure:
    title: {en: greatest pressure in steady flow, es: máxima presión en régimen permanente}
    unit: MPa
    internal: true
    equation: greatest(hardest_working_pipes.working_pressure) if count(rated_pipes) > 0 else working_pressure
  working_rating:
    title: {en: pressure rating, es: presión nominal}
    unit: MPa
    internal: true
    equation: greatest(hardest_working_pipes.pressure_rating) if count(rated_pipes) > 0 else pressure_rating
  judged_pressure:
    title: {en: working plus surge pressure, es: presión de trabajo más golpe de ariete}
    unit: MPa
    internal: true
    equation: greatest(hardest_peaking_pipes.greatest_pressure) if count(rated_pipes) > 0 else greatest_pressure
  judged_rating:
    title: {en: pressure rating, es: presión nominal}
    unit: MPa
    internal: true
    equation: greatest(hardest_peaking_pipes.pressure_rating) if count(rated_pipes) > 0 else pressure_rating
  judged_item:
    title: {en: item nearest its rating, es: elemento más cercano a su presión nominal}
    kind: count
    equation: {when: has_profile and known(peak_share), value: least(hardest_peaking_pipes.item)}
  altitude:
    title: {en: altitude of the site, es: altitud del lugar}
    kind: level
    unit: m
    internal: true
    equation:
      - {when: has_profile, value: "datum_altitude + max(start_elevation, greatest(pipes.end_elevation))"}
      - datum_altitude + first_known(end_level, upstream_level, 0 m)
  vapour_head:
    title: {en: pressure head at which the water boils, es: carga de presión a la que hierve el agua}
    unit: m
    internal: true
    equation: >-
      (lookup("water-vapour-pressure", temperature=temperature if given(temperature) else 10 degC)
      - lookup("standard-atmosphere", altitude=altitude)) / (water_density * g)
