# This file computes the velocity in a pipe and its head loss.

inputs:
  formula: {title: {en: friction formula, es: fórmula de rozamiento}, kind: text}
  material:
    title: {en: material, es: material}
    vocabulary: materials
    equation: pipeline.material
  roughness:
    title: {en: absolute roughness, es: rugosidad absoluta}
    unit: mm
    range: [0, 50]
    source_range:
      - lowest("roughness", material="pvc" if material == "hdpe" else material, diameter=diameter)
      - highest("roughness", material="pvc" if material == "hdpe" else material, diameter=diameter)
      - lowest("roughness-new-pipe", material=material)
      - highest("roughness-new-pipe", material=material)
    equation:
      - {when: not known(material) or known(pipeline.roughness) and is_like_pipeline, value: pipeline.roughness}
      - when: known(material) and material == "hdpe"
        value: lookup("roughness", material="pvc", diameter=diameter)
        note:
          en: the roughness {roughness} is that of PVC in the table `roughness`, whose value for polyethylene is suspect
          es: la rugosidad {roughness} es la del PVC en la tabla `roughness`, cuyo valor para el polietileno es dudoso
      - value: lookup("roughness", material=material, diameter=diameter)
        note:
          en: the roughness {roughness} comes from the table `roughness`, for {material}
          es: la rugosidad {roughness} se toma de la tabla `roughness`, para {material}
  manning_n:
    title: {en: Manning's n, es: n de Manning}
    range: [0.005, 0.3]
    source_range:
      - lowest("manning", material=material)
      - highest("manning", material=material)
      - lowest("manning-any-finish", material=material)
      - highest("manning-any-finish", material=material)
      - lowest("manning-new-pipe", material=material)
      - highest("manning-new-pipe", material=material)
      - lowest("manning-cpheeo", material=material)
      - highest("manning-cpheeo", material=material)
    equation:
      - {when: not known(material) or known(pipeline.manning_n) and is_like_pipeline, value: pipeline.manning_n}
      - value: lookup("manning", material=material)
        note:
          en: Manning's n {manning_n} comes from the table `manning`, for {material}
          es: la n de Manning {manning_n} se toma de la tabla `manning`, para {material}
  strickler_k:
    title: {en: Strickler's coefficient, es: coeficiente de Strickler}
    range: [2, 200]
    source_range: ['lowest("strickler", material=material)', 'highest("strickler", material=material)']
    equation:
      - {when: not known(material) or known(pipeline.strickler_k) and is_like_pipeline, value: pipeline.strickler_k}
      - value: lookup("strickler", material=material)
        note:
          en: Strickler's coefficient {strickler_k} comes from the table `strickler`, for {material}
          es: el coeficiente de Strickler {strickler_k} se toma de la tabla `strickler`, para {material}
  hazen_williams_c:
    title: {en: Hazen-Williams C, es: C de Hazen-Williams}
    range: [20, 170]
    source_range:
      - lowest("hazen-williams", material=material)
      - highest("hazen-williams", material=material)
      - lowest("hazen-williams-new-pipe", material=material)
      - highest("hazen-williams-new-pipe", material=material)
    equation:
      - {when: not known(material) or known(pipeline.hazen_williams_c) and is_like_pipeline, value: pipeline.hazen_williams_c}
      - value: lookup("hazen-williams", material=material)
        note:
          en: the Hazen-Williams C {hazen_williams_c} comes from the table `hazen-williams`, for {material}
          es: la C de Hazen-Williams {hazen_williams_c} se toma de la tabla `hazen-williams`, para {material}
  bazin_gamma:
    title: {en: Bazin's γ, es: γ de Bazin}
    range: [-0.2, 5]
    source_range: ['lowest("bazin", material=material)', 'highest("bazin", material=material)']
    equation: pipeline.bazin_gamma
  kutter_m:
    title: {en: Kutter's m, es: m de Kutter}
    range: [0.05, 5]
    source_range: ['lowest("kutter", material=material)', 'highest("kutter", material=material)']
    equation: pipeline.kutter_m

quantities:
  flow:
    title: {en: flow, es: caudal}
    unit: m3/s
    equation: pipeline.flow if shared else pipeline.flow / pipeline.conduits
  area: {title: {en: area, es: sección}, unit: m2, equation: pi * diameter^2 / 4}
  hydraulic_radius: {title: {en: hydraulic radius, es: radio hidráulico}, unit: m, internal: true, equation: diameter / 4}
  velocity: {title: {en: velocity, es: velocidad}, unit: m/s, equation: flow / area}
  viscosity: {title: {en: kinematic viscosity, es: viscosidad cinemática}, unit: m2/s, internal: true, equation: pipeline.viscosity}
  reynolds: {title: {en: Reynolds number, es: número de Reynolds}, equation: velocity * diameter / viscosity}
  relative_roughness: {title: {en: relative roughness, es: rugosidad relativa}, internal: true, equation: roughness / diameter}
  friction_factor:
    title: {en: friction factor, es: factor de fricción}
    equation: friction_slope * diameter * 2 * g / velocity^2
  friction_slope:
    title: {en: friction slope, es: pendiente motriz}
    unit: "%"
    equation: friction_factor / diameter * velocity^2 / (2 * g)
  loss:
    title: {en: head loss, es: pérdida de carga}
    unit: m
    equation: friction_slope * (length + equivalent_length if given(equivalent_length) else length) * (1 + pipeline.length_allowance) + (sudden_loss if joint_loss else 0) if velocity > 0 else 0
  sudden_loss:
    title: {en: loss of a sudden change of section, es: pérdida de un cambio brusco de sección}
    unit: m
    internal: true
    equation:
      - when: diameter > abrupt_from
        value: lookup("expansion-borda", diameter_ratio=diameter / abrupt_from) * (velocity * (diameter / abrupt_from)^2)^2 / (2 * g)
      - lookup("contraction-sudden-formula", diameter_ratio=diameter / abrupt_from) * velocity^2 / (2 * g)
  length_velocity: {title: {en: length times velocity, es: longitud por velocidad}, unit: m2/s, internal: true, equation: length * velocity}
  shear_stress:
    title: {en: wall shear stress, es: esfuerzo cortante}
    unit: Pa
    equation: water_density * g * hydraulic_radius * friction_slope
  exit_area: {title: {en: exit area, es: sección de salida}, unit: m2, internal: true, equation: area if is_last else 0}
  exit_velocity: {title: {en: exit velocity, es: velocidad de salida}, unit: m/s, internal: true, equation: velocity if is_last else 0}
