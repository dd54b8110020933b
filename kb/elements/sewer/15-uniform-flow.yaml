# This file computes uniform flow in a sewer: its capacity, depth, velocity and shear stress.

inputs:
  formula:
    title: {en: friction formula, es: fórmula de rozamiento}
    choices:
      manning: {en: Manning, es: Manning}
      kutter: {en: Kutter, es: Kutter, aliases: [Chézy-Kutter]}
      colebrook: {en: Colebrook, es: Colebrook, aliases: [Prandtl-Colebrook, Colebrook-White]}
      torrent: {en: Torrent, es: Torrent}
    equation:
      - {when: given(manning_n), value: '"manning"'}
      - {when: given(kutter_m), value: '"kutter"'}
      - {when: given(roughness), value: '"colebrook"'}
      - '"manning"'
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
      when: formula in ("manning", "torrent") and given(material)
      value: lookup("manning", material=material)
      note:
        en: Manning's n {manning_n} comes from the table `manning`, for {material}
        es: la n de Manning {manning_n} se toma de la tabla `manning`, para {material}
  kutter_m:
    title: {en: Kutter's m, es: m de Kutter}
    range: [0.05, 3]
    source_range: ['lowest("kutter-sewer", material=material)', 'highest("kutter-sewer", material=material)']
    equation:
      when: formula == "kutter" and given(material)
      value: lookup("kutter-sewer", material=material)
      note:
        en: Kutter's m {kutter_m} comes from the table `kutter-sewer`, for {material}
        es: la m de Kutter {kutter_m} se toma de la tabla `kutter-sewer`, para {material}
  roughness:
    title: {en: absolute roughness, es: rugosidad absoluta}
    unit: mm
    range: [0, 50]
    source_range:
      - lowest("roughness-sewer", material=material)
      - highest("roughness-sewer", material=material)
      - lowest("roughness", material="pvc" if material == "hdpe" else material, diameter=rise)
      - highest("roughness", material="pvc" if material == "hdpe" else material, diameter=rise)
      - lowest("roughness-new-pipe", material=material)
      - highest("roughness-new-pipe", material=material)
    equation:
      - when: formula == "colebrook" and known(lookup("roughness-sewer", material=material))
        value: lookup("roughness-sewer", material=material)
        note:
          en: the roughness {roughness} comes from the table `roughness-sewer`, for {material}
          es: la rugosidad {roughness} se toma de la tabla `roughness-sewer`, para {material}
      - when: formula == "colebrook" and known(material) and material == "hdpe"
        value: lookup("roughness", material="pvc", diameter=rise)
        note:
          en: the roughness {roughness} is that of PVC in the table `roughness`, whose value for polyethylene is suspect
          es: la rugosidad {roughness} es la del PVC en la tabla `roughness`, cuyo valor para el polietileno es dudoso
      - when: formula == "colebrook" and given(material)
        value: lookup("roughness", material=material, diameter=rise)
        note:
          en: the roughness {roughness} comes from the table `roughness`, for a clean pipe of {material}
          es: la rugosidad {roughness} se toma de la tabla `roughness`, para un tubo limpio de {material}
  temperature:
    title: {en: water temperature, es: temperatura del agua}
    unit: degC
    range: [0, 99]
  viscosity:
    title: {en: kinematic viscosity, es: viscosidad cinemática}
    unit: m2/s
    range: [2.0e-7, 1.0e-4]
    source_range: ['lookup("water-viscosity", temperature=first_known(temperature, 40 degC))', 1.0e-4 m2/s]
    equation:
      - when: formula == "colebrook" and given(temperature)
        value: lookup("water-viscosity", temperature=temperature)
      - when: formula == "colebrook"
        value: lookup("sewage-viscosity")
        note:
          en: the viscosity {viscosity} is the usual one for sewage (`sewage-viscosity`)
          es: la viscosidad {viscosity} es la habitual del agua residual (`sewage-viscosity`)
  max_velocity:
    title: {en: manufacturer's maximum velocity, es: velocidad máxima del fabricante}
    unit: m/s
    range: [0.1, 30]
    source_range: [0, 'highest("sewer-max-velocity", material=material)']
    lifts: true
  backwater_depth: {title: {en: trial depth under backwater, es: calado de tanteo con remanso}, unit: mm, internal: true}

quantities:
  barrel_flow:
    title: {en: flow in each barrel, es: caudal por tubo}
    unit: l/s
    internal: true
    equation: flow / barrels
  driving_slope:
    title: {en: slope that drives the flow, es: pendiente motriz}
    unit: "%"
    internal: true
    equation:
      - when: role == "force_main"
        note: {en: a force main does not flow by gravity, es: una impulsión no circula por gravedad}
      - when: shape == "other"
        note: &other_shape
          en: only circular, egg and box sections can be computed
          es: solo se calculan las secciones circulares, ovoides y de cajón
      - {when: slope > 0, value: slope}
      - note: {en: "the sewer has no fall, so it has no normal depth", es: "el colector no tiene pendiente, así que no hay régimen uniforme"}
  wetted_angle:
    title: {en: angle of the wetted arc, es: ángulo del arco mojado}
    unit: deg
    internal: true
    equation: 2 * acos(1 - 2 * depth / diameter)
  area:
    title: {en: flow area, es: sección mojada}
    unit: m2
    equation:
      - {when: shape == "circular", value: diameter^2 / 8 * (wetted_angle / 1 rad - sin(wetted_angle))}
      - {when: shape == "egg", value: "egg_area(height, depth)"}
      - {when: shape == "box", value: width * depth}
      - note: *other_shape
  wetted_perimeter:
    title: {en: wetted perimeter, es: perímetro mojado}
    unit: m
    equation:
      - {when: shape == "circular", value: diameter / 2 * wetted_angle / 1 rad}
      - {when: shape == "egg", value: "egg_perimeter(height, depth)"}
      - {when: shape == "other", note: *other_shape}
      - {when: depth < height, value: width + 2 * depth}
      - 2 * (width + height)
  hydraulic_radius:
    title: {en: hydraulic radius, es: radio hidráulico}
    unit: m
    equation: area / wetted_perimeter if depth > 0 else 0
  uniform_velocity:
    title: {en: velocity of uniform flow, es: velocidad en régimen uniforme}
    unit: m/s
    internal: true
    equation:
      - when: formula == "manning"
        value: lookup("manning-velocity", manning_n=manning_n, hydraulic_radius=hydraulic_radius, slope=driving_slope)
      - when: formula == "torrent"
        value: lookup("torrent-manning-velocity", manning_n=manning_n, hydraulic_radius=hydraulic_radius, slope=driving_slope)
      - when: formula == "kutter"
        value: lookup("kutter-velocity", kutter_m=kutter_m, hydraulic_radius=hydraulic_radius, slope=driving_slope)
      - lookup("colebrook-velocity", roughness=roughness, viscosity=viscosity, hydraulic_radius=hydraulic_radius, slope=driving_slope)
  uniform_flow:
    title: {en: uniform flow, es: caudal en régimen uniforme}
    unit: l/s
    internal: true
    equation: area * uniform_velocity
  full_velocity:
    title: {en: full-pipe velocity, es: velocidad a sección llena}
    unit: m/s
    equation: at(uniform_velocity, depth=rise)
  full_flow:
    title: {en: full-pipe capacity of one barrel, es: caudal de un tubo a sección llena}
    unit: l/s
    equation:
      - {when: simulated and shape == "other" and slope > 0, value: conveyance * sqrt(slope)}
      - full_velocity * at(area, depth=rise)
  capacity:
    title: {en: full-pipe capacity, es: capacidad a sección llena}
    unit: l/s
    equation: barrels * full_flow
  peak_depth:
    title: {en: depth of maximum flow, es: calado de máximo caudal}
    unit: mm
    internal: true
    equation: peak(depth, uniform_flow, rise / 2, rise)
  depth:
    title: {en: depth, es: calado}
    unit: mm
    equation:
      - {when: simulated, value: simulated_depth}
      - {when: role == "inverted_siphon" and shape != "other", value: rise}
      - {when: barrel_flow / full_flow == 0, value: 0}
      - {when: barrel_flow < full_flow, value: "solve(depth, uniform_flow == barrel_flow, rise / 1e7, rise)"}
      # A closed section has its greatest capacity just below the soffit, so a flow near that capacity has two normal
      # depths. The lower depth is used.
      - when: barrel_flow <= at(uniform_flow, depth=peak_depth)
        value: first_known(solve(depth, uniform_flow == barrel_flow, rise / 1e7, peak_depth), peak_depth)
      - rise
  filling:
    title: {en: filling, es: grado de llenado}
    unit: "%"
    equation: max(depth, first_known(backwater_depth, 0)) / rise
  velocity:
    title: {en: velocity, es: velocidad}
    unit: m/s
    equation:
      - {when: simulated, value: simulated_velocity}
      - barrel_flow / area if depth > 0 else 0
  surcharged_time:
    title: {en: time surcharged, es: tiempo en carga}
    unit: min
    equation: {when: simulated and flows_freely, value: simulated_full_time}
  shear_stress:
    title: {en: wall shear stress, es: esfuerzo cortante}
    unit: Pa
    equation:
      - when: role == "inverted_siphon"
        note: {en: the shear in a siphon does not follow from its slope, es: el esfuerzo cortante de un sifón no se deduce de su pendiente}
      # Backwater makes the flow deeper and slower, and the friction loss is then less than the fall of the sewer.
      - when: simulated and velocity < uniform_velocity
        value: water_density * g * hydraulic_radius * driving_slope * (velocity / uniform_velocity)^2
      - water_density * g * hydraulic_radius * driving_slope
  initial_velocity:
    title: {en: velocity at the initial flow, es: velocidad con el caudal inicial}
    unit: m/s
    equation: {when: initial_flow >= 0, value: "at(velocity, flow=initial_flow, simulated=false)"}
  initial_shear_stress:
    title: {en: wall shear stress at the initial flow, es: esfuerzo cortante con el caudal inicial}
    unit: Pa
    equation: {when: initial_flow >= 0, value: "at(shear_stress, flow=initial_flow, simulated=false)"}
  # A pack cannot use `at`, so these are here for the packs that raise a small flow to the least design flow.
  velocity_at_least_flow:
    title: {en: velocity at the minimum design flow, es: velocidad con el caudal mínimo de diseño}
    unit: m/s
    internal: true
    equation: at(velocity, flow=lookup("least-sewage-flow"), simulated=false)
  shear_stress_at_least_flow:
    title: {en: wall shear stress at the minimum design flow, es: esfuerzo cortante con el caudal mínimo de diseño}
    unit: Pa
    internal: true
    equation: at(shear_stress, flow=lookup("least-sewage-flow"), simulated=false)
