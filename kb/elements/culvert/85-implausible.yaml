# Each of these doubts warns of a value that no real design is likely to have. The thresholds are editorial: no source
# gives them. They are listed in docs/plausibility.md.

doubts:
  - rule: culvert-size
    title: {en: Plausible size of the culvert, es: Tamaño de la obra de drenaje verosímil}
    problem: {en: Implausible size of the culvert, es: Tamaño de la obra de drenaje inverosímil}
    when: inlet_control_ratio < 0.1 or headwater_ratio > 6
    at: flow
    weight: reservation
    say:
      en: a flow of {flow} gives a headwater depth of {headwater_depth} at a barrel {rise} high; check the flow, the size and their units
      es: un caudal de {flow} da una carga de {headwater_depth} en un conducto de {rise} de altura; revise el caudal, el tamaño y sus unidades
  - rule: culvert-slope
    title: {en: Plausible slope of the culvert, es: Pendiente de la obra de drenaje verosímil}
    problem: {en: Implausible slope of the culvert, es: Pendiente de la obra de drenaje inverosímil}
    when: slope < 0 or slope > 25 %
    at: downstream_invert
    weight: reservation
    say:
      en: the barrel has a slope of {slope}, from {upstream_invert} to {downstream_invert}; check both inverts and the length
      es: el conducto tiene una pendiente del {slope}, de {upstream_invert} a {downstream_invert}; revise ambas soleras y la longitud
  - rule: culvert-levels
    title: &levels_title {en: Plausible levels above the culvert, es: Cotas sobre la obra de drenaje verosímiles}
    problem: &levels_problem {en: Implausible level above the culvert, es: Cota sobre la obra de drenaje inverosímil}
    when: allowed_level - upstream_invert > max(6 * rise, 5 m) or allowed_level > crest_level + 2 m
    at: allowed_level
    weight: reservation
    say:
      en: the allowed level of {allowed_level} is far above the inlet at {upstream_invert}, or above the road; check these levels
      es: la cota admisible, {allowed_level}, queda muy por encima de la entrada, a {upstream_invert}, o de la carretera; revise estas cotas
  - rule: culvert-levels
    title: *levels_title
    problem: *levels_problem
    when: crest_level - upstream_invert - rise > max(length / 2, 3 m)
    at: crest_level
    weight: reservation
    say:
      en: a fill that rises from {upstream_invert} to {crest_level} does not fit over a barrel {length} long; check both levels and the length
      es: un terraplén que sube de {upstream_invert} a {crest_level} no cabe sobre un conducto de {length}; revise ambas cotas y la longitud
