title: {en: buried steel pipes, es: tuberías de acero enterradas}
results: [allowable_pressure, traffic_pressure, vertical_load, deflection, ovalisation, external_pressure, buckling_pressure, buckling_safety]
governs: ovalisation

symbols:
  outer_diameter: D_e
  mean_diameter: D_m
  yield_strength: f_y
  allowable_pressure: p_adm
  cover: H
  cover_ratio: λ
  water_table_depth: H_f
  water_height: h_w
  soil_weight: γ
  soil_modulus: E′
  wheel_load: F
  offset: x
  traffic_pressure: p_t
  vertical_load: W
  bedding_coefficient: K
  deflection: Δx
  ovalisation: δ
  buoyancy_factor: R_w
  vacuum: p_v
  external_pressure: q_e
  buckling_pressure: q_cr
  buckling_safety: F_s

methods:
  - title: {en: Strength of buried steel pipes, es: Cálculo mecánico de tuberías de acero enterradas}
    text:
      en: The wall is checked for internal pressure, for deflection under soil and traffic, and for buckling under external pressure and vacuum.
      es: La pared se comprueba a presión interior, a ovalización bajo tierras y tráfico, y a pandeo bajo presión exterior y vacío.
    equations: [allowable_pressure, mean_diameter, traffic_pressure, vertical_load, deflection, ovalisation, buoyancy_factor, external_pressure, cover_ratio, buckling_pressure, buckling_safety]
