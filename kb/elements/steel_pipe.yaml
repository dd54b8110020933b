id: steel_pipe
version: 1.2.0
title: {en: Buried steel pipe, es: Tubería de acero enterrada}
aliases: [tubo de acero, tubería de acero]

inputs:
  outer_diameter: {title: {en: outer diameter, es: diámetro exterior}, unit: mm, range: [50, 8000]}
  thickness: {title: {en: wall thickness, es: espesor}, unit: mm, range: [1, 150]}
  yield_strength: {title: {en: yield strength, es: límite elástico}, unit: MPa, range: [150, 1000]}
  elastic_modulus:
    title: {en: modulus of elasticity, es: módulo de elasticidad}
    unit: GPa
    range: [150, 250]
    sourced: true
    equation: lookup("steel-modulus")
  pressure: {title: {en: working pressure, es: presión de trabajo}, unit: MPa, range: [0, 50]}
  vacuum: {title: {en: vacuum, es: depresión}, unit: kPa, range: [0, 102]}
  cover: {title: {en: cover, es: recubrimiento}, unit: m, range: [0.1, 50]}
  water_table_depth: {title: {en: depth of the water table, es: profundidad del nivel freático}, unit: m, range: [0, 500]}
  soil_weight: {title: {en: unit weight of the soil, es: peso específico del terreno}, unit: kN/m3, range: [8, 30]}
  soil_group:
    title: {en: soil group, es: grupo de suelo}
    choices:
      sc1: {en: SC1, es: SC1}
      sc2: {en: SC2, es: SC2}
      sc3: {en: SC3, es: SC3}
      sc4: {en: SC4, es: SC4}
      sc5: {en: SC5, es: SC5}
  compaction:
    title: {en: compaction, es: compactación}
    choices:
      none: {en: none, es: nula}
      light: {en: light, es: ligera}
      moderate: {en: moderate, es: moderada}
      high: {en: high, es: alta}
  soil_modulus:
    title: {en: soil modulus, es: módulo de reacción del suelo}
    unit: MPa
    range: [0.1, 100]
    source_range: ['lowest("soil-modulus", soil_group=soil_group, compaction=compaction)', 'highest("soil-modulus", soil_group=soil_group, compaction=compaction)']
    equation:
      when: given(soil_group) or given(compaction)
      value: lookup("soil-modulus", soil_group=soil_group, compaction=compaction)
      note:
        en: the soil modulus {soil_modulus} comes from the table `soil-modulus`
        es: el módulo del suelo {soil_modulus} se toma de la tabla `soil-modulus`
  wheel_load: {title: {en: wheel load, es: carga por rueda}, unit: kN, range: [0, 1000]}
  bedding_angle: {title: {en: bedding angle, es: ángulo de apoyo}, unit: deg, range: [0, 180]}
  bedding_coefficient:
    title: {en: bedding coefficient, es: coeficiente de apoyo}
    range: [0.05, 0.15]
    source_range:  # a narrower bed than the table's one cannot give less
      - 0 if given(bedding_angle) and bedding_angle > 120 deg else lookup("steel-bedding", angle=120 deg)
      - 0.15 if given(bedding_angle) and bedding_angle < 120 deg else lookup("steel-bedding", angle=120 deg)
    equation: lookup("steel-bedding", angle=bedding_angle)
  coating:
    title: {en: lining and coating, es: revestimientos}
    choices:
      flexible: {en: flexible inside and out, es: flexible por dentro y por fuera}
      mortar_lined: {en: mortar inside and flexible outside, es: mortero por dentro y flexible por fuera}
      mortar: {en: mortar inside and out, es: mortero por dentro y por fuera, aliases: [mortero]}
  max_ovalisation:
    title: {en: allowable ovalisation, es: ovalización admisible}
    unit: "%"
    range: [0.5, 10]
    lifts: true
    equation:
      when: given(coating)
      value: lowest("ovalisation-limit", coating=coating)
      note:
        en: the allowable ovalisation {max_ovalisation} is the lowest of the table `ovalisation-limit`, for {coating}
        es: la ovalización admisible {max_ovalisation} es la menor de la tabla `ovalisation-limit`, para {coating}

quantities:
  mean_diameter: {title: {en: mean diameter, es: diámetro medio}, unit: mm, equation: outer_diameter - thickness}
  slenderness: {title: {en: ratio of diameter to thickness, es: esbeltez}, equation: outer_diameter / thickness}
  allowable_pressure:
    title: {en: allowable pressure, es: presión admisible}
    unit: MPa
    equation: lookup("steel-allowable-pressure", yield_strength=yield_strength, thickness=thickness, outer_diameter=outer_diameter)
  water_height:
    title: {en: groundwater above the crown, es: altura del freático sobre la clave}
    unit: m
    equation:
      - {when: given(water_table_depth), value: "max(cover - water_table_depth, 0)"}
      - value: 0
        note:
          en: the water table is assumed to be below the pipe; if it is not, give its depth (`water_table_depth`)
          es: se supone el nivel freático por debajo del tubo; si no es así, indique su profundidad (`water_table_depth`)
  buoyancy_factor:
    title: {en: buoyancy factor, es: factor de flotación}
    equation: lookup("soil-buoyancy", water_height=water_height, cover=cover)
  traffic_pressure:
    title: {en: traffic pressure, es: presión del tráfico}
    unit: kPa
    equation: lookup("wheel-pressure", load=wheel_load, depth=cover)
  vertical_load:
    title: {en: load of soil and traffic, es: carga de tierras y tráfico}
    unit: kN/m
    equation: (soil_weight * cover + traffic_pressure) * outer_diameter
  deflection:
    title: {en: deflection, es: deformación transversal}
    unit: mm
    equation: >-
      lookup("steel-deflection", load=vertical_load, mean_diameter=mean_diameter, thickness=thickness,
      elastic_modulus=elastic_modulus, soil_modulus=soil_modulus, bedding_coefficient=bedding_coefficient)
  ovalisation: {title: {en: ovalisation, es: ovalización}, unit: "%", equation: deflection / mean_diameter}
  cover_ratio: {title: {en: ratio of cover to diameter, es: relación entre recubrimiento y diámetro}, equation: cover / outer_diameter}
  external_pressure:
    title: {en: external pressure, es: presión exterior}
    unit: kPa
    equation: water_density * g * water_height + buoyancy_factor * soil_weight * cover + traffic_pressure + vacuum
  buckling_pressure:
    title: {en: buckling pressure, es: presión crítica de pandeo}
    unit: kPa
    equation: >-
      lookup("steel-buckling", mean_diameter=mean_diameter, thickness=thickness, elastic_modulus=elastic_modulus,
      soil_modulus=soil_modulus, cover_ratio=cover_ratio, buoyancy_factor=buoyancy_factor)
  buckling_safety: {title: {en: safety against buckling, es: seguridad al pandeo}, equation: buckling_pressure / external_pressure}

doubts:
  - rule: bedding
    title: {en: Bedding coefficient consistent with the bedding angle, es: Coeficiente de apoyo coherente con el ángulo de apoyo}
    problem: {en: Bedding coefficient not in the source, es: Coeficiente de apoyo no recogido en la fuente}
    when: given(bedding_coefficient) and bedding_angle != 120 deg
    at: bedding_coefficient
    instead: {bedding_coefficient: '0.15 if bedding_angle < 120 deg else lookup("steel-bedding", angle=120 deg)'}
    stands: true
    say:
      en: the bedding coefficient (`bedding_coefficient`) belongs to an angle that the source does not give
      es: el coeficiente de apoyo (`bedding_coefficient`) corresponde a un ángulo que la fuente no recoge
  - rule: stiff-soil
    title: {en: Soil modulus supported by the soil type, es: Módulo del suelo justificado por su tipo}
    problem: {en: High soil modulus with no soil type, es: Módulo del suelo alto sin justificar}
    when: not given(soil_group) and soil_modulus > lookup("soil-modulus", soil_group="sc4", compaction="high")
    at: soil_modulus
    instead: {soil_modulus: 'lookup("soil-modulus", soil_group="sc4", compaction="high")'}
    stands: true
    say:
      en: only granular fill reaches this soil modulus; give the soil group (`soil_group`) and the compaction (`compaction`)
      es: ese módulo solo lo alcanza un relleno granular; indique el grupo de suelo (`soil_group`) y la compactación (`compaction`)
  - rule: water-table
    title: {en: Depth of the water table, es: Profundidad del nivel freático}
    problem: {en: Water table not given, es: Falta el nivel freático}
    when: not given(water_table_depth)
    instead: {water_table_depth: 0 m}
    weight: nothing
    stands: true
    say:
      en: the water table is assumed to be below the pipe; give its depth (`water_table_depth`)
      es: se supone el nivel freático por debajo del tubo; indique su profundidad (`water_table_depth`)
  # The doubts below warn of implausible inputs. Their thresholds are editorial (docs/plausibility.md).
  - rule: steel-wall
    title: {en: Plausible wall thickness, es: Espesor verosímil}
    problem: {en: Implausible wall thickness, es: Espesor inverosímil}
    when: outer_diameter > 400 * thickness or outer_diameter > 300 mm and outer_diameter < 15 * thickness
    at: thickness
    weight: reservation
    say:
      en: a wall of {thickness} is out of proportion to a diameter of {outer_diameter}; check both
      es: una pared de {thickness} no guarda proporción con un diámetro de {outer_diameter}; revise ambos
  - rule: steel-strength
    title: {en: Plausible yield strength, es: Resistencia del acero verosímil}
    problem: {en: Implausible yield strength, es: Resistencia del acero inverosímil}
    when: yield_strength > 700 MPa
    at: yield_strength
    weight: reservation
    say:
      en: a yield strength of {yield_strength} is beyond the steels of water pipes; check the grade
      es: un límite elástico de {yield_strength} excede el de los aceros para tuberías de agua; revise el tipo de acero
  - rule: steel-loads
    title: &steel_loads_title {en: Plausible load, es: Carga verosímil}
    problem: &steel_loads_problem {en: Implausible load, es: Carga inverosímil}
    when: 0 < pressure < 20 kPa
    at: pressure
    weight: reservation
    say:
      en: a design pressure of {pressure} is very low; check its unit
      es: una presión de diseño de {pressure} es muy baja; revise su unidad
  - rule: steel-loads
    title: *steel_loads_title
    problem: *steel_loads_problem
    when: 0 < vacuum <= 1 kPa
    at: vacuum
    weight: reservation
    say:
      en: a vacuum of {vacuum} is very slight; check that the figure is not in bar
      es: un vacío de {vacuum} es muy leve; compruebe que la cifra no esté en bar
  - rule: steel-loads
    title: *steel_loads_title
    problem: *steel_loads_problem
    when: 0 < wheel_load < 10 kN
    at: wheel_load
    weight: reservation
    say:
      en: a wheel load of {wheel_load} is less than a lorry's; check that the figure is not in tonnes
      es: una carga por rueda de {wheel_load} es menor que la de un camión; compruebe que la cifra no esté en toneladas
  - rule: steel-cover
    title: {en: Plausible cover, es: Recubrimiento verosímil}
    problem: {en: Implausible cover, es: Recubrimiento inverosímil}
    when: cover > 20 m
    at: cover
    weight: reservation
    say:
      en: a cover of {cover} is very deep for a pipe in a trench; check the value and its unit
      es: un recubrimiento de {cover} es mucho para un tubo en zanja; revise el valor y su unidad

refuse:
  - when: 2 * thickness >= outer_diameter
    at: thickness
    say:
      en: a wall of {thickness} leaves no bore in a pipe of {outer_diameter}; check both
      es: una pared de {thickness} no deja hueco en un tubo de {outer_diameter}; revise ambos
