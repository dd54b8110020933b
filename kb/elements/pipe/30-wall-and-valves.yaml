# This file computes the wave speed and rating of a pipe's wall, and describes the valves at its summit or low point.

quantities:
  wave_speed:
    title: {en: pressure wave speed, es: celeridad de la onda}
    unit: m/s
    equation: lookup("wave-speed", diameter=diameter, thickness=thickness, elastic_modulus=elastic_modulus)
  slowest_wave:  # an editorial bound: thinner than any pipe of the commercial series
    title: {en: wave speed in the thinnest likely wall, es: celeridad con la pared más delgada verosímil}
    unit: m/s
    internal: true
    equation: lookup("wave-speed", diameter=diameter, thickness=diameter / 200, elastic_modulus=lookup("pipe-modulus", material=material))
  wall_rating:
    title: {en: rating that its wall allows, es: presión nominal que permite su pared}
    unit: MPa
    internal: true
    equation: {when: 'is_a(material, "hdpe")', value: 'lookup("pe100-rating", sdr=first_known(class_ratio, diameter / thickness + 2))'}
  has_wall: {title: {en: it gives its wall, es: indica su pared}, kind: flag, internal: true, equation: known(thickness)}
  has_elevation: {title: {en: it gives its elevation, es: indica su cota}, kind: flag, internal: true, equation: given(end_elevation)}
  has_rating: {title: {en: it has a rating of its own, es: tiene presión nominal propia}, kind: flag, internal: true, equation: given(pressure_rating) or given(class_rating)}
  has_air_valve: {title: {en: it has an air valve, es: tiene ventosa}, kind: flag, internal: true, equation: given(air_valve)}
  has_washout: {title: {en: it has a washout, es: tiene desagüe}, kind: flag, internal: true, equation: given(washout)}
  has_narrow_washout: {title: {en: its washout is narrower than it, es: su desagüe es más estrecho que él}, kind: flag, internal: true, equation: given(washout) and washout < diameter}
  washout_ratio: {title: {en: ratio of washout to pipe diameter, es: relación de diámetros entre desagüe y tubo}, internal: true, equation: washout / diameter}
  summit: {title: {en: it ends at a summit, es: termina en un punto alto}, kind: flag, equation: {when: is_summit, value: "true"}}
  low_point: {title: {en: it ends at a low point, es: termina en un punto bajo}, kind: flag, equation: {when: is_low_point, value: "true"}}
  is_delivery: {title: {en: it is no suction pipe, es: no es de aspiración}, kind: flag, internal: true, equation: not is_suction}
  is_unserved: {title: {en: that point has no valve, es: ese punto no tiene válvula}, kind: flag, internal: true, equation: not is_served}
