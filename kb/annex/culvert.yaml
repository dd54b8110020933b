title: {en: culverts, es: obras de drenaje transversal}
data: [manning_n, entrance_coefficient]
results: [slope, critical_depth, normal_depth, inlet_control_level, outlet_control_level, control, headwater_level, headwater_ratio,
  freeboard, outlet_velocity, road_flow, check_headwater_level]
governs: headwater_ratio

symbols:
  rise: D
  full_area: A_0
  full_radius: R_0
  culvert_flow: Q_c
  barrel_flow: Q_b
  discharge_intensity: x
  critical_head: H_c
  inlet_k: K
  inlet_m: M
  inlet_c: c
  inlet_y: Y
  slope_factor: K_s
  unsubmerged_ratio: r_u
  submerged_ratio: r_s
  unsubmerged_limit: x_u
  submerged_limit: x_s
  transition_share: t
  inlet_control_ratio: r
  inlet_control_level: z_e
  entrance_coefficient: k_e
  velocity_head: h_v
  barrel_loss: ΔH
  tailwater_depth: y_t
  outlet_head: h_o
  full_barrel_level: z_f
  entrance_depth: y_1
  outlet_control_level: z_s
  headwater_level: z_w
  normal_depth: y_n
  outlet_depth: y_s
  outlet_velocity: V_s
  crest_level: z_c
  crest_length: L_c
  road_head: H_r
  road_coefficient: C_r
  submergence_factor: k_t
  weir_flow: Q_v

methods:
  - title: {en: Inlet control, es: Control de entrada}
    text:
      en: Under inlet control the headwater depends only on the size and the edge of the entrance. The entrance works as a weir at low flows, and as an orifice once it is submerged.
      es: Con control de entrada, la cota de aguas arriba depende solo del tamaño y del borde de la embocadura. La embocadura funciona como vertedero con caudales bajos, y como orificio cuando queda sumergida.
    source: {id: hds-5, at: Appendix A}
    equations: [barrel_flow, discharge_intensity, critical_head, unsubmerged_ratio, submerged_ratio, inlet_control_ratio, inlet_control_level]
  - title: {en: Outlet control, es: Control de salida}
    text:
      en: Under outlet control the losses at the entrance, along the barrel and at the exit are added to the level at the outlet. Where the headwater is under 0.75 of the rise, the water surface in the barrel is integrated instead. The higher of the two controls governs.
      es: Con control de salida, las pérdidas en la embocadura, en el conducto y en la salida se suman a la cota en la salida. Si la carga es menor que 0,75 veces la altura, se integra la curva de remanso en el conducto. Gobierna el control que da la cota mayor.
    source: {id: hds-5, at: chapter III}
    equations: [barrel_loss, outlet_head, full_barrel_level, outlet_control_level, headwater_level, outlet_depth, outlet_velocity]
  - title: {en: Flow over the road, es: Vertido sobre la carretera}
    text:
      en: The road works as a broad-crested weir. The headwater is the level at which the barrels and the road together pass the design flow.
      es: La carretera funciona como un vertedero de pared gruesa. La cota de aguas arriba es aquella con la que los conductos y la carretera evacuan juntos el caudal de cálculo.
    source: {id: hds-5, at: eq. 8}
    when: road_flow > 0
    equations: [weir_flow]
